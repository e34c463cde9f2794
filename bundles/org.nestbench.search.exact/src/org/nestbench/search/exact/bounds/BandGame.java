package org.nestbench.search.exact.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.nestbench.certificate.WeightedBands;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Problem;
import org.nestbench.search.exact.bounds.Bands.Place;

/**
 * Looks for weights of the bands under which the pieces weigh most, wherever they lie. It is a
 * zero-sum game, played by regret matching. Any weights give a valid bound, so only its strength
 * depends on how well the game is played.
 */
final class BandGame {
  /** A piece type, which looks for its lightest places. */
  private record Player(int demand, Place[] places, double[] regrets, double[] costs) {}

  private final Bands bands;
  private final BooleanSupplier stop;
  private final List<Player> players = new ArrayList<>();

  /** Scaled so that a strip of breadth 1 weighs 1. */
  private final double[] weights;

  private final double[] regrets;
  private final double[] loads;

  /** The later a round, the more its weights count here. */
  private final double[] weightSums;

  private int rounds;

  BandGame(Problem problem, Bands bands, BooleanSupplier stop) {

    this.bands = bands;
    this.stop = stop;
    weights = new double[bands.count];
    regrets = new double[bands.count];
    loads = new double[bands.count];
    weightSums = new double[bands.count];
    Arrays.fill(weights, 1 / (bands.extent + bands.spacing));
    for (PieceType type : problem.types()) {
      Place[] places = placesOf(type);
      players.add(
          new Player(type.demand(), places, new double[places.length], new double[places.length]));
    }
  }

  int rounds() {
    return rounds;
  }

  /** Plays one round, and returns about how many multiplications it took. */
  long play() {
    Arrays.fill(loads, 0);
    long work = 0;
    for (Player player : players) {
      work += move(player);
    }
    double mean = 0;
    for (int band = 0; band < bands.count; band++) {
      mean += loads[band] * weights[band];
    }
    for (int band = 0; band < bands.count; band++) {
      regrets[band] = Math.max(0, regrets[band] + loads[band] / bands.sizeOf(band) - mean);
    }
    double capacity = capacityUnder(regrets);
    rounds++;
    for (int band = 0; band < bands.count; band++) {
      weights[band] = capacity > 0 ? regrets[band] / capacity : weights[band];
      weightSums[band] += weights[band] * rounds * rounds;
    }
    return work;
  }

  /** After a round: the best weights so far. */
  WeightedBands result() {
    return bands.weighted(weightSums);
  }

  /** The weighted area of a strip of breadth 1. */
  private double capacityUnder(double[] bandWeights) {
    double capacity = 0;
    for (int band = 0; band < bands.count; band++) {
      capacity += bandWeights[band] * bands.sizeOf(band);
    }
    return capacity;
  }

  /** Shifts a type towards the places that have been lighter than its mix, and loads the bands. */
  private long move(Player player) {
    Place[] places = player.places();
    double[] shares = player.regrets();
    double[] costs = player.costs();
    double mixCost = 0;
    double mixSize = 0;
    double allCosts = 0;
    long work = 0;
    for (int k = 0; k < places.length; k++) {
      costs[k] = places[k].weigh(weights);
      mixCost += shares[k] * costs[k];
      mixSize += shares[k];
      allCosts += costs[k];
      work += places[k].areas().length;
    }
    // Without regrets, as at the start, the mix is even.
    double mean = mixSize > 0 ? mixCost / mixSize : allCosts / places.length;
    double total = 0;
    for (int k = 0; k < places.length; k++) {
      double regret = shares[k] + mean - costs[k];
      shares[k] = regret > 0 ? regret : 0;
      total += shares[k];
    }
    for (int k = 0; k < places.length; k++) {
      double copies = player.demand() * (total > 0 ? shares[k] / total : 1.0 / places.length);
      double[] areas = places[k].areas();
      for (int band = 0; copies > 0 && band < areas.length; band++) {
        loads[places[k].first() + band] += copies * areas[band];
      }
    }
    return 2 * work;
  }

  private Place[] placesOf(PieceType type) {
    return type.variants().stream()
        .takeWhile(variant -> !stop.getAsBoolean())
        .filter(bands::fits)
        .flatMap(variant -> Arrays.stream(bands.likelyPlacesOf(bands.profileOf(variant))))
        .toArray(Place[]::new);
  }
}
