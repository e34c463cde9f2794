package org.nestbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.nestbench.geometry.Pose;
import org.nestbench.geometry.Shape;

/** A record that grows must not lose its new components in one of its older with-methods. */
class WithMethodsTest {
  private static final Map<String, String> EXTRAS = Map.of("/key", "1");
  private static final Shape SHAPE = Shape.rectangle(1, 2);
  private static final List<Placement> LOCKED = List.of(new Placement(1, Pose.IDENTITY, 2, 3));
  private static final Zone ZONE = new Zone(1, SHAPE, EXTRAS);
  private static final Piece PIECE =
      new Piece(1, "a", 2, SHAPE, Rotations.ANY, true, EXTRAS, OptionalInt.of(3), 4, 5);
  private static final Sheet SHEET =
      new Sheet(
          1, "b", SHAPE, OptionalInt.of(2), OptionalDouble.of(3), List.of(ZONE), LOCKED, EXTRAS);
  private static final Instance JOB =
      new Instance(
          "c",
          1,
          2,
          3,
          "mm",
          true,
          List.of(PIECE),
          EXTRAS,
          List.of(SHEET),
          List.of(ZONE),
          LOCKED,
          true);
  private static final Solution SOLUTION =
      new Solution(
          new Layout(LOCKED, List.of(new SheetLayout(1, LOCKED))),
          2,
          1,
          Status.OPTIMAL,
          "d",
          3,
          EXTRAS,
          Optional.of(new SheetFigures(1, 2, 3, 4, 5, 6)));

  @Test
  void settingAComponentToItsValueChangesNothing() throws Exception {
    int tried = 0;
    for (Record whole : List.<Record>of(ZONE, PIECE, SHEET, JOB, SOLUTION)) {
      for (RecordComponent component : whole.getClass().getRecordComponents()) {
        for (Method method : whole.getClass().getMethods()) {
          if (method.getName().equalsIgnoreCase("with" + component.getName())
              && method.getParameterTypes()[0] == component.getType()) {
            assertEquals(
                whole,
                method.invoke(whole, component.getAccessor().invoke(whole)),
                method::toString);
            tried++;
          }
        }
      }
    }
    assertTrue(tried > 30);
  }
}
