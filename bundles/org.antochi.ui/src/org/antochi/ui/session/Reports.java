package org.antochi.ui.session;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.antochi.core.run.RunResults;
import org.antochi.exchange.opensees.OpenSeesScript;
import org.antochi.model.file.ModelFile;
import org.antochi.model.file.TextFiles;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Problem;
import org.antochi.report.Edition;
import org.antochi.report.Language;
import org.antochi.report.ResultsFolder;
import org.antochi.ui.session.Notices.Topic;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.program.Program;

/**
 * Writes the report of a session, from results that are up to date, and its script for OpenSees.
 */
public final class Reports {
  @FunctionalInterface
  private interface Writing {
    Path write(RunResults results) throws IOException;
  }

  private static final String LANGUAGE = "reportLanguage";

  private Reports() {}

  /** That of every report that the workbench writes. It is kept with the workspace. */
  public static Language language() {
    return preferences().get(LANGUAGE, "").equals(Language.EL.code()) ? Language.EL : Language.EN;
  }

  public static void setLanguage(Language language) {
    preferences().put(LANGUAGE, language.code());
  }

  private static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode("org.antochi.ui");
  }

  /**
   * Writes all the results beside the model, as the command line does, and shows the report in the
   * system's browser.
   */
  public static void open(ModelSession session) {
    write(
        session,
        results ->
            ResultsFolder.write(
                results,
                ResultsFolder.beside(session.path()),
                new Edition(language(), false, false)),
        report -> {
          Program browser = Program.findProgram(".html");
          boolean shown = browser != null && browser.execute(report.toString());
          session
              .notices()
              .inform(
                  Topic.EDIT, (shown ? "The report is " : "No browser was found. Open ") + report);
        });
  }

  /** By the ending of its name, the file is a PDF, a workbook of the tables, or else HTML. */
  public static void export(ModelSession session, Path file) {
    write(
        session,
        results -> {
          ResultsFolder.export(results, file, language());
          return file;
        },
        report -> session.notices().inform(Topic.EDIT, "The report is " + report));
  }

  /** That of the model as it stands. */
  public static void exportScript(ModelSession session, Path file) {
    session.commitTyping();
    byte[] text = session.text().getBytes(StandardCharsets.UTF_8);
    new Background(
            "Writing the script",
            monitor -> {
              try {
                OpenSeesScript script =
                    OpenSeesScript.of(
                        ModelFile.parse(text, session.name()).lyingAt(session.path()),
                        "",
                        Optional.empty());
                script.save(file);
                Background.onUiThread(
                    () ->
                        session
                            .notices()
                            .inform(
                                Topic.EDIT,
                                "The script is "
                                    + file
                                    + ". "
                                    + String.join(" ", script.limits())));
              } catch (BadInputException fault) {
                Background.onUiThread(
                    () ->
                        session
                            .notices()
                            .warn(
                                Topic.EDIT,
                                "The script was not written. "
                                    + Problem.firstError(fault.problems()).orElseThrow()));
              }
            })
        .schedule();
  }

  private static void write(ModelSession session, Writing writing, Consumer<Path> afterwards) {
    session
        .runs()
        .withCurrentResults(
            results ->
                new Background(
                        "Writing the report",
                        monitor -> {
                          try {
                            Path report = writing.write(results);
                            session
                                .file()
                                .getProject()
                                .refreshLocal(IResource.DEPTH_INFINITE, null);
                            Background.onUiThread(() -> afterwards.accept(report));
                          } catch (CoreException failure) {
                            ILog.of(Reports.class).log(failure.getStatus());
                          } catch (IOException failure) {
                            Background.onUiThread(
                                () ->
                                    session
                                        .notices()
                                        .warn(
                                            Topic.EDIT,
                                            "The report cannot be written: "
                                                + TextFiles.describe(failure)
                                                + "."));
                          }
                        })
                    .schedule());
  }
}
