package org.conifer.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.conifer.opf.Evidence;
import org.conifer.opf.Outcome;
import org.jspecify.annotations.Nullable;

/** The JSON of a solve or a power flow. Its fields are a contract: add to them, but change none. */
public final class JsonReport {
  private JsonReport() {}

  public static void write(Results results, double readSeconds, double solveSeconds, Writer out)
      throws IOException {
    Map<String, @Nullable Object> fields = summary(results);
    Map<String, Double> seconds = new LinkedHashMap<>();
    seconds.put("read", readSeconds);
    seconds.put("solve", solveSeconds);
    fields.put("seconds", seconds);
    fields.put("angleCondition", Map.of("holds", results.angleCondition().holds()));
    fields.put("reasons", results.reasons());
    if (results.outcome().isPresent()) {
      fields.put("guarantee", CheckReport.fields(results.guarantee()));
      fields.put("evidence", results.evidence().map(JsonReport::evidence).orElse(null));
      fields.put("inexactLines", results.inexactBranches());
    }
    for (Table<?> table : Tables.all(results)) {
      fields.put(table.key(), table);
    }
    Json.write(fields, out);
  }

  /** The fields that are single values. */
  static Map<String, @Nullable Object> summary(Results results) {
    Optional<Outcome> outcome = results.outcome();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("status", results.status().word());
    fields.put("message", results.headline());
    if (outcome.isPresent()) {
      fields.put("minimize", results.minimisesCost() ? "cost" : "loss");
      fields.put("objective", figure(results.objective()));
      fields.put("lowerBound", figure(results.lowerBound()));
      fields.put("gap", figure(results.gap()));
      fields.put("relaxationExact", results.evidence().map(Evidence::relaxationExact).orElse(null));
      if (outcome.get() instanceof Outcome.Infeasible infeasible) {
        fields.put("proof", word(infeasible.proof()));
        fields.put("beyondCapacity", infeasible.beyondCapacity());
      } else if (outcome.get() instanceof Outcome.Undecided undecided) {
        fields.put("reason", word(undecided.reason()));
      }
    }
    fields.put("lossMW", figure(results.lossMW()));
    fields.put("unservedMW", results.unservedMW());
    return fields;
  }

  private static Map<String, Number> evidence(Evidence evidence) {
    Map<String, Number> fields = new LinkedHashMap<>();
    fields.put("mismatch", evidence.mismatch());
    fields.put("violation", evidence.violation());
    fields.put("relaxationBound", evidence.relaxationBound());
    fields.put("iterations", evidence.iterations());
    fields.put("subproblems", evidence.nodes());
    return fields;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static @Nullable Double figure(OptionalDouble value) {
    return Table.finite(value.orElse(Double.NaN));
  }
}
