package org.nestbench.search.heuristic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.nestbench.search.heuristic.job.Effort;
import org.nestbench.search.heuristic.job.Extent;
import org.nestbench.search.heuristic.job.Job;
import org.nestbench.search.heuristic.job.Nest;
import org.nestbench.search.heuristic.job.Place;
import org.nestbench.search.heuristic.job.Tolerances;

/**
 * Makes batches of a proposed nest by what fits together. The nest falls into sections wherever a
 * straight cut crosses the strip. The dense ones stay as they are. The loose ones, which are the
 * seams, the end and the blocks that did not turn out well, are nested anew together.
 */
final class Sections {
  /** Dense sections are joined into batches of at least so many pieces. */
  private static final int FEWEST_JOINED = 150;

  /** Fewer loose pieces than this can do nothing by themselves. */
  private static final int FEWEST_LOOSE = 16;

  /** A section is a block if one kind has this share of its area. */
  private static final double PURE = 0.8;

  /** A block may waste this many times the usual: its part would spoil a mix as well. */
  private static final double AWKWARD = 1.6;

  /** Places that begin at x = 0. */
  private record Section(List<Place> places, double length) {}

  private final Job job;
  private final double spacing;
  private final List<Section> sections = new ArrayList<>();

  Sections(Job job, Nest nest, double spacing) {
    this.job = job;
    this.spacing = spacing;
    List<Place> places = new ArrayList<>();
    for (int piece = 0; piece < job.count(); piece++) {
      places.add(nest.place(piece));
    }
    places.sort(Comparator.comparingDouble(place -> place.x() + bodyOf(place).minX()));
    int first = 0;
    double start = 0;
    double end = 0;
    for (int k = 0; k < places.size(); k++) {
      Place place = places.get(k);
      Extent body = bodyOf(place);
      if (k > 0 && place.x() + body.minX() >= end + spacing - Tolerances.TOUCH) {
        add(places.subList(first, k), start, end);
        first = k;
        start = place.x() + body.minX();
      }
      end = Math.max(end, place.x() + body.maxX());
    }
    add(places.subList(first, places.size()), start, end);
  }

  private Extent bodyOf(Place place) {
    return job.bodyOf(place.form(), place.tilt());
  }

  private void add(List<Place> places, double start, double end) {
    sections.add(new Section(places.stream().map(at -> at.shifted(-start)).toList(), end - start));
  }

  /**
   * None if the effort ends first.
   *
   * @param usual the length that the search can be expected to reach on its own
   */
  List<Batch> batches(double usual, Effort effort) {
    List<Section> dense = new ArrayList<>();
    List<Section> loose = new ArrayList<>();
    for (Section section : sections) {
      (isDense(section, 1 - job.area() / usual / (job.width() + spacing)) ? dense : loose)
          .add(section);
    }
    if (dense.isEmpty() || countOf(loose) < FEWEST_LOOSE) {
      return joined(sections);
    }
    Batch asProposed = batchOf(loose);
    List<Batch> anew = Split.firstBatches(job.with(asProposed.pieces()), effort);
    if (anew.isEmpty()) {
      return anew;
    }
    List<Batch> batches = joined(dense);
    boolean keep = anew.size() == 1 && asProposed.best().length() < Split.lengthOf(anew, spacing);
    batches.addAll(keep && anew.get(0).repeats() == 1 ? List.of(asProposed) : anew);
    return batches;
  }

  private boolean isDense(Section section, double usualWaste) {
    Map<Integer, Double> areas = new TreeMap<>();
    section
        .places()
        .forEach(at -> areas.merge(kindOf(at), job.kinds()[kindOf(at)].area(), Double::sum));
    DoubleSummaryStatistics byKind =
        areas.values().stream().mapToDouble(area -> area).summaryStatistics();
    double waste = 1 - byKind.getSum() / (section.length() + spacing) / (job.width() + spacing);
    return waste < usualWaste * (byKind.getMax() > PURE * byKind.getSum() ? AWKWARD : 1);
  }

  private List<Batch> joined(List<Section> row) {
    List<Batch> batches = new ArrayList<>();
    int left = countOf(row);
    for (int first = 0, past = 1, count = 0; past <= row.size(); past++) {
      count += row.get(past - 1).places().size();
      if (count == left || count >= FEWEST_JOINED && left - count >= FEWEST_JOINED) {
        batches.add(batchOf(row.subList(first, past)));
        first = past;
        left -= count;
        count = 0;
      }
    }
    return batches;
  }

  private Batch batchOf(List<Section> row) {
    List<Place> places = new ArrayList<>();
    double start = 0;
    for (Section section : row) {
      for (Place place : section.places()) {
        places.add(place.shifted(start));
      }
      start += section.length() + spacing;
    }
    return Batch.of(job, 1, places);
  }

  private int kindOf(Place place) {
    return job.forms()[place.form()].kind();
  }

  private static int countOf(List<Section> row) {
    return row.stream().mapToInt(section -> section.places().size()).sum();
  }
}
