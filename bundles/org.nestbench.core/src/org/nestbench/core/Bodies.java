package org.nestbench.core;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.nestbench.core.support.Boxes;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/**
 * The bodies that were used last. Where every copy has its own angle they would not all fit in
 * memory. Thread-safe.
 */
final class Bodies {
  /** A vertex takes about 300 bytes. */
  private static final int MOST_VERTICES = 300_000;

  /** What a body takes beside its vertices, counted in vertices. */
  private static final int OVERHEAD = 8;

  /** Against barriers, a piece has its holes open even where they are barred to other pieces. */
  private record Key(int pieceId, Pose pose, boolean withHoles, double tolerance) {}

  private record Entry(Body body, int vertices) {}

  /** Far smaller than bodies, so they are kept longer. */
  final Boxes boxes = new Boxes();

  private final Instance instance;
  private final int mostVertices;
  private final Map<Key, Entry> recent = new LinkedHashMap<>(16, 0.75f, true);
  private long vertices;

  Bodies(Instance instance) {
    this(instance, MOST_VERTICES);
  }

  Bodies(Instance instance, int mostVertices) {
    this.instance = instance;
    this.mostVertices = mostVertices;
  }

  synchronized Body of(Piece piece, Pose pose, boolean withHoles, double tolerance) {
    Key key = new Key(piece.id(), pose, withHoles, tolerance);
    Entry entry = recent.get(key);
    if (entry == null) {
      Iterator<Entry> oldest = recent.values().iterator();
      while (vertices > mostVertices) {
        vertices -= oldest.next().vertices();
        oldest.remove();
      }
      Shape shape = (withHoles ? piece.shape() : instance.footprintOf(piece)).cleaned().posed(pose);
      entry = new Entry(new Body(shape, tolerance), shape.vertexCount() + OVERHEAD);
      recent.put(key, entry);
      vertices += entry.vertices();
    }
    return entry.body();
  }
}
