package org.nestbench.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Options in one spelling, so that 60 and 60.0, or time_limit and time-limit, are the same run. */
final class PlanOptions {
  private static final Set<String> SET_BY_BENCH =
      Set.of(Task.METHOD, Task.SEED, "out", "json", "verbose", "supervised", "help");
  private static final Set<String> AMOUNTS = Set.of(Task.TIME_LIMIT, Task.MEMORY, Task.GRACE);

  private PlanOptions() {}

  /** Every key of the object but its own is an option; so is every key under "options". */
  static Map<String, String> of(JsonNode object, Set<String> ownKeys) throws BenchException {
    Map<String, String> options = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> entry : object.properties()) {
      String key = entry.getKey();
      if (key.equals("options") && entry.getValue().isObject()) {
        options.putAll(of(entry.getValue(), Set.of()));
      } else if (!ownKeys.contains(key)) {
        String name = key.replace('_', '-');
        if (SET_BY_BENCH.contains(name)) {
          throw new BenchException(
              "\"" + key + "\" cannot be set here; a plan has \"methods\" and \"seeds\"");
        }
        options.put(name, checked(name, text(key, entry.getValue())));
      }
    }
    return options;
  }

  static String checked(String name, String value) throws BenchException {
    String key = "\"" + name.replace('-', '_') + "\"";
    if (name.equals(Task.NO_ROTATION) && !value.matches("true|false")) {
      throw new BenchException(key + " must be true or false, not " + value);
    }
    if (name.equals(Task.THREADS) && !value.matches("[1-9][0-9]{0,5}")) {
      throw new BenchException(key + " must be a whole number above 0, not " + value);
    }
    if (!AMOUNTS.contains(name)) {
      return value;
    }
    String demand = key + " must be a number above 0, not " + value;
    try {
      BigDecimal amount = new BigDecimal(value);
      if (!(amount.doubleValue() > 0 && Double.isFinite(amount.doubleValue()))) {
        throw new BenchException(demand);
      }
      return amount.stripTrailingZeros().toPlainString();
    } catch (NumberFormatException e) {
      throw new BenchException(demand, e);
    }
  }

  private static String text(String key, JsonNode value) throws BenchException {
    if (value.isArray()) {
      StringJoiner list = new StringJoiner(key.equals(Task.SHEET) ? "\n" : ",");
      for (JsonNode element : value) {
        list.add(text(key, element));
      }
      return list.toString();
    }
    if (value.isNumber() && Double.isFinite(value.doubleValue())) {
      return value.decimalValue().stripTrailingZeros().toPlainString();
    }
    if (value.isTextual() || value.isBoolean()) {
      return value.asText();
    }
    throw new BenchException("\"" + key + "\" must be text, a number, true, false or a list");
  }
}
