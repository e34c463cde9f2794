package org.nestbench.ui.runs;

/**
 * The best length, or on sheets material or cost, and its bound at one moment of a run; NaN while
 * there is none.
 */
public record Sample(double seconds, double length, double bound) {}
