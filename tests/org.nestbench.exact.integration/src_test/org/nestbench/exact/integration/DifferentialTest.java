package org.nestbench.exact.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.PoseChoice;
import org.nestbench.core.Status;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.core.support.Leeway;
import org.nestbench.formulation.nfpcm.NfpCmNoCuts;
import org.nestbench.geometry.Pose;
import org.nestbench.mip.method.FormulationMethod;
import org.nestbench.mip.testkit.RandomInstances;
import org.nestbench.search.exact.ExactMethod;
import org.nestbench.solver.scip.ScipSolver;

/**
 * Optima with all rules on, against those with all off, of a MIP, and known by construction. {@code
 * -Dnestbench.exact.seeds=0-999} is the long run.
 */
class DifferentialTest {
  private static final double GAP = Leeway.GAP;
  private static final SolveOptions ALL_RULES =
      SolveOptions.defaults().withThreads(1).withGap(GAP).withTimeLimit(600);
  private static final SolveOptions NO_RULES = ALL_RULES.withParameter("rules", "none");
  private static final SolveMethod EXACT = new ExactMethod();
  private static final SolveMethod MIP =
      new FormulationMethod(new NfpCmNoCuts(), List.of(), List.of(new ScipSolver()));

  static LongStream seeds() {
    String[] range = System.getProperty("nestbench.exact.seeds", "0-24").split("-");
    return LongStream.rangeClosed(Long.parseLong(range[0]), Long.parseLong(range[1]));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aMipFindsTheSameOptimum(long seed) throws Exception {
    Instance job = RandomInstances.small(seed);
    double optimum = optimum(job, ALL_RULES);
    assertSame(optimum, optimum(job, NO_RULES));
    Result mip = Run.solve(job, MIP, ALL_RULES.withGap(1e-4).withParameter("cuts", "none"));
    assertEquals(Status.OPTIMAL, mip.status());
    assertEquals(optimum, mip.solution().orElseThrow().length(), 1.1e-4 * optimum);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noRuleChangesTheOptimumOfSixPieces(long seed) throws Exception {
    Instance job = RandomInstances.intricate(seed);
    assertSame(optimum(job, NO_RULES), optimum(job, ALL_RULES.withThreads(3)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noRuleChangesTheOptimumWithNearlyParallelEdges(long seed) throws Exception {
    Instance job = Jobs.shaken(seed);
    Result plain = Run.solve(job, EXACT, NO_RULES);
    Result pruned = Run.solve(job, EXACT, ALL_RULES);
    // Where a fit needs about all of the tolerance, bound and layout may not meet.
    assertSame(plain.lowerBound(), pruned.lowerBound());
    assertSame(plain.solution().orElseThrow().length(), pruned.solution().orElseThrow().length());
    assertTrue(pruned.status() == Status.OPTIMAL || Jobs.isShakenByTheTolerance(seed));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noRuleChangesTheOptimumWithPoses(long seed) throws Exception {
    Instance job = Jobs.withPoses(RandomInstances.small(seed), seed);
    assertSame(optimum(job, NO_RULES), optimum(job, ALL_RULES.withThreads(2)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void orderingCopiesAndFlipsLosesNoOptimum(long seed) throws Exception {
    Instance fixed = Jobs.withCopies(seed);
    Instance job = fixed.copies() <= 5 && seed % 2 == 0 ? Jobs.withPoses(fixed, seed) : fixed;
    String unordered = "boxes,slants,learning";
    double optimum = optimum(job, ALL_RULES.withParameter("rules", unordered));
    assertSame(optimum, optimum(job, ALL_RULES));
    String one = seed % 4 < 2 ? ",copies" : ",flips";
    assertSame(optimum, optimum(job, ALL_RULES.withParameter("rules", unordered + one)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theOptimumWithPosesIsTheLeastOverAllWaysToFixThem(long seed) throws Exception {
    Instance job = Jobs.withPoses(RandomInstances.small(seed), seed);
    List<Piece> singles = new ArrayList<>();
    for (Piece piece : job.pieces()) {
      for (int copy = 0; copy < piece.demand() && singles.size() < 3; copy++) {
        singles.add(piece.withId(singles.size()).withDemand(1));
      }
    }
    Instance three = job.withPieces(singles);
    assertSame(leastOverPoses(three, 0), optimum(three, ALL_RULES));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aJigsawIsPutTogether(long seed) throws Exception {
    Instance job = Jobs.jigsaw(seed, 5 + (int) (seed % 3), seed % 2 == 1);
    assertSame(Jobs.JIGSAW_LENGTH * job.width(), optimum(job, ALL_RULES));
    Instance small = Jobs.jigsaw(seed, 4, seed % 2 == 1);
    assertSame(Jobs.JIGSAW_LENGTH * small.width(), optimum(small, NO_RULES));
  }

  private static double leastOverPoses(Instance job, int fixed) throws Exception {
    if (fixed == job.pieces().size()) {
      return optimum(job.withoutRotation(), ALL_RULES);
    }
    double least = Double.POSITIVE_INFINITY;
    Piece piece = job.pieces().get(fixed);
    for (Pose pose : PoseChoice.fitting(piece, job)) {
      List<Piece> pieces = new ArrayList<>(job.pieces());
      pieces.set(fixed, piece.withShape(piece.shape().posed(pose)));
      least = Math.min(least, leastOverPoses(job.withPieces(pieces), fixed + 1));
    }
    return least;
  }

  /** A warning would mean a doubt or a refuted bound. */
  private static double optimum(Instance job, SolveOptions options) throws Exception {
    Solved solved = Solved.by(EXACT, job, options);
    assertTrue(solved.warnings().isEmpty() && solved.isOptimal(), () -> job.name() + solved);
    return solved.length();
  }

  private static void assertSame(double expected, double actual) {
    assertEquals(expected, actual, 2 * GAP * expected);
  }
}
