package org.antochi.exchange.sap;

import java.nio.file.Path;
import java.util.List;
import org.antochi.core.extension.Importer;
import org.antochi.exchange.Draft;
import org.antochi.model.assessment.Project;
import org.antochi.model.file.TextFiles;
import org.antochi.model.problem.BadInputException;
import org.antochi.model.problem.NotationException;
import org.antochi.model.problem.Problems;
import org.apache.commons.math3.exception.MathArithmeticException;

/** Reads a text model of SAP2000 or CSiBridge. */
public final class SapImporter implements Importer {
  @Override
  public boolean accepts(Path file) {
    return String.valueOf(file.getFileName()).matches("(?is).*\\.(s2k|\\$2k|b2k|\\$br)(\\.txt)?");
  }

  @Override
  public Project read(Path file, Problems problems) {
    List<String> lines =
        TextFiles.decodeAny(TextFiles.read(file), file.toString()).lines().toList();
    var tables = new Tables(file.toString());
    var draft = new Draft(file);
    try {
      if (TableFormat.isIn(lines)) {
        TableFormat.read(lines, tables);
      } else {
        new KeywordFormat(tables, draft).read(lines);
      }
      tables.readUnits();
      tables
          .rows("ANALYSIS CASE DEFINITIONS")
          .forEach(
              row -> {
                throw row.fault(
                    "these are the tables of versions 8 to 11, which are not read",
                    "Open the model in version 12 or later, and export it from there.");
              });
      convert(tables, draft);
    } catch (NotationException fault) {
      throw new BadInputException(tables.place(), fault.reason(), fault.remedy());
    } catch (MathArithmeticException degenerate) {
      throw new BadInputException(
          tables.place(),
          "a direction that this row needs has no length",
          "Check its joints and its axes.");
    }
    tables.listUnread(draft);
    return draft.finish();
  }

  private static void convert(Tables tables, Draft draft) {
    var joints = new Joints(tables, draft);
    var materials = new Materials(tables, draft);
    var frames = new Frames(tables, draft, joints, new FrameSections(tables, draft, materials));
    var areas = new Areas(tables, draft, joints, materials);
    List<Links.Share> ofLinks = new Links(tables, draft, joints).add();
    var restraints = new Restraints(tables, draft, joints);
    restraints.add(areas.freedomsWithStiffness());
    Connections.listDoubts(tables, draft, frames);
    var patterns = new Patterns(tables, draft);
    ofLinks.forEach(share -> patterns.addSelfWeight(share.node(), share.weight()));
    new JointLoads(tables, draft, joints, restraints, patterns).add();
    new FrameLoads(tables, draft, frames, joints, patterns).add();
    new AreaLoads(tables, draft, areas, joints, patterns, new EdgeLoads(tables, draft, frames))
        .add();
    boolean hasMass =
        new Masses(tables, draft, joints, materials, patterns).add(frames, areas, ofLinks);
    new Cases(tables, draft, patterns).add(hasMass);
  }
}
