package org.nestbench.search.heuristic;

import java.util.List;
import java.util.stream.IntStream;
import org.nestbench.search.heuristic.job.Effort;

/**
 * Explores both from the greedy start and from a proposal, until it is plain which deserves the
 * time: a pattern is often a dead end, and the search on its own may overtake it late.
 */
final class Race {
  /** Of what is left of the run when a trial begins. */
  private static final double TRIAL = 0.1;

  private static final int MOST_TRIALS = 3;

  /** The share of its length that a search may still gain after one trial, besides its trend. */
  private static final double HOPE = 0.025;

  /** It may gain so many times as much as in the last half of the trial. */
  private static final double TREND = 3;

  /** A trial that gains less than this share of the length has gained nothing. */
  private static final double STALLED = 1e-4;

  private final Track track;
  private final List<Batch> own;
  private List<Batch> rival = List.of();

  /** The track's batches are the search's own. */
  Race(Track track) {
    this.track = track;
    own = track.batches();
  }

  /** Runs the trials, and leaves the track with the batches that should go on. */
  void against(Sections proposal, Effort effort) {
    double hoped = hopeAfter(1);
    rival = proposal.batches(track.length() * (1 - HOPE / 2), effort);
    for (int trial = 1; !rival.isEmpty(); trial++) {
      track.turnTo(rival);
      List<Batch> gaining = gainingInTrial();
      track.attendTo(gaining.isEmpty() ? rival : gaining);
      boolean ahead = track.length() < track.lengthOf(own);
      if (track.length() < hoped || ahead && !gaining.isEmpty() && trial == MOST_TRIALS) {
        return;
      }
      track.turnTo(own);
      if (!ahead || gaining.isEmpty()) {
        return;
      }
      hoped = hopeAfter(trial + 1);
    }
  }

  /** The batches that are shorter by now. */
  List<Batch> leader() {
    return !rival.isEmpty() && track.lengthOf(rival) < track.lengthOf(own) ? rival : own;
  }

  /** Runs a trial, and tells about the least length that the rest of the run may bring. */
  private double hopeAfter(int trial) {
    track.work(TRIAL / 2, Shortener::explore);
    double halfway = track.length();
    track.work(TRIAL / 2, Shortener::explore);
    return track.length() * (1 - HOPE / trial) - TREND * (halfway - track.length());
  }

  private List<Batch> gainingInTrial() {
    List<Batch> batches = track.batches();
    double[] before = batches.stream().mapToDouble(batch -> batch.best().length()).toArray();
    track.work(TRIAL, Shortener::explore);
    return IntStream.range(0, before.length)
        .filter(k -> batches.get(k).best().length() < before[k] * (1 - STALLED))
        .mapToObj(batches::get)
        .toList();
  }
}
