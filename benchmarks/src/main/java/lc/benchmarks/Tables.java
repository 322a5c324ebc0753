package lc.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Writes the measurements as Markdown tables. */
record Tables(List<String> systems, List<Row> rows) {
  String all() {
    return table("Warm time, ms", Measurement::warmMillis)
        + table("First run, whole process, ms", Measurement::firstMillis)
        + table("Peak memory, MiB", Measurement::peakMebibytes);
  }

  private String table(String title, ToDoubleFunction<Measurement> figure) {
    StringBuilder text = new StringBuilder(title + "\n\n");
    text.append(
        "| workload | strategy | " + String.join(" | ", systems) + " | lc ÷ best native |\n");
    text.append("| --- | --- |" + " ---: |".repeat(systems.size() + 1) + "\n");
    for (Row row : rows) {
      text.append("| " + row.workload().name() + " | " + row.workload().strategy());
      for (String system : systems) {
        text.append(" | ")
            .append(
                row.measured().containsKey(system)
                    ? number(row.of(system, figure))
                    : row.absences().getOrDefault(system, "failed"));
      }
      text.append(" | ").append(number(row.ratio(figure))).append(" |\n");
    }
    text.append('\n').append(mean("lc ÷ best native", row -> row.ratio(figure)));
    for (String system : systems) {
      if (!system.equals("lc")) {
        text.append(mean(system + " ÷ lc", row -> row.of(system, figure) / row.of("lc", figure)));
      }
    }
    return text + "\n";
  }

  private String mean(String name, ToDoubleFunction<Row> ratio) {
    DoubleSummaryStatistics logs =
        rows.stream()
            .mapToDouble(ratio)
            .filter(Double::isFinite)
            .map(Math::log)
            .summaryStatistics();
    return logs.getCount() == 0
        ? ""
        : "- %s: geometric mean %s, at most %s\n"
            .formatted(name, number(Math.exp(logs.getAverage())), number(Math.exp(logs.getMax())));
  }

  static String number(double value) {
    return Double.isNaN(value)
        ? "–"
        : String.format(Locale.ROOT, value < 10 ? "%.2f" : "%.0f", value);
  }
}
