package org.antochi.exchange.table;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.antochi.core.result.Result;
import org.antochi.model.file.ModelFile;
import org.antochi.model.file.TextFiles;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.Origin;
import org.antochi.model.problem.Place;
import org.antochi.model.problem.Spelling;
import org.eclipse.emf.ecore.EObject;

/**
 * A table that a model names.
 *
 * @param sha256 the hash of its file
 */
record TableFile(Listing listing, String sha256) {
  /**
   * Reads the one table of a file whose headings fit.
   *
   * @param sheet the name of its sheet; empty for any
   * @param expected says what headings fit, as a sentence
   */
  static TableFile of(
      EObject owner, String file, String sheet, Predicate<List<Column>> fits, String expected) {
    Path path;
    try {
      path = Origin.folderOf(owner).resolve(file.replace('\\', '/'));
    } catch (InvalidPathException impossible) {
      throw new BadInputException(
          owner, "\"" + file + "\" cannot be the name of a file", "Correct it.");
    }
    byte[] bytes = TextFiles.read(path);
    List<Sheet> sheets = Sheet.allOf(bytes, path.toString());
    List<Sheet> chosen =
        sheets.stream()
            .filter(
                each ->
                    sheet.isEmpty() || each.name().isEmpty() || each.name().equalsIgnoreCase(sheet))
            .toList();
    if (chosen.isEmpty()) {
      throw new BadInputException(
          owner,
          "its file has no sheet \"" + sheet + "\"",
          Spelling.remedy(sheet, sheets.stream().map(Sheet::name).toList()));
    }
    List<Listing> found = chosen.stream().flatMap(each -> Listing.in(each, fits).stream()).toList();
    if (found.isEmpty()) {
      throw new BadInputException(
          new Place(path.toString(), 0),
          "it has no row of the right headings over rows of numbers",
          expected);
    }
    if (found.size() > 1) {
      throw new BadInputException(
          owner,
          "several sheets of its file fit: "
              + found.stream().map(each -> each.sheet().name()).collect(Collectors.joining(", ")),
          "Name one as its sheet.");
    }
    return new TableFile(found.get(0), ModelFile.sha256(bytes));
  }

  void describeIn(Result result, String file) {
    result.note("It was read from \"" + file + "\", whose SHA-256 is " + sha256 + ".");
  }
}
