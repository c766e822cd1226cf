package dev.formbind.text;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Whole values, compared case-sensitively after NFC. Immutable. */
final class ValueList {
  /** NFC joins at most four code points into one, and each may be a surrogate pair. */
  private static final int MOST_SHRINKAGE = 8;

  private final Set<String> values = new HashSet<>();
  private final long longestMatch;

  ValueList(List<String> values) {
    long longest = 0;
    for (String value : values) {
      String composed = Clusters.composed(value);
      this.values.add(composed);
      longest = Math.max(longest, composed.length());
    }
    this.longestMatch = longest * MOST_SHRINKAGE;
  }

  boolean contains(CharSequence text) {
    return text.length() <= longestMatch && values.contains(Clusters.composed(text));
  }
}
