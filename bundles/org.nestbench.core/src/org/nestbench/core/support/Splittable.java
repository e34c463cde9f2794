package org.nestbench.core.support;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.nestbench.core.InputException;
import org.nestbench.core.solve.SolveMethod;

/**
 * A method whose proof can be cut into parts. Each is a {@link Checkpoints checkpoint}, which a run
 * of the method works off. Cutting and merging are runs too.
 */
public interface Splittable {
  /**
   * How a proof is to be cut.
   *
   * @param folder a new one, which gets the parts
   * @param parts at most
   * @param searchSeconds for a layout and a bound, before the cut
   * @param checkpoint whose open subtrees are cut, in place of the whole proof
   */
  record Order(Path folder, int parts, double searchSeconds, Optional<Path> checkpoint) {}

  /**
   * How one was cut.
   *
   * @param certified whether the parts keep their steps, for a certificate
   */
  record Terms(double gap, boolean certified, List<Path> parts) {}

  SolveMethod splitter(Order order);

  Terms termsOf(Path folder) throws InputException;

  /** Gives the best layout of all parts and what they prove together, without any search. */
  SolveMethod merger(Path folder);
}
