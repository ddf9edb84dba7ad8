package org.antochi.exchange.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antochi.core.frame.Frame;
import org.antochi.core.frame.FrameMember;
import org.antochi.model.geometry.Tolerances;
import org.antochi.model.quantity.Numbers;
import org.antochi.model.quantity.Unit;
import org.apache.commons.math3.util.MathArrays;

/** Reads a table of member forces: ours, or SAP2000's "Element Forces - Frames". */
final class ForceTable {
  static final String EXPECTED =
      "Give it the columns member, case, x, N, Vy, Vz, T, My and Mz, or SAP2000's Frame, OutputCase, Station, P, V2, V3, T, M2 and M3.";

  private static final String[] MEMBER = {"member", "frame"};
  private static final Pattern BOUND = Pattern.compile("(?is)(.*) (max|min)");

  /**
   * The end of a table may fall short of a member's by this part of its length, as at the face of a
   * joint.
   */
  private static final double SHORT = 0.2;

  /** The second row at one place, beyond a point load, moves on by this, in m. */
  private static final double BEYOND = 1e-6;

  /**
   * The rows of one case on one member, by position. An envelope has two bounds, and any other case
   * one.
   */
  record Course(NavigableMap<Double, double[]> lower, NavigableMap<Double, double[]> upper) {
    boolean isEnvelope() {
      return !lower.isEmpty();
    }
  }

  private final Listing listing;
  private final boolean ofSap;
  private final Map<String, List<FrameMember>> members =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Cases that have rows of Max. */
  private final Set<String> peaks = new HashSet<>();

  /** By case and then by member. */
  final Map<String, Map<FrameMember, Course>> cases = new LinkedHashMap<>();

  /** Names in the table that no member has. */
  final Set<String> strangers = new LinkedHashSet<>();

  /** Every case in the table, also those that are not wanted. */
  final Set<String> listed = new LinkedHashSet<>();

  ForceTable(Listing listing, Frame frame, Predicate<String> wanted) {
    this.listing = listing;
    ofSap = listing.find("M3").isPresent();
    frame
        .members()
        .forEach(
            member -> members.computeIfAbsent(member.name(), key -> new ArrayList<>()).add(member));
    read(wanted);
    cases.forEach(
        (name, courses) -> courses.forEach((member, course) -> complete(name, member, course)));
  }

  static boolean fits(List<Column> columns) {
    return columns.stream().anyMatch(column -> column.isNamed(MEMBER))
        && columns.stream().anyMatch(column -> column.isNamed("My", "M3"));
  }

  boolean isOfSap() {
    return ofSap;
  }

  private void read(Predicate<String> wanted) {
    // SAP2000's axes 1, 2 and 3 are x, z and −y, and its positive M2 and M3 compress the faces +3
    // and +2.
    List<Column> columns =
        new ArrayList<>(
            Stream.of((ofSap ? "P V3 V2 T M3 M2" : "N Vy Vz T My Mz").split(" "))
                .map(listing::require)
                .toList());
    double[] signs = ofSap ? new double[] {1, -1, 1, 1, -1, -1} : new double[] {1, 1, 1, 1, 1, 1};
    double[] scales =
        IntStream.range(0, 6)
            .mapToDouble(
                i -> signs[i] * listing.unitOf(columns.get(i), i < 3 ? Unit.KN : Unit.KNM).factor())
            .toArray();
    columns.add(listing.require("x", "station"));
    double perLength = listing.unitOf(columns.get(6), Unit.M).factor();
    double[][] values = listing.numbers(columns);
    int memberColumn = listing.require(MEMBER).index();
    int caseColumn = listing.require("case", "outputcase", "combination").index();
    int typeColumn = listing.find("steptype").map(Column::index).orElse(-1);
    int stepColumn = listing.find("stepnum").map(Column::index).orElse(-1);
    for (int i = 0; i < listing.rows().size(); i++) {
      Sheet.Line row = listing.rows().get(i);
      if (row.cell(caseColumn).isEmpty() || row.cell(memberColumn).isEmpty()) {
        throw listing
            .sheet()
            .fault(row.number(), "this row names no member or no case", "Name both in every row.");
      }
      String type = row.cell(typeColumn);
      Matcher bound = BOUND.matcher((row.cell(caseColumn) + " " + type).strip());
      String name = bound.matches() ? bound.group(1) : row.cell(caseColumn);
      listed.add(name);
      if (type.equalsIgnoreCase("mode") || !wanted.test(name)) {
        continue;
      }
      int index = i;
      double[] forces =
          IntStream.range(0, 6).mapToDouble(each -> scales[each] * values[each][index]).toArray();
      String step =
          bound.matches() || row.cell(stepColumn).isEmpty()
              ? name
              : name + " step " + row.cell(stepColumn);
      boolean lower = bound.matches() && bound.group(2).equalsIgnoreCase("min");
      if (bound.matches() && !lower) {
        peaks.add(step);
      }
      place(
          row,
          row.cell(memberColumn),
          perLength * values[6][i],
          (member, position) -> {
            Course course =
                cases
                    .computeIfAbsent(step, key -> new LinkedHashMap<>())
                    .computeIfAbsent(member, key -> new Course(new TreeMap<>(), new TreeMap<>()));
            put(lower ? course.lower() : course.upper(), position, forces, row);
          });
    }
  }

  /**
   * A frame that the import divided is NAME-1, NAME-2 and so on. A row at a division counts for
   * both sides.
   */
  private void place(
      Sheet.Line row, String name, double position, ObjDoubleConsumer<FrameMember> take) {
    List<FrameMember> pieces = new ArrayList<>(named(name).stream().toList());
    boolean divided = pieces.isEmpty() && ofSap;
    while (divided && named(name + "-" + (pieces.size() + 1)).isPresent()) {
      pieces.add(named(name + "-" + (pieces.size() + 1)).orElseThrow());
    }
    if (pieces.isEmpty()) {
      strangers.add(name);
      return;
    }
    double whole = pieces.stream().mapToDouble(FrameMember::length).sum();
    double near = Math.max(10 * Tolerances.COINCIDENT, 1e-3 * whole);
    if (position < -near || position > whole + near) {
      throw listing
          .sheet()
          .fault(
              row.number(),
              "x = "
                  + Numbers.withUnit(position, Unit.M)
                  + " is not on \""
                  + name
                  + "\", which is "
                  + Numbers.withUnit(whole, Unit.M)
                  + " long",
              "Check the unit of x, and that the table is of this model.");
    }
    double along = position;
    for (FrameMember piece : pieces) {
      if (along >= -near && along <= piece.length() + near) {
        take.accept(piece, Math.max(0, Math.min(piece.length(), along)));
      }
      along -= piece.length();
    }
  }

  /** In any letter case, unless that alone tells two members apart. */
  private Optional<FrameMember> named(String name) {
    List<FrameMember> alike = members.getOrDefault(name, List.of());
    return alike.stream()
        .filter(member -> alike.size() == 1 || member.name().equals(name))
        .findFirst();
  }

  private void put(
      NavigableMap<Double, double[]> course, double position, double[] forces, Sheet.Line row) {
    double free = position;
    for (int repeats = 0; course.containsKey(free); repeats++) {
      if (repeats > 3) {
        throw listing
            .sheet()
            .fault(
                row.number(),
                "its member, case and x are those of several earlier rows",
                "Give each case a name of its own.");
      }
      free += BEYOND;
    }
    course.put(free, forces);
  }

  /** A peak without its Min, as of a spectrum, acts both ways. */
  private void complete(String name, FrameMember member, Course course) {
    if (peaks.contains(name) && course.lower().isEmpty()) {
      course
          .upper()
          .forEach(
              (position, forces) -> course.lower().put(position, MathArrays.scale(-1, forces)));
    }
    for (NavigableMap<Double, double[]> bound :
        course.isEnvelope() ? List.of(course.lower(), course.upper()) : List.of(course.upper())) {
      if (bound.isEmpty()
          || bound.firstKey() > SHORT * member.length()
          || bound.lastKey() < (1 - SHORT) * member.length()) {
        throw listing.fault(
            "the rows of \""
                + member.name()
                + "\" in the case \""
                + name
                + "\" do not reach both its ends",
            "List both ends, with Max and Min for an envelope, and check the unit of x.");
      }
    }
  }
}
