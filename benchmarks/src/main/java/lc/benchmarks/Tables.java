package lc.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Writes measurements as Markdown tables.
 *
 * @param rows by workload, and then by system
 */
record Tables(List<String> systems, Map<String, Map<String, Measurement>> rows) {
  String all() {
    return table("Warm time, ms", Measurement::warmMillis)
        + table("First run, whole process, ms", Measurement::firstMillis)
        + table("Peak memory, MiB", Measurement::peakMebibytes);
  }

  private String table(String title, ToDoubleFunction<Measurement> figure) {
    StringBuilder text =
        new StringBuilder(title + "\n\n| workload | " + String.join(" | ", systems));
    text.append(" |\n| --- |" + " ---: |".repeat(systems.size()) + "\n");
    Map<String, DoubleSummaryStatistics> logs = new LinkedHashMap<>();
    rows.forEach(
        (workload, measured) -> {
          ToDoubleFunction<String> of =
              system ->
                  measured.containsKey(system)
                      ? figure.applyAsDouble(measured.get(system))
                      : Double.NaN;
          text.append("| " + workload.replace("|", "\\|"));
          double lc = of.applyAsDouble("lc");
          note(
              "lc ÷ the better of chez and ghc",
              lc
                  / Stream.of("chez", "ghc")
                      .filter(measured::containsKey)
                      .mapToDouble(of)
                      .min()
                      .orElse(Double.NaN),
              logs);
          for (String system : systems) {
            text.append(" | " + number(of.applyAsDouble(system)));
            note(
                system + " ÷ lc",
                system.equals("lc") ? Double.NaN : of.applyAsDouble(system) / lc,
                logs);
          }
          text.append(" |\n");
        });
    logs.forEach(
        (name, log) ->
            text.append("\n- " + name + ": geometric mean " + number(Math.exp(log.getAverage())))
                .append(
                    ", from "
                        + number(Math.exp(log.getMin()))
                        + " to "
                        + number(Math.exp(log.getMax()))));
    return text + "\n\n";
  }

  private static void note(String name, double ratio, Map<String, DoubleSummaryStatistics> logs) {
    if (Double.isFinite(ratio)) {
      logs.computeIfAbsent(name, _ -> new DoubleSummaryStatistics()).accept(Math.log(ratio));
    }
  }

  private static String number(double value) {
    return Double.isNaN(value)
        ? "–"
        : String.format(Locale.ROOT, value < 10 ? "%.2f" : "%.0f", value);
  }
}
