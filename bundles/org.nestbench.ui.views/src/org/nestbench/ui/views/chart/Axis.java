package org.nestbench.ui.views.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** A range of values, with round numbers to mark on it. */
public record Axis(String title, double low, double high, boolean logarithmic) {
  private static final double PADDING = 0.06;

  /** A round step is at most 2.5 times the least, so a fifth of the range gives two marks. */
  private static final int ALWAYS_TWO = 5;

  /** A linear axis with a little room around these values. */
  public static Axis around(String title, double least, double most) {
    double span = most - least > 1e-6 * most ? most - least : Math.max(1e-9, most);
    return new Axis(title, least - PADDING * span, most + PADDING * span, false);
  }

  /** 0 at the low end, 1 at the high end. */
  double fraction(double value) {
    return logarithmic
        ? Math.log(value / low) / Math.log(high / low)
        : (value - low) / (high - low);
  }

  /** At most about {@code most} marks, but the two that it takes to read a linear scale. */
  List<Double> ticks(int most) {
    List<Double> ticks = new ArrayList<>();
    if (logarithmic) {
      double factor = Math.pow(2, Math.ceil(Math.log(high / low) / Math.log(2) / most));
      for (double tick = low; tick <= high; tick *= factor) {
        ticks.add(tick);
      }
    } else {
      double step = roundStep((high - low) / most);
      for (long i = (long) Math.ceil(low / step); i * step <= high; i++) {
        ticks.add(i * step);
      }
      if (ticks.size() < 2 && most < ALWAYS_TWO) {
        return ticks(most + 1);
      }
    }
    return ticks;
  }

  private static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power
        * DoubleStream.of(1, 2, 5).filter(factor -> factor * power >= least).findFirst().orElse(10);
  }
}
