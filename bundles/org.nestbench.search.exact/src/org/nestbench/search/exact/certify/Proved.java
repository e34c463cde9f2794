package org.nestbench.search.exact.certify;

import java.util.Optional;

/**
 * A bound as a checkpoint has it, with its proof if a certificate may be asked for.
 *
 * @param statement the packed lines between the bound and the steps
 */
public record Proved(double bound, byte[] statement, Optional<Mark> steps) {}
