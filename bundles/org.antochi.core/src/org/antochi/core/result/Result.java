package org.antochi.core.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.antochi.core.run.Proposal;
import org.antochi.core.trace.Trace;

/**
 * What one analysis or check found. Its type fills it while it runs; afterwards it is only read.
 */
public final class Result {
  /** How far a task got. */
  public enum Outcome {
    COMPLETE,
    INCOMPLETE,
    PLUGIN_MISSING
  }

  private final String name;
  private final String title;
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Set<String> stops = new HashSet<>();
  private final List<Figure> figures = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final List<Curve> curves = new ArrayList<>();
  private final List<Curve> comparedCurves = new ArrayList<>();
  private final List<MemberField> memberFields = new ArrayList<>();
  private final List<NodeField> nodeFields = new ArrayList<>();
  private final List<SurfaceField> surfaceFields = new ArrayList<>();
  private final List<History> histories = new ArrayList<>();
  private final List<CheckGroup> checkGroups = new ArrayList<>();
  private final List<Trace> workings = new ArrayList<>();
  private final Map<String, List<Trace>> memberWorkings = new LinkedHashMap<>();
  private Optional<Proposal> proposal = Optional.empty();
  private Outcome outcome = Outcome.COMPLETE;

  /** The name is the task's, and the title its type's. */
  public Result(String name, String title) {
    this.name = name;
    this.title = title;
  }

  /** Adds a sentence on the method or its scope. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Adds a sentence that the reader must not miss. */
  public void warn(String sentence) {
    warnings.add(sentence);
  }

  /** Warns of each reason, a clause without a full stop, for which no check can pass. */
  public void warnOfDoubts(List<String> doubts) {
    doubts.forEach(doubt -> warn("No check can pass: " + doubt + "."));
  }

  /** Marks the result as unfinished. What it holds so far stays. */
  public void stop(Outcome reached, String sentence) {
    outcome = reached;
    stops.add(sentence);
    warn(sentence);
  }

  /** Whether one of its warnings says why it is unfinished. */
  public boolean stoppedFor(String warning) {
    return stops.contains(warning);
  }

  public void add(Figure figure) {
    figures.add(figure);
  }

  public void add(Table table) {
    tables.add(table);
  }

  public void add(Curve curve) {
    curves.add(curve);
  }

  /** Adds a curve whose first series is worth setting beside that of other scenarios. */
  public void compare(Curve curve) {
    add(curve);
    compareOnly(curve);
  }

  /** The same for one that says nothing new alone. */
  public void compareOnly(Curve curve) {
    comparedCurves.add(curve);
  }

  public List<Curve> comparedCurves() {
    return List.copyOf(comparedCurves);
  }

  public void add(MemberField field) {
    memberFields.add(field);
  }

  public void add(NodeField field) {
    nodeFields.add(field);
  }

  public void add(SurfaceField field) {
    surfaceFields.add(field);
  }

  public void add(History history) {
    histories.add(history);
  }

  public void add(CheckGroup group) {
    checkGroups.add(group);
  }

  /** Adds working that concerns the whole result. */
  public void add(Trace working) {
    workings.add(working);
  }

  /** Adds working that concerns one member, and that no check shows. */
  public void add(String member, Trace working) {
    memberWorkings.computeIfAbsent(member, key -> new ArrayList<>()).add(working);
  }

  public void propose(Proposal retrofit) {
    proposal = Optional.of(retrofit);
  }

  public Optional<Proposal> proposal() {
    return proposal;
  }

  public String name() {
    return name;
  }

  public String title() {
    return title;
  }

  public Outcome outcome() {
    return outcome;
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public List<Figure> figures() {
    return List.copyOf(figures);
  }

  public List<Table> tables() {
    return List.copyOf(tables);
  }

  public List<Curve> curves() {
    return List.copyOf(curves);
  }

  public List<MemberField> memberFields() {
    return List.copyOf(memberFields);
  }

  public List<NodeField> nodeFields() {
    return List.copyOf(nodeFields);
  }

  public List<SurfaceField> surfaceFields() {
    return List.copyOf(surfaceFields);
  }

  public List<History> histories() {
    return List.copyOf(histories);
  }

  public List<CheckGroup> checkGroups() {
    return List.copyOf(checkGroups);
  }

  public List<Trace> workings() {
    return List.copyOf(workings);
  }

  public Map<String, List<Trace>> memberWorkings() {
    return Collections.unmodifiableMap(memberWorkings);
  }

  /** Every trace that it holds or rests on, each after its own basis. */
  public List<Trace> allWorkings() {
    List<Trace> roots = new ArrayList<>(workings);
    memberWorkings.values().forEach(roots::addAll);
    checkGroups.forEach(group -> group.checks().forEach(check -> roots.add(check.working())));
    return Trace.withBasis(roots);
  }
}
