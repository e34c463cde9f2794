package org.nestbench.core;

/**
 * What is claimed of a layout on sheets. The bounds hold for all layouts that place at least as
 * much area of required copies.
 *
 * @param costBound 0 when nothing is known
 * @param material the area of the sheets less the offcut, in units of the largest kind of sheet
 * @param materialBound not a number unless all kinds of sheet have the same area and price
 * @param unplaced the number of required copies that are missing
 * @param extra the number of copies beyond the demands
 */
public record SheetFigures(
    double cost,
    double costBound,
    double material,
    double materialBound,
    long unplaced,
    long extra) {
  /** The figures of a layout of which nothing is proved. */
  public static SheetFigures of(Score score) {
    return new SheetFigures(
        score.cost(), 0, score.material(), Double.NaN, score.unplaced(), score.extra());
  }

  /** That of the material if it has a bound, else that of the cost. */
  public double gap() {
    return Double.isNaN(materialBound)
        ? Solution.gap(cost, costBound)
        : Solution.gap(material, materialBound);
  }
}
