package org.nestbench.search.exact.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nestbench.core.InputException;
import org.nestbench.core.solve.Container;
import org.nestbench.core.solve.PieceType;
import org.nestbench.core.solve.Problem;
import org.nestbench.core.solve.SolverUnavailableException;

/**
 * Bounds the cost of any job by copies that keep each other off a sheet: a set of which no two can
 * share one, and the largest types, of which a sheet holds only a few.
 */
final class Crowding {
  private static final int MOST_TYPES = 200;
  private static final int COUNTED_TYPES = 4;
  private static final int MOST_TOGETHER = 12;

  /** A trial that takes longer counts as a fit. */
  private static final double SECONDS = 0.4;

  private final Fits fits;
  private final Problem problem;

  Crowding(Fits fits) {
    this.fits = fits;
    problem = fits.problem();
  }

  void prove() throws InputException, SolverUnavailableException {
    List<PieceType> types = problem.types();
    List<PieceType> loners = new ArrayList<>();
    long sheets = 0;
    for (PieceType type : types.subList(0, Math.min(MOST_TYPES, types.size()))) {
      boolean apart = true;
      for (int k = loners.size() - 1; k >= 0 && apart; k--) {
        apart = isRefuted(List.of(loners.get(k), type));
      }
      if (apart) {
        loners.add(type);
        sheets += sheetsFor(type);
        needs(sheets);
      } else if (type.index() < COUNTED_TYPES) {
        needs(sheetsFor(type));
      }
    }
  }

  /** How many sheets the copies of one type are proved to need. */
  private int sheetsFor(PieceType type) throws InputException, SolverUnavailableException {
    for (int count = 2; count <= Math.min(MOST_TOGETHER, type.demand()); count++) {
      if (isRefuted(Collections.nCopies(count, type))) {
        return (type.demand() + count - 2) / (count - 1);
      }
    }
    return 1;
  }

  private boolean isRefuted(List<PieceType> copies)
      throws InputException, SolverUnavailableException {
    int[] counts = new int[problem.types().size()];
    copies.forEach(type -> counts[type.index()]++);
    for (Container kind : fits.kinds()) {
      if (fits.context().shouldStop() || !fits.ask(kind, counts, false, SECONDS).isRefuted()) {
        return false;
      }
    }
    return true;
  }

  /** Sheets with locked pieces are used in any case; the others are at best the cheapest. */
  private void needs(long sheets) {
    List<Container> kinds = new ArrayList<>(fits.kinds());
    kinds.sort(
        Comparator.comparing((Container kind) -> !kind.isRequired())
            .thenComparingDouble(Container::cost));
    long left = sheets;
    double cost = 0;
    for (Container kind : kinds) {
      long taken = kind.isRequired() ? 1 : Math.max(0, Math.min(left, kind.stock()));
      cost += taken * kind.cost();
      left -= taken;
    }
    fits.context().scoreboard().proveCost(problem.instance().area(), cost);
  }
}
