package org.nestbench.search.exact.checkpoint;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.nestbench.certificate.Cell;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Placement;
import org.nestbench.core.Zone;
import org.nestbench.geometry.Point;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;
import org.nestbench.search.exact.cells.SearchModel;
import org.nestbench.search.exact.node.Choices;
import org.nestbench.search.exact.node.Node;

/** Tells whether a job, or a model, is the one that something was stored for. */
public final class Digests {
  private final MessageDigest sum = sha256();
  private final ByteBuffer number = ByteBuffer.allocate(Double.BYTES);

  private Digests() {}

  /** Of all that decides which layouts of a strip are valid; not of names. */
  public static String of(Instance job) {
    Digests digest = new Digests();
    digest.add(job.width(), job.spacing(), job.margin(), job.useHoles() ? 1 : 0);
    digest.add(job.pieces().size(), job.zones().size(), job.locked().size());
    for (Piece piece : job.pieces()) {
      digest.add(piece.id(), piece.demand(), piece.extra(), piece.tilt());
      digest.add(piece.allowMirror() ? 1 : 0, piece.rotations().any() ? 1 : 0);
      digest.add(piece.minQuality().stream().asDoubleStream().toArray());
      digest.add(piece.rotations().angles().stream().mapToDouble(Double::doubleValue).toArray());
      digest.addShape(piece.shape());
    }
    for (Zone zone : job.zones()) {
      digest.add(zone.quality());
      digest.addShape(zone.shape());
    }
    for (Placement lock : job.locked()) {
      Pose pose = lock.pose();
      digest.add(lock.pieceId(), pose.rotation(), pose.mirror() ? 1 : 0, lock.x(), lock.y());
    }
    return digest.text();
  }

  /** Of the cells of every choice. It cuts them all, so that no search is stopped in doing so. */
  public static String of(SearchModel model) {
    Choices choices = new Node(model).choices;
    choices.defineUpTo(model.points);
    Digests digest = new Digests();
    digest.add(model.tables.scale, model.width, model.longestStrip);
    for (int choice = 0; choice < choices.count; choice++) {
      digest.add(choices.first[choice], choices.second[choice], choices.cells[choice].count);
      for (Cell cell : choices.cells[choice].list) {
        digest.add(cell.open());
        digest.add(cell.reach());
        digest.add(cell.edges());
      }
    }
    return digest.text();
  }

  static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private void addShape(Shape shape) {
    add(shape.outer().size(), shape.holes().size());
    shape.outer().forEach(point -> add(point.x(), point.y()));
    for (List<Point> hole : shape.holes()) {
      add(hole.size());
      hole.forEach(point -> add(point.x(), point.y()));
    }
  }

  private void add(double... values) {
    sum.update(number.putLong(0, values.length).array());
    for (double value : values) {
      // Adding 0 takes the sign from a zero, which a file may not keep.
      sum.update(number.putDouble(0, value + 0.0).array());
    }
  }

  private String text() {
    return HexFormat.of().formatHex(sum.digest());
  }
}
