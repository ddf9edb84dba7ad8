package org.antochi.ui.views;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/**
 * Lays a legend out clear of the curves: in columns beside them, or on a narrow plot in rows above.
 */
final class PlotLegend {
  private static final int MARGIN = 12;
  private static final int LINE = 17;
  private static final int NARROW = 520;

  /** The room of an entry beyond its text, for its mark and a gap. */
  private static final int MARK = 32;

  private final List<String> texts;
  private final List<Point> places = new ArrayList<>();
  private final int width;
  private final int top;

  PlotLegend(List<String> names, Point size, GC graphics) {
    boolean narrow = size.x < NARROW;
    int rows = Math.max(1, (size.y - MARGIN) / LINE);
    int columns = Math.max(1, (names.size() + rows - 1) / rows);
    int room = (narrow ? size.x - MARGIN : size.x * 3 / 5 / columns) - MARK;
    texts = names.stream().map(name -> shortened(name, room, graphics)).toList();
    List<Integer> widths = texts.stream().map(text -> MARK + graphics.textExtent(text).x).toList();
    if (narrow) {
      var next = new Point(MARGIN, MARGIN);
      for (int own : widths) {
        if (!places.isEmpty() && next.x + own > size.x) {
          next = new Point(MARGIN, next.y + LINE);
        }
        places.add(next);
        next = new Point(next.x + own, next.y);
      }
      width = 0;
      top = next.y + LINE;
    } else {
      int widest = widths.stream().max(Integer::compare).orElse(0);
      width = columns * widest;
      top = MARGIN;
      for (int i = 0; i < texts.size(); i++) {
        places.add(new Point(size.x - width + i / rows * widest, MARGIN + 2 + i % rows * LINE));
      }
    }
  }

  /** It loses its middle, since the names of series mostly differ at their ends. */
  private static String shortened(String name, int room, GC graphics) {
    String text = name;
    for (int kept = name.length() / 2; kept > 0 && graphics.textExtent(text).x > room; kept--) {
      text = name.substring(0, kept) + "…" + name.substring(name.length() - kept + 1);
    }
    return text;
  }

  String textOf(int series) {
    return texts.get(series);
  }

  /** The left end of the middle line of its entry. */
  Point placeOf(int series) {
    return places.get(series);
  }

  /** What it takes from the right of the plot. */
  int width() {
    return width;
  }

  /** Where the curves may start. */
  int top() {
    return top;
  }
}
