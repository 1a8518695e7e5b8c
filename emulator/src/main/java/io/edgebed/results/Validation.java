package io.edgebed.results;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Predictions beside measurements. An error is (predicted - measured) / |measured|: 0 if both are
 * zero, and NaN if only the measurement is.
 *
 * @param predicted the name of that side
 * @param links the link directions on which the two part most, in bytes
 * @param scatters single viewings and links, for the report
 * @param notes what could not be compared, and why
 */
public record Validation(
    String predicted,
    String measured,
    List<Row> metrics,
    List<Ranking> rankings,
    List<LinkGap> links,
    @JsonIgnore List<Scatter> scatters,
    List<String> notes) {

  /**
   * One metric of one scheme, as means over the repeats that both sides have.
   *
   * @param verdict the worst of the runs on either side; null if none was emulated
   */
  public record Row(
      Map<String, String> parameters,
      String scheme,
      String metric,
      int repeats,
      double predicted,
      double measured,
      double error,
      @Nullable String verdict) {}

  /** A link direction's bytes on both sides, in the first repeat that they share. */
  public record LinkGap(
      Map<String, String> parameters,
      String scheme,
      String link,
      String label,
      double predictedBytes,
      double measuredBytes,
      double error,
      @Nullable String verdict) {}

  /** Pairs of measured and predicted values, under the name of their quantity. */
  public record Scatter(
      Map<String, String> parameters,
      String scheme,
      @Nullable String verdict,
      Map<String, List<Dot>> dots) {}

  /** One viewing or link. */
  public record Dot(String label, double measured, double predicted) {}

  /** Pairs runs by scheme, parameters and repeat. */
  public static Validation of(Evidence predicted, Evidence measured) {
    return new Validator(predicted, measured).validate();
  }

  static double error(double predicted, double measured) {
    if (measured == 0) {
      return predicted == 0 ? 0 : Double.NaN;
    }
    return (predicted - measured) / Math.abs(measured);
  }

  /** How far the two sides are apart on some metrics, and whether they rank the schemes alike. */
  public List<String> findings(List<Metric> shown) {
    return Stream.concat(errors(shown).stream(), order(shown).stream()).toList();
  }

  private List<String> errors(List<Metric> shown) {
    List<String> findings = new ArrayList<>();
    List<String> worst = new ArrayList<>();
    List<String> exact = new ArrayList<>();
    for (Metric metric : shown) {
      List<Row> rows = metrics.stream().filter(row -> row.metric().equals(metric.name())).toList();
      if (rows.stream().anyMatch(row -> Double.isNaN(row.error()))) {
        worst.add(Display.phrase(metric) + " has a value, or is above zero, on one side only");
      } else if (!rows.isEmpty() && rows.stream().allMatch(row -> row.error() == 0)) {
        exact.add(Display.phrase(metric));
      } else if (!rows.isEmpty()) {
        double most = rows.stream().mapToDouble(row -> Math.abs(row.error())).max().orElseThrow();
        worst.add(Display.phrase(metric) + " " + String.format(Locale.ROOT, "%.1f%%", most * 100));
      }
    }
    if (!worst.isEmpty()) {
      findings.add("Largest errors: " + String.join("; ", worst) + ".");
    }
    if (!exact.isEmpty()) {
      findings.add("No error on " + Display.list(exact) + ".");
    }
    return findings;
  }

  private List<String> order(List<Metric> shown) {
    List<String> findings = new ArrayList<>();
    boolean ranked = false;
    List<String> different = new ArrayList<>();
    boolean ties = false;
    for (Metric metric : shown) {
      List<Ranking> own =
          rankings.stream().filter(each -> each.metric().equals(metric.name())).toList();
      ranked |= !own.isEmpty();
      ties |= own.stream().anyMatch(each -> each.agreement() == Ranking.Agreement.NEAR_TIES);
      if (own.stream().anyMatch(each -> each.agreement() == Ranking.Agreement.DIFFERENT)) {
        different.add(Display.phrase(metric));
      }
    }
    if (!different.isEmpty()) {
      findings.add("The schemes rank differently on " + Display.list(different) + ".");
    } else if (ranked) {
      findings.add(
          "The schemes rank the same"
              + (ties ? ", apart from some within 2% of each other." : "."));
    }
    return findings;
  }
}
