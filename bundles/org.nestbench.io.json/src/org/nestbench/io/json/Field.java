package org.nestbench.io.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.nestbench.core.InputException;

/**
 * A value with its place in the file, so that a refusal can name both. A missing key reads as null.
 */
record Field(String path, Json value) {
  private static final int QUOTED_LENGTH = 40;

  boolean isAbsent() {
    return value.equals(Json.NULL);
  }

  Map<String, Json> members() throws InputException {
    if (value instanceof Json.Members members) {
      return members.byKey();
    }
    throw mustBe("an object");
  }

  Field get(String key) throws InputException {
    String separator = path.isEmpty() || path.endsWith(" ") ? "" : ".";
    return new Field(path + separator + key, members().getOrDefault(key, Json.NULL));
  }

  List<Json> list() throws InputException {
    if (value instanceof Json.Array array) {
      return array.elements();
    }
    throw mustBe("a list");
  }

  Field at(int index) throws InputException {
    return new Field(path + "[" + index + "]", list().get(index));
  }

  /** None when absent. */
  List<Field> elements() throws InputException {
    List<Field> elements = new ArrayList<>();
    for (int i = 0; !isAbsent() && i < list().size(); i++) {
      elements.add(at(i));
    }
    return elements;
  }

  List<Double> numbers() throws InputException {
    List<Double> numbers = new ArrayList<>();
    for (int i = 0; i < list().size(); i++) {
      double number = numberIn(list().get(i));
      numbers.add(Double.isFinite(number) ? number : at(i).number());
    }
    return numbers;
  }

  double number() throws InputException {
    double number = numberIn(value);
    if (!Double.isFinite(number)) {
      throw mustBe("a number");
    }
    return number;
  }

  /** Numbers in quotes are common in files made from spreadsheets. */
  private static double numberIn(Json json) {
    if (json instanceof Json.Literal literal && !Character.isLetter(literal.spelling().charAt(0))) {
      return Double.parseDouble(literal.spelling());
    } else if (json instanceof Json.Text text && text.value().matches(" *-?\\d+(\\.\\d+)? *")) {
      return Double.parseDouble(text.value());
    }
    return Double.NaN;
  }

  double numberOr(double fallback) throws InputException {
    return isAbsent() ? fallback : number();
  }

  int integer() throws InputException {
    double number = numberIn(value);
    if (number != (int) number) {
      throw mustBe(
          number == Math.rint(number)
              ? "within the limit of " + Integer.MAX_VALUE
              : "a whole number");
    }
    return (int) number;
  }

  OptionalInt optionalInteger() throws InputException {
    return isAbsent() ? OptionalInt.empty() : OptionalInt.of(integer());
  }

  boolean flagOr(boolean fallback) throws InputException {
    if (!isAbsent() && !value.equals(Json.TRUE) && !value.equals(Json.FALSE)) {
      throw mustBe("true or false");
    }
    return isAbsent() ? fallback : value.equals(Json.TRUE);
  }

  /** Empty when absent. A part number written without quotes is text too. */
  String text() throws InputException {
    if (value instanceof Json.Text text) {
      return text.value();
    } else if (value instanceof Json.Literal literal) {
      return isAbsent() ? "" : literal.spelling();
    }
    throw mustBe("text");
  }

  InputException mustBe(String wanted) {
    String subject = path.isEmpty() ? "the file" : path;
    if (isAbsent()) {
      return new InputException(subject + " is missing; it must be " + wanted);
    }
    String found = JsonPrinting.oneLine(value);
    String brief =
        found.length() > QUOTED_LENGTH ? found.substring(0, QUOTED_LENGTH) + "..." : found;
    return new InputException(subject + " must be " + wanted + ", not " + brief);
  }
}
