package org.nestbench.io.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Rotations;
import org.nestbench.core.support.Overrides;

class PartsListTest extends FileFixture {
  @BeforeEach
  void drawParts() throws Exception {
    Files.createDirectory(folder.resolve("Parts"));
    file("Parts/Lid.svg", square(10, "mm"));
    file("inch.svg", square(1, "in"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file,quantity,angles,mirror\nParts/Lid.svg,3,\"0,90\",yes\n",
        "Order 17, urgent;;;\n;;;\nFILE;Qty.;Angles (°);Mirror?\n\nparts\\LID.SVG;3,0;0,90;WAHR\n;;;\nTotal;3;;\n",
        "sep=;\n Mirror ; Notes; Rotation ; Quantity ; File name\nx;5\" wide;0°/90°; 3 ;Parts/Lid\n",
        "file\tquantity\tangles\tmirror\nParts/Lid.svg\t3\t0, 90\t1\ninch.svg\t0\n",
        "Parts/Lid.svg,3.00E+00,0 90,true",
        "# cut list\npart,count,angles,mirror\nParts/Lid.svg,1,0;90,y\nParts/Lid.svg,2,0;90,y\n"
      })
  void spreadsheetsAgree(String list) throws Exception {
    Instance job = instance("list.csv", list);
    assertEquals(1, job.pieces().size());
    Piece lid = job.pieces().get(0);
    assertEquals(3, lid.demand());
    assertEquals(Rotations.of(0, 90), lid.rotations());
    assertTrue(lid.allowMirror());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"22,5|22.5", "0 22,5 45|0,22.5,45", "90,00|90", "0,90,180|0,90,180", "Any|any"})
  void aCommaSeparatesAnglesOrDecimals(String cell, String meant) throws Exception {
    Instance job = instance("list.csv", "file;angles\ninch.svg;" + cell);
    assertEquals(Overrides.parseRotations(meant), job.pieces().get(0).rotations());
  }

  @Test
  void filesInDifferentUnitsBecomeOneJob() throws Exception {
    Instance job = instance("list.csv", "file,quantity,name\nParts/Lid.svg,2,top\ninch.svg,1,\n");
    assertEquals(200 + 25.4 * 25.4, job.area(), 1e-9);
    assertEquals(List.of("top", "inch"), job.pieces().stream().map(Piece::name).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          inch.svg,2.5 | line 2: the quantity must be a whole number
          inch.svg,1.000 | thousands or decimals
          inch.svg,2000000 | limit
          inch.svg,1,0.9 | took for a number
          inch.svg,1,0,maybe | mirror must be yes or no
          inch.svg,1,0,90,no | put a list of angles in quotes
          gone.svg,1 | gone.svg: no such file
          list.csv,1 | cannot name a parts list
          ,4 | no file
          inch.svg,"1 | quotation mark
          """)
  void aFaultIsNamed(String row, String cause) {
    assertRefused(cause, () -> instance("list.csv", "file,quantity,angles,mirror\n" + row));
  }
}
