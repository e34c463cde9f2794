package org.nestbench.search.exact.parts;

import java.io.DataInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.nestbench.core.InputException;
import org.nestbench.search.exact.certify.Mark;
import org.nestbench.search.exact.certify.Proved;
import org.nestbench.search.exact.checkpoint.Checkpoint;
import org.nestbench.search.exact.checkpoint.Checkpoint.Part;
import org.nestbench.search.exact.checkpoint.Checkpoint.Tree;
import org.nestbench.search.exact.checkpoint.CheckpointFile;
import org.nestbench.search.exact.checkpoint.SealedFile;
import org.nestbench.search.exact.tree.Frontier;

/**
 * A proof as it was when it was cut, which no part changes.
 *
 * @param id drawn at random; its parts bear it
 * @param whole with one tree, which has the subtrees of one part after another
 * @param sizes how many subtrees each part has
 * @param statement the model's lines in a certificate, if the steps are kept
 */
record Split(long id, Checkpoint whole, List<Integer> sizes, byte[] statement) {
  private static final SealedFile FORMAT = new SealedFile("split");

  static Path fileIn(Path folder) {
    return folder.resolve("split");
  }

  static Split in(Path folder) throws InputException {
    return FORMAT.read(
        fileIn(folder),
        in ->
            new Split(
                in.readLong(),
                CheckpointFile.readFields(in),
                SealedFile.readList(in, DataInputStream::readInt),
                SealedFile.readBytes(in)));
  }

  void writeTo(Path folder) throws InputException {
    FORMAT.write(
        fileIn(folder),
        this,
        (split, out) -> {
          out.writeLong(id);
          CheckpointFile.writeFields(whole, out);
          SealedFile.writeList(sizes, out, (size, to) -> to.writeInt(size));
          SealedFile.writeBytes(statement, out);
        });
  }

  Tree tree() {
    return whole.progress().trees().get(0);
  }

  /** The files' names sort by their numbers. */
  Path fileOf(int number, Path folder) {
    String digits = Integer.toString(number);
    int width = Integer.toString(sizes.size()).length();
    return folder.resolve("part-" + "0".repeat(width - digits.length()) + digits + ".checkpoint");
  }

  Part part(int number) {
    return new Part(id, number, sizes.size());
  }

  /** A part before any work on it. It has no bound, as that is for the merge to tell. */
  Checkpoint unbegun(int number) {
    int first = sizes.stream().limit(number - 1).mapToInt(Integer::intValue).sum();
    Frontier all = tree().proof();
    Frontier own =
        new Frontier(
            all.target(),
            0,
            all.open().subList(first, first + sizes.get(number - 1)),
            all.steps().map(Mark::sequel));
    return new Checkpoint(
        whole.job(),
        whole.certified(),
        whole.layout(),
        new Proved(0, new byte[0], Optional.empty()),
        whole.progress().with(List.of(tree().at(own))),
        Optional.of(part(number)));
  }
}
