package org.antochi.report;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.antochi.core.result.Table;
import org.antochi.core.run.Proposal;
import org.antochi.core.run.RunResults;
import org.antochi.core.run.ScenarioResults;
import org.antochi.model.file.TextFiles;
import org.antochi.report.html.HtmlReport;
import org.antochi.report.pdf.PdfReport;

/**
 * Writes the files of a run. All are written aside first and moved in at the end, so that a failure
 * leaves earlier results whole. Files that no run wrote are left alone.
 */
public final class ResultsFolder {
  private static final String REPORT = "report.html";
  private static final String PDF = "report.pdf";
  private static final String WORKBOOK = "tables.xlsx";
  private static final String RESULTS = "results.json";

  /**
   * Lists the files of the last run that not every run writes, so that the next can remove those
   * that it does not replace.
   */
  private static final String INVENTORY = ".antochi-tables";

  private static final String DRAFT = ".draft-";
  private static final String INCOMPLETE = "incomplete";

  @FunctionalInterface
  private interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private ResultsFolder() {}

  /**
   * Returns the report's path. An unfinished run goes into the subfolder "incomplete" if the folder
   * has results already.
   */
  public static Path write(RunResults run, Path folder, Edition edition) throws IOException {
    Path target =
        !run.isComplete() && Files.exists(folder.resolve(RESULTS))
            ? folder.resolve(INCOMPLETE)
            : folder;
    Path draft = Files.createTempDirectory(Files.createDirectories(target), DRAFT);
    try {
      removeAbandonedDrafts(target);
      List<String> tables = writeDraft(run, edition, draft, target);
      List<String> stale = earlierTables(target);
      stale.removeAll(tables);
      Files.createDirectories(target.resolve("tables"));
      for (String name : stale) {
        Files.deleteIfExists(target.resolve(name));
      }
      for (String name :
          Stream.concat(tables.stream(), Stream.of(INVENTORY, RESULTS, REPORT)).toList()) {
        Files.move(draft.resolve(name), target.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      deleteTree(draft);
    }
    return target.resolve(REPORT);
  }

  /** Writes one file alone: by its ending a PDF, a workbook, or else the HTML. */
  public static void export(RunResults run, Path file, Language language) throws IOException {
    Translator translator = Translator.of(run, language);
    var report = new HtmlReport(run, new TableFiles(run), new Workings(run), translator);
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    var bytes = new ByteArrayOutputStream();
    if (name.endsWith(".pdf")) {
      PdfReport.write(report.forPaper(), bytes);
    } else if (name.endsWith(".xlsx")) {
      new TableWorkbook(translator).write(run, bytes);
    } else {
      try (Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8)) {
        report.write(out);
      }
    }
    TextFiles.writeAtomically(file, bytes.toByteArray());
  }

  /** The pieces of the report that a language leaves in English. */
  public static Set<String> untranslated(RunResults run, Language language) throws IOException {
    Translator translator = Translator.of(run, language);
    new HtmlReport(run, new TableFiles(run), new Workings(run), translator)
        .write(Writer.nullWriter());
    return translator.unknown();
  }

  /** The name of the file that holds the model with a proposal. */
  public static String fileOf(Proposal proposal) {
    return TableFiles.safe(proposal.proof().name()) + ".antochi";
  }

  /** NAME-results, beside the model. */
  public static Path beside(Path model) {
    return model.resolveSibling(
        model.getFileName().toString().replaceFirst("\\.[^.]*$", "") + "-results");
  }

  /** Returns the files that not every run writes. */
  private static List<String> writeDraft(RunResults run, Edition edition, Path draft, Path target)
      throws IOException {
    var files = new TableFiles(run);
    var numbered = new CompletableFuture<Workings>();
    List<String> names = new ArrayList<>();
    // The data for programs and the documents for people take about as long as each other.
    CompletableFuture<List<String>> data =
        CompletableFuture.supplyAsync(
            () -> {
              try {
                return writeData(run, files, numbered::join, draft);
              } catch (IOException failure) {
                throw new UncheckedIOException(failure);
              }
            },
            task -> new Thread(task, "Results as data").start());
    try {
      numbered.completeAsync(() -> new Workings(run), Runnable::run);
      names.addAll(writeDocuments(run, edition, files, numbered.join(), draft));
      for (Proposal proposal :
          run.scenarios().stream().flatMap(ScenarioResults::proposals).toList()) {
        names.add(fileOf(proposal));
        writeFile(
            draft.resolve(fileOf(proposal)),
            out -> out.write(StrengthenedModel.textOf(proposal, target)));
      }
    } finally {
      names.addAll(0, outcomeOf(data));
    }
    Files.write(
        draft.resolve(INVENTORY),
        names.stream().filter(name -> !name.endsWith(".antochi")).toList());
    return names;
  }

  private static List<String> writeData(
      RunResults run, TableFiles files, Supplier<Workings> workings, Path draft)
      throws IOException {
    List<String> names = new ArrayList<>();
    Files.createDirectory(draft.resolve("tables"));
    for (Table table :
        run.scenarios().stream()
            .flatMap(scenario -> scenario.results().stream())
            .flatMap(result -> result.tables().stream())
            .toList()) {
      names.add(files.of(table));
      writeFile(draft.resolve(files.of(table)), out -> CsvTable.write(table, out));
    }
    writeFile(
        draft.resolve(RESULTS), out -> new ResultsJson(out, files, workings.get()).write(run));
    return names;
  }

  private static List<String> writeDocuments(
      RunResults run, Edition edition, TableFiles files, Workings workings, Path draft)
      throws IOException {
    List<String> names = new ArrayList<>();
    Translator translator = Translator.of(run, edition.language());
    var report = new HtmlReport(run, files, workings, translator);
    writeFile(draft.resolve(REPORT), report::write);
    if (edition.pdf()) {
      names.add(PDF);
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft.resolve(PDF)))) {
        PdfReport.write(report.forPaper(), out);
      }
    }
    if (edition.workbook()) {
      names.add(WORKBOOK);
      try (OutputStream out =
          new BufferedOutputStream(Files.newOutputStream(draft.resolve(WORKBOOK)))) {
        new TableWorkbook(translator).write(run, out);
      }
    }
    return names;
  }

  /** Waits even when interrupted: the draft must not be removed while it is written. */
  private static List<String> outcomeOf(CompletableFuture<List<String>> writing)
      throws IOException {
    try {
      return writing.join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof UncheckedIOException unwritten) {
        throw unwritten.getCause();
      }
      if (failure.getCause() instanceof Error fatal) {
        throw fatal;
      }
      throw failure;
    }
  }

  private static void writeFile(Path file, Content content) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      content.writeTo(out);
    }
  }

  private static List<String> earlierTables(Path folder) throws IOException {
    List<String> names =
        new ArrayList<>(
            Files.exists(folder.resolve(INVENTORY))
                ? Files.readAllLines(folder.resolve(INVENTORY))
                : List.of());
    names.removeIf(
        name ->
            !name.matches("tables/[^/\\\\]+\\.csv") && !name.equals(PDF) && !name.equals(WORKBOOK));
    return names;
  }

  /**
   * A run that was killed leaves its draft. One of today may be another run's, which is still
   * writing.
   */
  private static void removeAbandonedDrafts(Path folder) throws IOException {
    long yesterday = System.currentTimeMillis() - TimeUnit.DAYS.toMillis(1);
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DRAFT + "*")) {
      for (Path draft : drafts) {
        long written = draft.toFile().lastModified();
        if (written > 0 && written < yesterday) {
          deleteTree(draft);
        }
      }
    }
  }

  private static void deleteTree(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
