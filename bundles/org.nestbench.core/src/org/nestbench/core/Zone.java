package org.nestbench.core;

import java.util.Map;
import org.nestbench.geometry.Shape;

/**
 * A part of a strip or sheet that is of lesser quality.
 *
 * @param quality 0 bars every piece
 * @param shape in the coordinates of its strip or sheet
 * @param extras what the file held beyond this, as JSON text by JSON pointer from the zone
 */
public record Zone(int quality, Shape shape, Map<String, String> extras) {
  public Zone {
    extras = Extras.copyOf(extras);
  }

  public static Zone of(int quality, Shape shape) {
    return new Zone(quality, shape, Map.of());
  }

  /** Whether the piece has to keep the margin from this zone. */
  public boolean bars(Piece piece) {
    return piece.minQuality().isEmpty() || quality < Math.max(1, piece.minQuality().getAsInt());
  }

  public Zone withShape(Shape value) {
    return new Zone(quality, value, extras);
  }
}
