package dev.formbind.benchmarks;

/** The report, in Markdown: each ratio beside its target, and then the figures behind them. */
final class Table {
  private final StringBuilder ratios =
      new StringBuilder("| Work | Ratio | Measured | Target | Result |\n|---|---|--:|---|---|\n");
  private final StringBuilder figures = new StringBuilder("| Work | Figures |\n|---|---|\n");

  void figures(String work, Figures measured) {
    figures.append("| %s | %s |\n".formatted(work, measured));
  }

  void atMost(String work, String ratio, double measured, double target) {
    add(work, ratio, measured, "at most " + Figures.rounded(target), verdict(measured <= target));
  }

  void atLeast(String work, String ratio, double measured, double target) {
    add(work, ratio, measured, "at least " + Figures.rounded(target), verdict(measured >= target));
  }

  /** A ratio that has no target. */
  void report(String work, String ratio, double measured) {
    add(work, ratio, measured, "", "");
  }

  private static String verdict(boolean met) {
    return met ? "met" : "**MISSED**";
  }

  private void add(String work, String ratio, double measured, String target, String verdict) {
    ratios.append(
        "| %s | %s | %s | %s | %s |\n"
            .formatted(work, ratio, Figures.rounded(measured), target, verdict));
  }

  @Override
  public String toString() {
    return ratios + "\n" + figures;
  }
}
