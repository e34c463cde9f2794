package org.nestbench.search.heuristic;

import java.util.List;
import java.util.function.BiConsumer;
import org.nestbench.search.heuristic.job.Effort;

/** The batches of a strip that the threads work on. The run hears of their progress. */
final class Track {
  private final Workforce workforce;
  private final Exchange exchange;
  private final Pacer pacer;
  private final double spacing;
  private List<Batch> batches = List.of();

  /** Those of them that get time. */
  private List<Batch> busy = List.of();

  Track(Workforce workforce, Exchange exchange, Pacer pacer, double spacing) {
    this.workforce = workforce;
    this.exchange = exchange;
    this.pacer = pacer;
    this.spacing = spacing;
  }

  List<Batch> batches() {
    return batches;
  }

  void turnTo(List<Batch> others) {
    if (!batches.isEmpty()) {
      trade();
    }
    batches = others;
    busy = others;
  }

  /** Leaves the other batches as they are, until the next turn. */
  void attendTo(List<Batch> some) {
    busy = some;
  }

  double length() {
    return lengthOf(batches);
  }

  double lengthOf(List<Batch> some) {
    return Split.lengthOf(some, spacing);
  }

  /** Spends a share of what is left of the run. */
  void work(double share, BiConsumer<Shortener, Effort> way) {
    workforce.shorten(busy, share, way, () -> pacer.ifDue(this::trade));
  }

  void trade() {
    exchange.trade(batches);
  }
}
