package org.nestbench.search.exact.checkpoint;

import static org.nestbench.search.exact.checkpoint.SealedFile.readBytes;
import static org.nestbench.search.exact.checkpoint.SealedFile.readList;
import static org.nestbench.search.exact.checkpoint.SealedFile.writeBytes;
import static org.nestbench.search.exact.checkpoint.SealedFile.writeList;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nestbench.core.InputException;
import org.nestbench.core.Layout;
import org.nestbench.core.Placement;
import org.nestbench.geometry.Pose;
import org.nestbench.search.exact.bounds.Probes;
import org.nestbench.search.exact.cells.Blueprint;
import org.nestbench.search.exact.cells.Rule;
import org.nestbench.search.exact.certify.Mark;
import org.nestbench.search.exact.certify.Proved;
import org.nestbench.search.exact.checkpoint.Checkpoint.Part;
import org.nestbench.search.exact.checkpoint.Checkpoint.Progress;
import org.nestbench.search.exact.checkpoint.Checkpoint.Tree;
import org.nestbench.search.exact.tree.Frontier;
import org.nestbench.search.exact.tree.Subtree;

/** The fields of a checkpoint, in the order of its records. What is optional is a list. */
public final class CheckpointFile {
  private static final SealedFile FORMAT = new SealedFile("checkpoint");

  private CheckpointFile() {}

  public static void write(Path file, Checkpoint checkpoint) throws InputException {
    FORMAT.write(file, checkpoint, CheckpointFile::writeFields);
  }

  public static Checkpoint read(Path file) throws InputException {
    return FORMAT.read(file, CheckpointFile::readFields);
  }

  public static void writeFields(Checkpoint checkpoint, DataOutputStream out) throws IOException {
    out.writeUTF(checkpoint.job());
    out.writeBoolean(checkpoint.certified());
    writeList(checkpoint.layout().placements(), out, CheckpointFile::writePlacement);
    out.writeDouble(checkpoint.proved().bound());
    writeBytes(checkpoint.proved().statement(), out);
    writeList(checkpoint.proved().steps().stream().toList(), out, CheckpointFile::writeMark);
    out.writeDouble(checkpoint.progress().gap());
    out.writeInt(checkpoint.progress().stage());
    writeList(checkpoint.progress().trees(), out, CheckpointFile::writeTree);
    writeList(checkpoint.part().stream().toList(), out, CheckpointFile::writePart);
  }

  public static Checkpoint readFields(DataInputStream in) throws IOException {
    return new Checkpoint(
        in.readUTF(),
        in.readBoolean(),
        new Layout(readList(in, CheckpointFile::readPlacement)),
        new Proved(in.readDouble(), readBytes(in), readOptional(in, CheckpointFile::readMark)),
        new Progress(in.readDouble(), in.readInt(), readList(in, CheckpointFile::readTree)),
        readOptional(in, part -> new Part(in.readLong(), in.readInt(), in.readInt())));
  }

  private static void writePart(Part part, DataOutputStream out) throws IOException {
    out.writeLong(part.split());
    out.writeInt(part.number());
    out.writeInt(part.count());
  }

  private static void writePlacement(Placement placement, DataOutputStream out) throws IOException {
    out.writeInt(placement.pieceId());
    out.writeDouble(placement.pose().rotation());
    out.writeBoolean(placement.pose().mirror());
    out.writeDouble(placement.x());
    out.writeDouble(placement.y());
  }

  private static Placement readPlacement(DataInputStream in) throws IOException {
    return new Placement(
        in.readInt(),
        new Pose(in.readDouble(), in.readBoolean()),
        in.readDouble(),
        in.readDouble());
  }

  private static void writeTree(Tree tree, DataOutputStream out) throws IOException {
    Blueprint blueprint = tree.blueprint();
    out.writeDouble(blueprint.longest());
    out.writeUTF(String.join(",", blueprint.rules().stream().map(Rule::name).sorted().toList()));
    writeList(blueprint.typeOrder(), out, (type, to) -> to.writeInt(type));
    out.writeBoolean(blueprint.alongX());
    out.writeUTF(tree.cells());
    writeFrontier(tree.proof(), out);
    writeList(tree.probes().stream().toList(), out, CheckpointFile::writeProbes);
  }

  private static Tree readTree(DataInputStream in) throws IOException {
    return new Tree(
        new Blueprint(
            in.readDouble(),
            rulesIn(in.readUTF()),
            readList(in, DataInputStream::readInt),
            in.readBoolean()),
        in.readUTF(),
        readFrontier(in),
        readOptional(in, CheckpointFile::readProbes));
  }

  /** A rule of another release is passed over. If it shaped the cells, their digest tells. */
  private static Set<Rule> rulesIn(String names) {
    Set<Rule> rules = EnumSet.allOf(Rule.class);
    rules.removeIf(rule -> !List.of(names.split(",")).contains(rule.name()));
    return rules;
  }

  private static void writeProbes(Probes.State probes, DataOutputStream out) throws IOException {
    writeFrontier(probes.probe(), out);
    out.writeDouble(probes.refuted());
    out.writeDouble(probes.stride());
    out.writeBoolean(probes.atFirst());
    out.writeLong(probes.allowance());
    out.writeLong(probes.dearest());
  }

  private static Probes.State readProbes(DataInputStream in) throws IOException {
    return new Probes.State(
        readFrontier(in),
        in.readDouble(),
        in.readDouble(),
        in.readBoolean(),
        in.readLong(),
        in.readLong());
  }

  private static void writeFrontier(Frontier frontier, DataOutputStream out) throws IOException {
    out.writeDouble(frontier.target());
    out.writeLong(frontier.nodes());
    writeList(frontier.open(), out, CheckpointFile::writeSubtree);
    writeList(frontier.steps().stream().toList(), out, CheckpointFile::writeMark);
  }

  private static Frontier readFrontier(DataInputStream in) throws IOException {
    return new Frontier(
        in.readDouble(),
        in.readLong(),
        readList(in, CheckpointFile::readSubtree),
        readOptional(in, CheckpointFile::readMark));
  }

  private static void writeSubtree(Subtree subtree, DataOutputStream out) throws IOException {
    out.writeLong(subtree.branch());
    out.writeInt(subtree.points());
    ByteBuffer cells = ByteBuffer.allocate(Long.BYTES * subtree.alive().length);
    cells.asLongBuffer().put(subtree.alive());
    writeBytes(cells.array(), out);
  }

  private static Subtree readSubtree(DataInputStream in) throws IOException {
    long branch = in.readLong();
    int points = in.readInt();
    byte[] cells = readBytes(in);
    long[] alive = new long[cells.length / Long.BYTES];
    ByteBuffer.wrap(cells).asLongBuffer().get(alive);
    return new Subtree(branch, points, alive);
  }

  private static void writeMark(Mark mark, DataOutputStream out) throws IOException {
    out.writeLong(mark.id());
    out.writeLong(mark.length());
    out.writeLong(mark.checksum());
    out.writeLong(mark.branches());
    writeBytes(mark.tail(), out);
  }

  private static Mark readMark(DataInputStream in) throws IOException {
    return new Mark(in.readLong(), in.readLong(), in.readLong(), in.readLong(), readBytes(in));
  }

  private static <T> Optional<T> readOptional(DataInputStream in, SealedFile.Reader<T> reader)
      throws IOException {
    return readList(in, reader).stream().findFirst();
  }
}
