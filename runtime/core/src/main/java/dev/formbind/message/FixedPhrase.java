package dev.formbind.message;

import java.util.Locale;

/** A class rather than a lambda, whose bootstrap would slow the first dialog. */
record FixedPhrase(String text) implements Phrase {
  @Override
  public String in(Locale locale) {
    return text;
  }
}
