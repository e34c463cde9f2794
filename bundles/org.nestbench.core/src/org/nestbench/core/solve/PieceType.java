package org.nestbench.core.solve;

import java.util.List;

/**
 * The pieces that have the same variants, and so can stand in for each other.
 *
 * @param index for {@link Problem#type}; its place in {@link Problem#types()} unless it is a filler
 * @param area of one copy, with holes filled if they are barred
 * @param variants distinct, and each fits the strip or the box of some sheet; at least one
 */
public record PieceType(int index, int demand, double area, List<Variant> variants) {
  public PieceType {
    variants = List.copyOf(variants);
  }
}
