package lc.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Writes the measurements as Markdown tables. */
final class Tables {
  private static final List<String> NATIVE_PEERS = List.of("Chez", "GHC");

  private final List<String> systems;
  private final Set<String> missing;
  private final Map<String, Map<String, Measurement>> rows;

  /** Creates tables from the measurements by workload and system. */
  Tables(List<String> systems, Set<String> missing, Map<String, Map<String, Measurement>> rows) {
    this.systems = systems;
    this.missing = missing;
    this.rows = rows;
  }

  String all() {
    return table("Warm time, ms", Measurement::warmMillis)
        + table("First run, whole process, ms", Measurement::firstMillis)
        + table("Peak memory, MiB", Measurement::peakMebibytes);
  }

  private String table(String title, ToDoubleFunction<Measurement> figure) {
    StringBuilder text = new StringBuilder(title + "\n\n");
    text.append("| workload | " + String.join(" | ", systems) + " | lc ÷ best native |\n");
    text.append("| --- |" + " ---: |".repeat(systems.size() + 1) + "\n");
    DoubleSummaryStatistics logRatios = new DoubleSummaryStatistics();
    rows.forEach(
        (workload, row) -> {
          text.append("| ").append(workload);
          for (String system : systems) {
            Measurement measured = row.get(system);
            String absence = missing.contains(system) ? "missing" : "failed";
            text.append(" | ")
                .append(measured == null ? absence : number(figure.applyAsDouble(measured)));
          }
          double ratio = ratio(row, figure);
          text.append(" | ").append(number(ratio)).append(" |\n");
          if (!Double.isNaN(ratio)) {
            logRatios.accept(Math.log(ratio));
          }
        });
    if (logRatios.getCount() > 0) {
      text.append("\nGeometric mean of the ratios: " + number(Math.exp(logRatios.getAverage())));
      text.append("; the worst: " + number(Math.exp(logRatios.getMax())) + ".\n");
    }
    return text + "\n";
  }

  private static double ratio(Map<String, Measurement> row, ToDoubleFunction<Measurement> figure) {
    Measurement own = row.get("lc");
    OptionalDouble best =
        NATIVE_PEERS.stream().filter(row::containsKey).map(row::get).mapToDouble(figure).min();
    return own == null ? Double.NaN : figure.applyAsDouble(own) / best.orElse(Double.NaN);
  }

  private static String number(double value) {
    return Double.isNaN(value)
        ? "–"
        : String.format(Locale.ROOT, value < 10 ? "%.2f" : "%.0f", value);
  }
}
