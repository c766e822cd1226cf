package dev.formbind.text;

import java.text.Normalizer;

/**
 * Splits text into the pieces that NFC treats separately: a character with whatever combines with
 * it. That is what lets an edit be judged without normalising the whole text.
 */
final class Clusters {
  /** No writing needs more, and normalising an endless run of marks takes quadratic time. */
  static final int LONGEST = 64;

  private Clusters() {}

  /** Whether a character belongs with the one before it. */
  static boolean combines(int c) {
    if (c < 0x300) {
      return false;
    }
    // Hangul and Kirat Rai have vowels that compose although they are letters.
    return (c >= 0x1161 && c <= 0x11C2) || c == 0x16D67 || c == 0x16D68 || Characters.isMark(c);
  }

  /** Whether NFC is sure to leave a character alone when nothing combines with it. */
  static boolean isStable(int c) {
    return c < 0x340
        || (c >= 0x400 && c < 0x900)
        || (c >= 0x1000 && c < 0x1F00)
        || (c >= 0x2B00 && c < 0xF900)
        || (c >= 0x1E000 && c < 0x2F800);
  }

  /** The end of the cluster that starts at an index. */
  static int end(CharSequence text, int start) {
    return skipMarks(text, start + Character.charCount(Character.codePointAt(text, start)));
  }

  /** The end of the combining characters, if any, at an index. */
  static int skipMarks(CharSequence text, int from) {
    int at = from;
    while (at < text.length() && at - from < LONGEST) {
      int c = Character.codePointAt(text, at);
      if (!combines(c)) {
        break;
      }
      at += Character.charCount(c);
    }
    return at;
  }

  /** The start of the cluster that ends at an index; 0 at the start of the text. */
  static int start(CharSequence text, int end) {
    int at = end;
    while (at > 0 && end - at < LONGEST) {
      int c = Character.codePointBefore(text, at);
      at -= Character.charCount(c);
      if (!combines(c)) {
        break;
      }
    }
    return at;
  }

  /** Whether an index lies between the two halves of a surrogate pair. */
  static boolean splitsPair(CharSequence text, int at) {
    return at > 0
        && at < text.length()
        && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at));
  }

  /** NFC, without loading its tables for text that cannot need them. */
  static String composed(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text.toString();
  }

  static String decomposed(CharSequence text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD);
  }
}
