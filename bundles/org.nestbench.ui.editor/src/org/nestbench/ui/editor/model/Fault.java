package org.nestbench.ui.editor.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nestbench.core.Document;
import org.nestbench.core.Instance;
import org.nestbench.core.InstanceCheck;
import org.nestbench.core.Verifier;
import org.nestbench.geometry.Point;

/**
 * Something wrong with a document, as an editor marks it.
 *
 * @param keys the ids of the pieces, or the indexes of the placements, that are part of it
 * @param place in the piece's own coordinates
 */
public record Fault(String message, List<Integer> keys, Optional<Point> place) {
  /** A job without pieces is unfinished, not faulty. */
  public static List<Fault> in(Instance instance) {
    if (instance.pieces().isEmpty() && (instance.width() > 0 || instance.hasSheets())) {
      return List.of();
    }
    if (instance.width() != 0 || instance.hasSheets()) {
      return marks(InstanceCheck.faultsOf(instance)).toList();
    }
    Fault noWidth =
        new Fault(
            "The strip has no width; double-click the strip to set one",
            List.of(),
            Optional.empty());
    return Stream.concat(Stream.of(noWidth), marks(InstanceCheck.pieceFaultsOf(instance))).toList();
  }

  /** The faults of the job if it has any, since only a sound job's layout can be verified. */
  public static List<Fault> in(Document document, Verifier verifier) {
    List<Fault> ofJob = in(document.instance());
    if (!ofJob.isEmpty() || document.solution().isEmpty()) {
      return ofJob.stream()
          .map(fault -> new Fault(fault.message(), List.of(), Optional.empty()))
          .toList();
    }
    return verifier.faultsOf(document.solution().get()).stream()
        .map(fault -> new Fault(sentence(fault.message()), fault.placements(), Optional.empty()))
        .toList();
  }

  private static Stream<Fault> marks(List<InstanceCheck.Fault> faults) {
    return faults.stream()
        .map(
            fault ->
                new Fault(
                    sentence(fault.message()),
                    fault.pieceId().stream().boxed().toList(),
                    fault.place()));
  }

  private static String sentence(String message) {
    return Character.toUpperCase(message.charAt(0)) + message.substring(1);
  }
}
