package org.antochi.tests;

import static org.antochi.tests.Imports.CANTILEVER;
import static org.antochi.tests.Imports.KEYWORDS;
import static org.antochi.tests.Imports.assertHas;
import static org.antochi.tests.Imports.cantileverWith;
import static org.antochi.tests.Imports.modelOf;
import static org.antochi.tests.Imports.omissionsOf;
import static org.antochi.tests.Models.EI_Y;
import static org.antochi.tests.Models.EI_Z;
import static org.antochi.tests.Models.GJ;
import static org.antochi.tests.Models.assertClose;
import static org.antochi.tests.Models.assertExact;
import static org.antochi.tests.Models.finished;
import static org.antochi.tests.Models.runFile;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.antochi.core.frame.FrameMember;
import org.antochi.core.run.RunResults;
import org.antochi.model.file.ModelFile;
import org.antochi.model.quantity.Unit;
import org.antochi.model.structure.ColumnSection;
import org.antochi.model.structure.SteelSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each thing that a SAP2000 file can say, on a cantilever with a closed form. */
class SapImportTest {
  private static final double L = 4;
  private static final String TIP =
      "JOINT LOADS - FORCE: Joint=2 LoadPat=L CoordSys=GLOBAL F3=-10\n";
  private static final double TIP_DEFLECTION = -10 * L * L * L / (3 * EI_Y);
  private static final String PROPPED =
      "JOINT RESTRAINT ASSIGNMENTS: Joint=2 U1=Yes U2=Yes U3=Yes R1=Yes R2=Yes R3=Yes\n";
  private static final String UNIFORM =
      "FRAME LOADS - DISTRIBUTED: Frame=B LoadPat=L CoordSys=GLOBAL Type=Force Dir=Gravity DistType=RelDist RelDistA=0 RelDistB=1 FOverLA=3 FOverLB=3\n";
  private static final String MODAL =
      "LOAD CASE DEFINITIONS: Case=MODAL Type=LinModal\nCASE - MODAL 1 - GENERAL: Case=MODAL ModeType=Eigen MaxNumModes=3\n";

  @TempDir private Path folder;

  private ModelFile model(String text) throws IOException {
    return modelOf(Files.writeString(folder.resolve("m.s2k"), text), folder);
  }

  private Run with(String rows) throws IOException {
    return finished(runFile(model(cantileverWith(rows))));
  }

  @Test
  void keepsNamesAndOmitsNothing() throws IOException {
    ModelFile model = model(cantileverWith(TIP));
    assertEquals("", omissionsOf(model));
    assertEquals("Δοκός 1", model.project().getMembers().get(0).getSection().getName());
    assertExact(TIP_DEFLECTION, finished(runFile(model)).displacement(2, "uz"));
  }

  @Test
  void keepsAnApostropheWhereANameMayHaveOne() throws IOException {
    ModelFile model = model(cantileverWith(TIP).replace("Frame=B", "Frame=B'"));
    assertEquals("", omissionsOf(model));
    assertExact(10 * L, finished(runFile(model)).force("B'", 0, "My"));
  }

  /** The numbers stay, so the deflection is as many of the file's lengths. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"Tonf, m, C | 1", "Kip, ft, F | 0.3048", "lb, in, F | 0.0254", "Kgf, cm, C | 0.01"})
  void convertsUnits(String units, double length) throws IOException {
    Run run = finished(runFile(model(cantileverWith(TIP).replace("KN, m, C", units))));
    assertExact(TIP_DEFLECTION * length, run.displacement(2, "uz"));
  }

  @Test
  void turnsAxesAndLoadsInThem() throws IOException {
    // At 90°, axis 2 points along −Y and axis 3 along −Z.
    Run run =
        with(
            """
        FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL: Frame=B Angle=90
        FRAME LOADS - POINT: Frame=B LoadPat=L CoordSys=Local Type=Force Dir=2 DistType=RelDist RelDist=1 Force=10
        FRAME LOADS - POINT: Frame=B LoadPat=L CoordSys=Local Type=Force Dir=3 DistType=AbsDist AbsDist=4 Force=10
        FRAME LOADS - POINT: Frame=B LoadPat=L CoordSys=Local Type=Moment Dir=1 DistType=RelDist RelDist=0.5 Moment=2
        """);
    assertExact(TIP_DEFLECTION, run.displacement(2, "uy"));
    assertExact(TIP_DEFLECTION * EI_Y / EI_Z, run.displacement(2, "uz"));
    assertExact(2 * L / 2 / GJ, run.displacement(2, "rx"));
  }

  @Test
  void releasesModifiersAndRigidZones() throws IOException {
    assertExact(
        3 * 3 * L / 8,
        with(PROPPED + UNIFORM + "FRAME RELEASE ASSIGNMENTS 1 - GENERAL: Frame=B M3J=Yes M2J=No")
            .reaction(2, "FZ"));
    assertExact(
        2 * TIP_DEFLECTION,
        with(TIP + "FRAME PROPERTY MODIFIERS: Frame=B AMod=1 I22Mod=0.1 I33Mod=0.5")
            .displacement(2, "uz"));
    assertExact(
        TIP_DEFLECTION * 27 / 64,
        with(TIP
                + "FRAME OFFSET ALONG LENGTH ASSIGNMENTS: Frame=B Type=User LengthI=2 LengthJ=0 RigidFactor=0.5")
            .displacement(2, "uz"));
  }

  @Test
  void aPullOnTheTopFaceBendsItDown() throws IOException {
    String rows =
        "JOINT LOADS - FORCE: Joint=2 LoadPat=L F1=100\nFRAME INSERTION POINT ASSIGNMENTS: Frame=B CardinalPt=\"8 (top center)\" Transform=";
    assertExact(-100 * 0.2 * L * L / (2 * EI_Y), with(rows + "Yes").displacement(2, "uz"));
    assertExact(0, with(rows + "No").displacement(2, "uz"));
  }

  @Test
  void dividesAtJointsWithItsLoads() throws IOException {
    Run run =
        with(
            """
        JOINT COORDINATES: Joint=3 XorR=1 Y=0 Z=0
        FRAME AUTO MESH ASSIGNMENTS: Frame=B AutoMesh=Yes AtJoints=Yes NumSegments=0 MaxLength=1
        FRAME LOADS - DISTRIBUTED: Frame=B LoadPat=L Type=Force Dir=Z DistType=RelDist RelDistA=0 RelDistB=1 FOverLA=-6 FOverLB=0
        """);
    assertEquals(
        List.of("B-1", "B-2"),
        run.scenario().frame().members().stream().map(FrameMember::name).toList());
    assertEquals(5, run.scenario().frame().nodes().size());
    assertExact(-6 * Math.pow(L, 4) / (30 * EI_Y), run.displacement(2, "uz"));
  }

  @Test
  void springsLinksAndInclinedSupports() throws IOException {
    double own = -10 / TIP_DEFLECTION;
    assertExact(
        -10 / (own + 500),
        with(TIP + "JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED: Joint=2 CoordSys=Local U3=500")
            .displacement(2, "uz"));
    assertExact(
        -10 / (own + 700),
        with(TIP
                + """
        CONNECTIVITY - LINK: Link=K JointI=2 JointJ=2
        LINK PROPERTY ASSIGNMENTS: Link=K LinkProp=P
        LINK PROPERTY DEFINITIONS 10 - PLASTIC (WEN): Link=P DOF=U1 Fixed=No TransKE=700
        """)
            .displacement(2, "uz"));
    Run inclined =
        with(
            TIP
                + "JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL: Joint=2 AngleB=30\nJOINT RESTRAINT ASSIGNMENTS: Joint=2 U3=Yes");
    // Axis 3 is (sin 30°, 0, cos 30°), and the joint slides square to it.
    assertClose(
        -Math.tan(Math.PI / 6),
        inclined.displacement(2, "uz") / inclined.displacement(2, "ux"),
        1e-4);
  }

  @Test
  void heatAndSettlement() throws IOException {
    Run run =
        with(
            """
        FRAME LOADS - TEMPERATURE: Frame=B LoadPat=L Type=Temperature Temp=20 JtPattern=None
        FRAME LOADS - TEMPERATURE: Frame=B LoadPat=L Type=Gradient2 TempGrad2=50
        FRAME LOADS - TEMPERATURE: Frame=B LoadPat=L Type=Gradient3 TempGrad3=50
        JOINT LOADS - GROUND DISPLACEMENT: Joint=1 LoadPat=L CoordSys=GLOBAL U3=-0.01
        """);
    assertExact(20e-5 * L, run.displacement(2, "ux"));
    assertExact(-0.01 - 50e-5 * L * L / 2, run.displacement(2, "uz"));
    assertExact(50e-5 * L * L / 2, run.displacement(2, "uy"));
  }

  @Test
  void massFollowsItsSourceAndNotTheWeight() throws IOException {
    String added =
        MODAL
            + TIP
            + "JOINT ADDED MASS ASSIGNMENTS: Joint=2 Mass1=5 Mass2=5 Mass3=5\nFRAME ADDED MASS ASSIGNMENTS: Frame=B MassPerLen=1\n";
    assertExact(
        0.1 * L / 2 + 5 + L / 2,
        with(added + "MASS SOURCE: MassSource=S Elements=Yes Masses=Yes Loads=No IsDefault=Yes")
            .figure("MODAL", "mass"));
    assertExact(
        0.3 * 10 / Unit.GRAVITY,
        with(added
                + "MASS SOURCE: MassSource=S Elements=No Masses=No Loads=Yes LoadPat=L Multiplier=0.3")
            .figure("MODAL", "mass"));
  }

  @Test
  void aSpectrumIsScaledToItsCasesDamping() throws IOException {
    Run run =
        with(
            MODAL
                + """
        LOAD CASE DEFINITIONS: Case=E Type=LinRespSpec ModalCase=MODAL
        CASE - RESPONSE SPECTRUM 1 - GENERAL: Case=E ModalCombo=CQC ConstDamp=0.08
        CASE - RESPONSE SPECTRUM 2 - LOAD ASSIGNMENTS: Case=E LoadName=U1 Function=F Angle=90 TransAccSF=10
        FUNCTION - RESPONSE SPECTRUM - USER: Name=F Period=1 Accel=0.4 FuncDamp=0.05
        """);
    // Newmark and Hall: (2.31 − 0.41·ln 8)/(2.31 − 0.41·ln 5) = 0.88322.
    assertClose(0.2 * 4 * 0.88322, run.figure("E", "base_shear_Y"), 1e-5);
  }

  @Test
  void bucklingAndCombinations() throws IOException {
    Run run =
        with(
            TIP
                + """
        LOAD PATTERN DEFINITIONS: LoadPat=P DesignType=Dead SelfWtMult=0
        JOINT LOADS - FORCE: Joint=2 LoadPat=P F1=-1
        LOAD CASE DEFINITIONS: Case=BUCK Type=LinBuckling
        CASE - BUCKLING 1 - GENERAL: Case=BUCK NumBuckMode=2
        CASE - BUCKLING 2 - LOAD ASSIGNMENTS: Case=BUCK LoadType="Load pattern" LoadName=P LoadSF=10
        LOAD CASE DEFINITIONS: Case=P Type=LinStatic
        CASE - STATIC 1 - LOAD ASSIGNMENTS: Case=P LoadName=P LoadSF=3
        COMBINATION DEFINITIONS: ComboName=ENV ComboType=Envelope CaseName=SUM ScaleFactor=1
        COMBINATION DEFINITIONS: ComboName=ENV CaseName=L ScaleFactor=1
        COMBINATION DEFINITIONS: ComboName=SUM ComboType="Linear Add" CaseName=L ScaleFactor=1.5
        COMBINATION DEFINITIONS: ComboName=SUM CaseName=P ScaleFactor=2
        """);
    assertClose(
        Math.PI * Math.PI * EI_Z / (4 * L * L) / 10, run.cell("BUCK.buckling", "factor", 1), 1e-4);
    assertExact(3, run.cell("static.totals", "FX", "P"));
    assertExact(6, run.cell("static.totals", "FX", "SUM"));
    assertExact(15, run.cell("static.totals", "FZ", "ENV max"));
  }

  /** A panel of 4 m by 2 m lies beside the beam, and its far corners are held. */
  @ParameterizedTest
  @CsvSource({"Two way, 0, 3", "One way, 90, 4", "One way, 0, 0"})
  void anAreaPassesItsLoadToItsEdges(String way, double angle, double areaOnBeam)
      throws IOException {
    Run run =
        with(
            """
        JOINT COORDINATES: Joint=3 XorR=4 Y=2 Z=0
        JOINT COORDINATES: Joint=4 XorR=0 Y=2 Z=0
        JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED: Joint=3 U1=1 U2=1 U3=1
        JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED: Joint=4 U1=1 U2=1 U3=1
        CONNECTIVITY - AREA: Area=A Joint1=1 Joint2=2 Joint3=3 Joint4=4
        AREA SECTION ASSIGNMENTS: Area=A Section=None
        AREA LOCAL AXES ASSIGNMENTS 1 - TYPICAL: Area=A Angle=%s
        AREA LOADS - UNIFORM TO FRAME: Area=A LoadPat=L CoordSys=GLOBAL Dir=Gravity UnifLoad=5 DistType="%s"
        """
                .formatted(angle, way));
    assertExact(5 * 8, run.cell("static.totals", "FZ", "L"));
    assertExact(5 * areaOnBeam, run.force("B", L, "Vz") - run.force("B", 0, "Vz"));
  }

  /**
   * A slab of 4 m by 4 m in 2 by 2 elements, held at its corners 1, 2, 3 and 4, with joint 9 at its
   * centre.
   */
  private static final String SLAB =
      PROPPED
          + """
      JOINT COORDINATES: Joint=3 XorR=4 Y=4 Z=0
      JOINT COORDINATES: Joint=4 XorR=0 Y=4 Z=0
      JOINT COORDINATES: Joint=9 XorR=2 Y=2 Z=0
      JOINT RESTRAINT ASSIGNMENTS: Joint=3 U3=Yes
      JOINT RESTRAINT ASSIGNMENTS: Joint=4 U3=Yes
      CONNECTIVITY - AREA: Area=A Joint1=1 Joint2=2 Joint3=3 Joint4=4
      AREA SECTION ASSIGNMENTS: Area=A Section=P
      AREA SECTION PROPERTIES: Section=P Material=M Type=Shell-Thin Thickness=0.2
      AREA AUTO MESH ASSIGNMENTS: Area=A MeshType="Number of Elements" Number1=2 Number2=2
      JOINT LOADS - FORCE: Joint=9 LoadPat=L F3=-10
      """;

  @Test
  void aJointOnAMeshKeepsItsSupportAndGainsNone() throws IOException {
    assertExact(10, with(SLAB + "JOINT RESTRAINT ASSIGNMENTS: Joint=9 U3=Yes").reaction(9, "FZ"));
    Run tied =
        with(
            SLAB
                + """
        CONSTRAINT DEFINITIONS - DIAPHRAGM: Name=D Axis=Z
        JOINT CONSTRAINT ASSIGNMENTS: Joint=9 Constraint=D
        JOINT CONSTRAINT ASSIGNMENTS: Joint=3 Constraint=D
        """);
    assertExact(
        10, IntStream.rangeClosed(1, 4).mapToDouble(corner -> tied.reaction(corner, "FZ")).sum());
    assertHas(
        omissionsOf(
            model(cantileverWith(SLAB + "FRAME AUTO MESH ASSIGNMENTS: Frame=B AutoMesh=No"))),
        "joined here to every node of a shell");
  }

  @Test
  void aFrameJoinsTheJointsOnItUnlessTheFileSaysOtherwise() throws IOException {
    String prop =
        TIP
            + "JOINT COORDINATES: Joint=3 XorR=2 Y=0 Z=0\nJOINT RESTRAINT ASSIGNMENTS: Joint=3 U3=Yes\n";
    // The overhang's moment, 20 kNm, carries half over to the fixed end.
    assertExact(10 + 1.5 * 20 / 2, with(prop).reaction(3, "FZ"));
    assertHas(
        omissionsOf(
            model(cantileverWith(prop + "FRAME AUTO MESH ASSIGNMENTS: Frame=B AutoMesh=No"))),
        "have supports but are joined to nothing, and were left out: 3");
  }

  @Test
  void jointsAtOnePlaceAreListed() throws IOException {
    String twin =
        "JOINT COORDINATES: Joint=3 XorR=4 Y=0 Z=0\nJOINT SPRING ASSIGNMENTS 1 - UNCOUPLED: Joint=3 U1=1 U2=1 U3=1\n";
    assertHas(omissionsOf(model(cantileverWith(twin))), "are apart here: 2 and 3");
    assertEquals(
        "",
        omissionsOf(
            model(cantileverWith(twin + "JOINT MERGE NUMBER ASSIGNMENTS: Joint=3 MergeNumber=1"))));
  }

  @Test
  void nodesThatMoveEqually() throws IOException {
    Run run =
        with(
            TIP
                + """
        JOINT COORDINATES: Joint=3 XorR=9 Y=9 Z=9
        JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED: Joint=3 U1=1 U2=1 U3=500
        CONSTRAINT DEFINITIONS - EQUAL: Name=Q CoordSys=GLOBAL UZ=Yes
        JOINT CONSTRAINT ASSIGNMENTS: Joint=2 Constraint=Q
        JOINT CONSTRAINT ASSIGNMENTS: Joint=3 Constraint=Q
        """);
    assertExact(-10 / (-10 / TIP_DEFLECTION + 500), run.displacement(3, "uz"));
  }

  @Test
  void columnsKeepTheirBarsAndProfilesTheirShape() throws IOException {
    String column =
        cantileverWith(
                TIP
                    + """
        MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES: Material=C UnitWeight=25 E1=30000000 U12=0.2
        MATERIAL PROPERTIES 03B - CONCRETE DATA: Material=C Fc=20000 eFc=26000
        MATERIAL PROPERTIES 03E - REBAR DATA: Material=R Fy=400000 EffFy=440000
        REBAR SIZES: RebarID=20d Area=0.000314 Diameter=0.02
        REBAR SIZES: RebarID=8d Area=0.0000503 Diameter=0.008
        FRAME SECTION PROPERTIES 01 - GENERAL: SectionName=K Material=C Shape=Rectangular t3=0.5 t2=0.3 A2Mod=0 I3Mod=0.5
        FRAME SECTION PROPERTIES 02 - CONCRETE COLUMN: SectionName=K RebarMatL=R RebarMatC=R ReinfConfig=Rectangular Cover=0.03 NumBars3Dir=2 NumBars2Dir=4 BarSizeL=20d BarSizeC=8d SpacingC=0.15 NumCBars2=2 NumCBars3=3 ReinfType=Check
        """)
            .replace("AnalSect=\"Δοκός 1\"", "AnalSect=K");
    ModelFile model = model(column);
    var section = (ColumnSection) model.project().getSections().get(0);
    assertEquals(
        "8Φ20 2 Φ8/150 mm 300 mm 3",
        String.join(
            " ",
            section.getBars().text(),
            section.getBarsAlongB().toString(),
            section.getTies().text(),
            section.getB().toString(),
            "" + section.getLegsB()));
    assertClose(
        -10 * L * L * L / (3 * 0.5 * 3e7 * 0.3 * 0.125 / 12),
        finished(runFile(model)).displacement(2, "uz"),
        1e-6);

    ModelFile steel =
        model(
            cantileverWith(
                    TIP
                        + """
        MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES: Material=S UnitWeight=77 E1=210000000 U12=0.3
        MATERIAL PROPERTIES 03A - STEEL DATA: Material=S Fy=355000
        FRAME SECTION PROPERTIES 01 - GENERAL: SectionName=IPE300 Material=S Shape="I/Wide Flange" t3=0.3 t2=0.15 tf=0.0107 tw=0.0071 t2b=0.15 tfb=0.0107 Area=0.00538 TorsConst=2E-07 I33=8.356E-05 I22=6.04E-06 AS2=0.00213 AS3=0.0027
        """)
                .replace("AnalSect=\"Δοκός 1\"", "AnalSect=IPE300"));
    assertEquals("IPE300", ((SteelSection) steel.project().getSections().get(0)).getProfile());
    assertClose(
        -10 * L * (L * L / (3 * 2.1e8 * 8.356e-5) + 2.6 / (2.1e8 * 0.00213)),
        finished(runFile(steel)).displacement(2, "uz"),
        3e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      CONNECTIVITY - TENDON: Tendon=T JointI=1 JointJ=2 | the table CONNECTIVITY - TENDON was left out
      A TABLE OF A LATER VERSION: Key=1 | A TABLE OF A LATER VERSION was left out
      FRAME LOADS - TEMPERATURE: Frame=B LoadPat=L Temp=1 JtPattern=P | JtPattern=P
      FRAME RELEASE ASSIGNMENTS 1 - GENERAL: Frame=B M3J=Yes PartialFix=Yes | became fully released: B
      MATERIAL PROPERTIES 06 - DAMPING PARAMETERS: Material=M ModalRatio=0.05 VisMass=0 | ModalRatio=0.05
      JOINT LOADS - GROUND DISPLACEMENT: Joint=2 LoadPat=L U3=0.01 | a spring or no support, and that was left out: 2
      LOAD CASE DEFINITIONS: Case=PUSH Type=NonStatic | NonStatic were left out: PUSH
      COMBINATION DEFINITIONS: ComboName=C ComboType=SRSS CaseName=L | no sums or envelopes of linear static cases alone: C
      """)
  void whatIsLeftOutIsAWarningOfEveryRun(String rows, String listed) throws IOException {
    assertHas(runFile(model(cantileverWith(rows))).warnings().toString(), listed);
  }

  @Test
  void aLoadInAnInactiveFreedomIsWarnedOf() throws IOException {
    RunResults results =
        runFile(
            model(
                cantileverWith(
                    "ACTIVE DEGREES OF FREEDOM: UX=Yes UZ=Yes RY=Yes\nJOINT LOADS - FORCE: Joint=2 LoadPat=L F2=1")));
    assertHas(results.warnings().toString(), "it has loads in uy");
    assertExact(0, finished(results).displacement(2, "uy"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      JointJ=2 | JointJ=7 | m.s2k:9: error: Joint "7" is used here, but is not defined
      XorR=4 | XorR=4x | m.s2k:5: error: XorR: "4x" is not a usable number
      KN, m, C | KN, furlong, C | are not known units
      END TABLE DATA | '' | the file is cut short
      Joint=2 | Joint=1 | Joint "1" is given twice
      """)
  void aFaultNamesItsLine(String old, String wrong, String message) throws IOException {
    Path model = folder.resolve("new.antochi");
    Terminal terminal =
        Terminal.execute(
            "import",
            Files.writeString(folder.resolve("m.s2k"), CANTILEVER.replace(old, wrong)),
            "-o",
            model);
    assertEquals(2, terminal.status());
    assertHas(terminal.err(), message);
    assertFalse(Files.exists(model));
  }

  @Test
  void theBlocksOfVersionSeven() throws IOException {
    ModelFile model = model(KEYWORDS);
    assertEquals("", omissionsOf(model));
    Run run = finished(runFile(model));
    double deflection =
        TIP_DEFLECTION - 3 * Math.pow(L, 4) / (8 * EI_Y) - 5 * 6 * Math.pow(L, 3) / (48 * EI_Y);
    assertExact(2 * deflection, run.cell("static.displacements", "uz", "TWICE", 2));
    assertExact(2 * Math.PI * Math.sqrt(5 * TIP_DEFLECTION / -10), run.figure("MODAL", "T1"));
    assertExact(5 * 5, run.figure("E", "base_shear_Z"));
  }
}
