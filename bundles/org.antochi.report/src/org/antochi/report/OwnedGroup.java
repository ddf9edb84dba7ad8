package org.antochi.report;

import java.util.stream.Stream;
import org.antochi.core.result.CheckGroup;
import org.antochi.core.result.Result;
import org.antochi.core.run.ScenarioResults;

/** A group of checks, with the result that it is part of. */
public record OwnedGroup(Result owner, CheckGroup group) {
  public static Stream<OwnedGroup> in(ScenarioResults scenario) {
    return scenario.results().stream()
        .flatMap(
            result -> result.checkGroups().stream().map(group -> new OwnedGroup(result, group)));
  }

  public boolean isOfMembers() {
    return Verdicts.isOfMembers(group, owner);
  }
}
