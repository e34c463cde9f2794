package org.nestbench.ui.views.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class AxisTest {
  @Test
  void aLowChartStillHasTheTwoMarksThatGiveItsScale() {
    assertEquals(List.of(8.0, 10.0, 12.0, 14.0), Axis.around("length", 7.2, 14).ticks(3));
  }
}
