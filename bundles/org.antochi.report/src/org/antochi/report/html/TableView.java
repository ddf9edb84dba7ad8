package org.antochi.report.html;

import java.util.List;
import org.antochi.core.result.Table;
import org.antochi.model.quantity.Numbers;

/** Shows a table of results. */
final class TableView {
  /** A longer table, like any that lists every step of a history, is left to its CSV file. */
  private static final int MOST_ROWS = 2500;

  /** A longer cell may be broken into lines. */
  private static final int LONG_TEXT = 40;

  private TableView() {}

  /** A long listing is folded away; on paper it is unfolded only if {@code printed}. */
  static void show(Html html, Table table, String file, boolean printed) {
    if (table.rows().size() > MOST_ROWS
        || (table.detail() && table.headings().get(0).key().equals("step"))) {
      html.open("p", "class", "remark")
          .text(table.title())
          .text(": ")
          .text("its " + table.rows().size() + " rows are in")
          .verbatim(" " + file + ".")
          .close("p");
      return;
    }
    if (table.detail()) {
      html.open("details", "class", printed ? "printed" : "")
          .open("summary")
          .text(table.title())
          .element("small", table.rows().size() + " rows")
          .close("summary");
    } else {
      html.element("h4", table.title());
    }
    html.open("div", "class", "scroll").open("table").open("thead").open("tr");
    for (Table.Heading heading : table.headings()) {
      html.open("th", "class", heading.unit().isPresent() ? "n" : "")
          .markup(Typeset.formula(html.sayHeading(heading.label())));
      heading
          .unit()
          .filter(unit -> !unit.symbol().isEmpty())
          .ifPresent(unit -> html.quote("small", unit.symbol()));
      html.close("th");
    }
    html.close("tr", "thead").open("tbody");
    table.rows().forEach(row -> showRow(html, table.headings(), row));
    html.closeTable().close("div");
    if (table.detail()) {
      html.close("details");
    }
  }

  private static void showRow(Html html, List<Table.Heading> headings, List<Object> row) {
    html.open("tr");
    for (int column = 0; column < row.size(); column++) {
      Table.Heading heading = headings.get(column);
      if (row.get(column) instanceof Double value) {
        html.element(
            "td",
            value.isNaN()
                ? "–"
                : textOf(heading.unit().orElseThrow().express(value), heading.decimals()),
            "class",
            "n");
      } else {
        String text = row.get(column).toString();
        html.element("td", text, "class", text.length() > LONG_TEXT ? "long" : "");
      }
    }
    html.close("tr");
  }

  /** A number of ten digits is not read, and has no such accuracy. */
  private static String textOf(double value, int decimals) {
    return Math.abs(value) < 1e9 ? Numbers.fixed(value, decimals) : Numbers.significant(value, 4);
  }
}
