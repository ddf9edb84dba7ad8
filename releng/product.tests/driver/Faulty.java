package driver;

import java.nio.file.Path;
import java.util.List;
import org.antochi.core.extension.Arguments;
import org.antochi.core.extension.Calculator;
import org.antochi.core.extension.Importer;
import org.antochi.core.extension.Parameter;
import org.antochi.core.result.Figure;
import org.antochi.core.trace.Trace;
import org.antochi.model.assessment.Project;
import org.antochi.model.problem.Problems;

/** A calculator and an importer that throw. */
public final class Faulty implements Calculator, Importer {
  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public List<Figure> calculate(Arguments arguments, Trace trace) {
    throw new IllegalStateException("as asked");
  }

  @Override
  public boolean accepts(Path file) {
    throw new AssertionError("as asked");
  }

  @Override
  public Project read(Path file, Problems problems) {
    throw new IllegalStateException("as asked");
  }
}
