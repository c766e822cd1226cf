package dev.formbind.processor.diagnostic;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
  private static final int MOST_LISTED = 8;

  private Spelling() {}

  /** A sentence that offers the nearest candidate, or else lists some, or else is the fallback. */
  public static String suggest(String name, Collection<String> candidates, String fallback) {
    List<String> sorted = candidates.stream().distinct().sorted().toList();
    Optional<String> nearest = nearest(name, sorted);
    if (nearest.isPresent()) {
      return "Did you mean \"" + nearest.get() + "\"?";
    }
    return sorted.isEmpty() || sorted.size() > MOST_LISTED
        ? fallback
        : "Use one of: " + String.join(", ", sorted) + ".";
  }

  /** The candidate that a name is most like, unless it is like none. */
  public static Optional<String> nearest(String name, Collection<String> candidates) {
    return candidates.stream()
        .min(Comparator.comparingInt(other -> distance(name, other)))
        .filter(other -> distance(name, other) <= Math.max(2, name.length() / 3));
  }

  /**
   * The number of insertions, deletions and replacements between two names, whatever their case.
   */
  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[] above = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[above.length];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replace = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
      }
      above = row;
    }
    return above[b.length()];
  }
}
