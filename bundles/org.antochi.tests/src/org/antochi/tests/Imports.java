package org.antochi.tests;

import static org.antochi.tests.Models.finished;
import static org.antochi.tests.Models.runFile;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antochi.model.assessment.Omission;
import org.antochi.model.file.ModelFile;

/** Imports files through the command line, and runs what comes of them. */
final class Imports {
  /**
   * A cantilever of 4 m along X, without shear deformation: EA = 2e6 kN, EI33 = 4e4, EI22 = 2e4 and
   * GJ = 8e3 kNm².
   */
  static final String CANTILEVER =
      """
      File C:\\model.s2k was saved on m/d/yy at h:mm:ss

      TABLE:  "JOINT COORDINATES"
         Joint=1   CoordSys=GLOBAL   CoordType=Cartesian   XorR=0   Y=0   Z=0
         Joint=2   CoordSys=GLOBAL   CoordType=Cartesian   XorR=4   Y=0 _
              Z=0

      TABLE:  "CONNECTIVITY - FRAME"
         Frame=B   JointI=1   JointJ=2   IsCurved=No

      TABLE:  "FRAME SECTION ASSIGNMENTS"
         Frame=B   AnalSect="Δοκός 1"   MatProp=Default

      TABLE:  "FRAME SECTION PROPERTIES 01 - GENERAL"
         SectionName="Δοκός 1"   Material=M   Shape=General   t3=0.4   t2=0.2   Area=0.01   TorsConst=0.0001   I33=0.0002   I22=0.0001   AS2=0   AS3=0

      TABLE:  "MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES"
         Material=M   UnitWeight=80   UnitMass=10   E1=200000000   G12=80000000   U12=0.25   A1=1E-05

      TABLE:  "JOINT RESTRAINT ASSIGNMENTS"
         Joint=1   U1=Yes   U2=Yes   U3=Yes   R1=Yes   R2=Yes   R3=Yes

      TABLE:  "LOAD PATTERN DEFINITIONS"
         LoadPat=L   DesignType=Other   SelfWtMult=0

      TABLE:  "LOAD CASE DEFINITIONS"
         Case=L   Type=LinStatic   InitialCond=Zero

      TABLE:  "CASE - STATIC 1 - LOAD ASSIGNMENTS"
         Case=L   LoadType="Load pattern"   LoadName=L   LoadSF=1

      TABLE:  "PROGRAM CONTROL"
         ProgramName=SAP2000   Version=25.0.0   CurrUnits="KN, m, C"

      END TABLE DATA
      """;

  /** The same cantilever in the blocks of version 7, with loads, a spectrum and a combination. */
  static final String KEYWORDS =
      """
      ; a comment
      SYSTEM
        DOF=UX,UZ,RY  LENGTH=cm  FORCE=KN  PAGE=SECTIONS
      JOINT
        1  X=0  Y=0  Z=0
        2  X=400
      RESTRAINT
        ADD=1  DOF=U1,U2,U3,R1,R2,R3
      MASS
        ADD=2  U3=.05
      MATERIAL
        NAME=M  IDES=N
          T=0  E=20000  U=.25  A=.00001
      FRAME SECTION
        NAME=S MAT=M SH=G T=40,20 A=100 J=10000 I=20000,10000 AS=0,0
      FRAME
        B  J=1,2  SEC=S  NSEG=4  ANG=0
      LOAD
        NAME=L  CSYS=0
          TYPE=FORCE
            ADD=2  UZ=-10
          TYPE=DISTRIBUTED SPAN
            ADD=B  RD=0,1  UZ=-.03,-.03
          TYPE=CONCENTRATED SPAN
            ADD=B  RD=.5  U2=-6
      MODE
        TYPE=EIGEN  N=1  TOL=.00001
      FUNCTION
        NAME=FLAT  DT=0  NPL=1  PRINT=Y
          0  .5
          3  .5
      SPEC
        NAME=E  MODC=CQC  ANG=0  DAMP=.05
          ACC=U3  FUNC=FLAT  SF=1000
      COMBO
        NAME=TWICE
          LOAD=L  SF=2
      END
      """;

  /** A portal of 6 m by 3 m in mm, with a post under the middle of its beam, a roof and a note. */
  static final String DRAWING =
      ("0|SECTION|2|HEADER|9|$INSUNITS|70|4|0|ENDSEC|0|SECTION|2|ENTITIES"
              + "|0|LINE|8|Στύλοι|10|0|20|0|30|0|11|0|21|0|31|3000"
              + "|0|LINE|8|Στύλοι|10|3000|20|0|30|0|11|3000|21|0|31|3000"
              + "|0|LINE|8|Στύλοι|10|6000|20|0|30|0|11|6000.5|21|0|31|3000"
              + "|0|LWPOLYLINE|8|Beams|90|2|70|0|38|0|10|0|20|3000|10|6000|20|3000|210|0|220|-1|230|0"
              + "|0|3DFACE|8|Roof|10|0|20|0|30|3000|11|0|21|2000|31|3000|12|3000|22|2000|32|3000|13|3000|23|0|33|3000"
              + "|0|ARC|8|Roof|10|0|20|0|40|5|0|TEXT|8|Notes|1|a note|0|ENDSEC|0|EOF|")
          .replace('|', '\n');

  private Imports() {}

  /** The cantilever with more tables. Each line is a table's name, a colon and a row. */
  static String cantileverWith(String rows) {
    return CANTILEVER.replace(
        "END TABLE DATA",
        rows.replaceAll("(?m)^([^:\n]+): ", "TABLE:  \"$1\"\n   ") + "\nEND TABLE DATA");
  }

  static ModelFile modelOf(Path file, Path folder, String... options) throws IOException {
    Path model = Files.createTempDirectory(folder, "import").resolve("model.antochi");
    Terminal terminal =
        Terminal.execute(
            Stream.concat(Stream.of("import", file, "-o", model), Stream.of(options)).toArray());
    assertEquals(0, terminal.status(), terminal.err());
    return ModelFile.read(model);
  }

  static Run runOf(Path file, Path folder) throws IOException {
    return finished(runFile(modelOf(file, folder)));
  }

  static String omissionsOf(ModelFile model) {
    return model.project().getOmissions().stream()
        .map(Omission::getWhat)
        .collect(Collectors.joining("\n"));
  }

  static void assertHas(String text, String part) {
    assertTrue(text.contains(part), text);
  }
}
