package org.nestbench.search.heuristic.job;

/**
 * What identical pieces share. Their forms are numbered consecutively in the job. An obstacle is a
 * kind too, and comes after those of the single pieces.
 *
 * @param marginal the outline with the margin in place of half the spacing, if there are barriers
 * @param barrier whether it is an obstacle that pieces keep their marginal outlines out of
 * @param area the outline's area
 * @param size the side of a square as large as the outline's convex hull
 * @param formCount of those forms that are its type's variants
 * @param hull the convex hull of the piece itself, as x, y pairs
 */
public record Kind(
    Outline outline,
    Outline marginal,
    boolean barrier,
    double area,
    double size,
    int firstForm,
    int formCount,
    Angles angles,
    double[] hull) {
  /** A form for the search to try, for sixteen random bits. */
  public int drawForm(int bits) {
    return firstForm + angles.draw(bits);
  }

  Kind upright() {
    return new Kind(
        outline, marginal, barrier, area, size, firstForm, formCount, angles.upright(), hull);
  }

  /** The outline that must not overlap the other kind's. */
  public Outline outlineAgainst(Kind other) {
    return other.barrier ? marginal : outline;
  }
}
