package org.antochi.exchange.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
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

  /** A second row at one place, beyond a point load, moves on by this, in m. */
  private static final double BEYOND = 1e-6;

  /** A case as the table lists it. Its type is SAP2000's, in lower case, or empty. */
  private record Case(String name, String type, boolean hasBounds) {}

  /** By case and then by member. */
  final Map<String, Map<FrameMember, Course>> cases = new LinkedHashMap<>();

  /** Names in the table that no member has. */
  final Set<String> strangers = new LinkedHashSet<>();

  /** Those whose rows stop before an end. */
  final Set<String> cutShort = new LinkedHashSet<>();

  /** Every case in the table as it is first spelt, also those that are not wanted. */
  final Map<String, String> listed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private final Listing listing;
  private final boolean ofSap;
  private final Map<String, List<FrameMember>> members =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<Case, Map<List<FrameMember>, Course>> frames = new LinkedHashMap<>();

  ForceTable(Listing listing, Frame frame, Predicate<String> wanted) {
    this.listing = listing;
    ofSap = listing.find("M3").isPresent();
    frame
        .members()
        .forEach(
            member -> members.computeIfAbsent(member.name(), key -> new ArrayList<>()).add(member));
    read(wanted);
    frames.forEach(
        (own, courses) -> courses.forEach((pieces, course) -> share(own, pieces, course)));
  }

  static boolean fits(List<Column> columns) {
    return columns.stream().anyMatch(column -> column.isNamed(MEMBER))
        && columns.stream().anyMatch(column -> column.isNamed("My", "M3"));
  }

  boolean isOfSap() {
    return ofSap;
  }

  /** Whether it says that none of its cases is a combination. */
  boolean isUnfactored() {
    return frames.keySet().stream()
        .noneMatch(own -> own.type().isEmpty() || own.type().startsWith("comb"));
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
    int[] optional =
        Stream.of("steptype", "stepnum", "casetype")
            .mapToInt(name -> listing.find(name).map(Column::index).orElse(-1))
            .toArray();
    for (int i = 0; i < listing.rows().size(); i++) {
      Sheet.Line row = listing.rows().get(i);
      if (row.cell(caseColumn).isEmpty() || row.cell(memberColumn).isEmpty()) {
        throw listing
            .sheet()
            .fault(row.number(), "this row names no member or no case", "Name both in every row.");
      }
      Matcher bound = BOUND.matcher((row.cell(caseColumn) + " " + row.cell(optional[0])).strip());
      String name =
          listed.computeIfAbsent(
              bound.matches() ? bound.group(1) : row.cell(caseColumn), first -> first);
      List<FrameMember> pieces = piecesOf(row.cell(memberColumn));
      if (pieces.isEmpty()) {
        strangers.add(row.cell(memberColumn));
      } else if (!row.cell(optional[0]).equalsIgnoreCase("mode") && wanted.test(name)) {
        String step =
            bound.matches() || row.cell(optional[1]).isEmpty()
                ? ""
                : " step " + row.cell(optional[1]);
        var own =
            new Case(name + step, row.cell(optional[2]).toLowerCase(Locale.ROOT), bound.matches());
        Course course =
            frames
                .computeIfAbsent(own, key -> new LinkedHashMap<>())
                .computeIfAbsent(pieces, key -> new Course());
        int index = i;
        put(
            bound.matches() && bound.group(2).equalsIgnoreCase("min")
                ? course.lower()
                : course.upper(),
            placeOn(pieces, perLength * values[6][i], row),
            IntStream.range(0, 6).mapToDouble(each -> scales[each] * values[each][index]).toArray(),
            row);
      }
    }
  }

  /** A frame that the import divided is NAME-1, NAME-2 and so on. */
  private List<FrameMember> piecesOf(String name) {
    return named(name)
        .map(List::of)
        .orElseGet(
            () ->
                Stream.iterate(1, number -> number + 1)
                    .map(number -> named(name + "-" + number))
                    .takeWhile(piece -> ofSap && piece.isPresent())
                    .map(Optional::orElseThrow)
                    .toList());
  }

  /** In any letter case, unless that alone tells two members apart. */
  private Optional<FrameMember> named(String name) {
    List<FrameMember> alike = members.getOrDefault(name, List.of());
    return alike.stream()
        .filter(member -> alike.size() == 1 || member.name().equals(name))
        .findFirst();
  }

  private static double lengthOf(List<FrameMember> pieces) {
    return pieces.stream().mapToDouble(FrameMember::length).sum();
  }

  /** How far a rounded station may lie from an end. */
  private static double roundingOf(double length) {
    return Math.max(10 * Tolerances.COINCIDENT, 1e-3 * length);
  }

  private double placeOn(List<FrameMember> pieces, double position, Sheet.Line row) {
    double whole = lengthOf(pieces);
    if (Math.abs(position - whole / 2) > whole / 2 + roundingOf(whole)) {
      throw listing
          .sheet()
          .fault(
              row.number(),
              "x = "
                  + Numbers.withUnit(position, Unit.M)
                  + " is not on \""
                  + pieces.get(0).name()
                  + "\", which is "
                  + Numbers.withUnit(whole, Unit.M)
                  + " long",
              "Check the unit of x, and that the table is of this model.");
    }
    return Math.max(0, Math.min(whole, position));
  }

  private void put(
      NavigableMap<Double, double[]> rows, double position, double[] forces, Sheet.Line row) {
    double free = position;
    for (int repeats = 0; rows.containsKey(free); repeats++) {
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
    rows.put(free, forces);
  }

  /** Gives each piece of a frame its part. */
  private void share(Case own, List<FrameMember> pieces, Course course) {
    complete(own, pieces, course);
    double from = 0;
    for (FrameMember piece : pieces) {
      Course part =
          pieces.size() == 1 ? course : course.between(from, from + piece.length() + 5 * BEYOND);
      if (cases.computeIfAbsent(own.name(), key -> new LinkedHashMap<>()).put(piece, part)
          != null) {
        throw listing.fault(
            "it has two cases named \"" + own.name() + "\" on \"" + piece.name() + "\"",
            "Give each case a name of its own.");
      }
      from += piece.length();
    }
  }

  private void complete(Case own, List<FrameMember> pieces, Course course) {
    String rows = "the rows of \"" + pieces.get(0).name() + "\" in the case \"" + own.name() + "\"";
    if (own.type().contains("spec") && course.lower().isEmpty()) {
      course
          .upper()
          .forEach(
              (position, forces) -> course.lower().put(position, MathArrays.scale(-1, forces)));
    }
    if (own.hasBounds() && (course.lower().isEmpty() || course.upper().isEmpty())) {
      throw listing.fault(rows + " lack their Max or their Min", "List both.");
    }
    double whole = lengthOf(pieces);
    double missing =
        course.bounds().stream()
            .mapToDouble(bound -> Math.max(bound.firstKey(), whole - bound.lastKey()))
            .max()
            .orElseThrow();
    if (missing > SHORT * whole) {
      throw listing.fault(
          rows + " do not reach both its ends", "List both ends, and check the unit of x.");
    }
    if (missing > roundingOf(whole)) {
      pieces.forEach(piece -> cutShort.add(piece.name()));
    }
    if (course.hidesAPeak()) {
      throw listing.fault(
          rows + " have a shear that changes its sign, but no station between their ends",
          "Add stations, so that the largest moment is among them.");
    }
    if (!course.isEnvelope()) {
      course.addPeaks();
    }
  }
}
