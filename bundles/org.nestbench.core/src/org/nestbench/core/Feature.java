package org.nestbench.core;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a job may have beyond pieces on a plain strip. A service lists those that it supports, so
 * that none is dropped silently. Later releases may add more.
 */
public enum Feature {
  /** Kinds of sheet of any outline, with holes, stock and cost; layouts that lack copies. */
  SHEETS("sheets"),
  /** Zones on the strip or a sheet, and the pieces' least qualities. */
  ZONES("zones"),
  LOCKED("locked pieces"),
  EXTRA("extra copies"),
  TILT("tilt");

  private final String title;

  Feature(String title) {
    this.title = title;
  }

  /** Those that the job has and a service lacks. */
  public static Set<Feature> unsupported(Instance instance, Set<Feature> supported) {
    Set<Feature> lacking = EnumSet.allOf(Feature.class);
    lacking.removeIf(feature -> supported.contains(feature) || !feature.isIn(instance));
    return lacking;
  }

  /** Refuses, by name, what a method lacks for a job. */
  public static void require(Instance instance, Set<Feature> supported, String method)
      throws InputException {
    Set<Feature> lacking = unsupported(instance, supported);
    if (!lacking.isEmpty()) {
      throw new InputException(
          "the method " + method + " does not support " + titlesOf(lacking) + "; choose another");
    }
  }

  /** For messages, between commas. */
  public static String titlesOf(Set<Feature> features) {
    return features.stream().map(feature -> feature.title).collect(Collectors.joining(", "));
  }

  public boolean isIn(Instance job) {
    return switch (this) {
      case SHEETS -> job.hasSheets();
      case ZONES ->
          !job.zones().isEmpty()
              || job.sheets().stream().anyMatch(sheet -> !sheet.zones().isEmpty());
      case LOCKED -> !job.lockedCounts().isEmpty();
      case EXTRA -> job.pieces().stream().anyMatch(piece -> piece.extra() != 0);
      case TILT -> job.pieces().stream().anyMatch(piece -> piece.tilt() != 0);
    };
  }
}
