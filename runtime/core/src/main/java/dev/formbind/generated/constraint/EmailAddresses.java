package dev.formbind.generated.constraint;

import java.net.IDN;

/** Accepts the addresses that Hibernate Validator does. ASCII ones are read in place. */
final class EmailAddresses {
  private static final int LONGEST_LOCAL_PART = 64;
  private static final int LONGEST_LABEL = 63;
  private static final int LONGEST_DOMAIN = 255;

  private EmailAddresses() {}

  static boolean isValid(String address) {
    int at = address.lastIndexOf('@');
    return at > 0
        && at <= LONGEST_LOCAL_PART
        && isLocalPart(address, at)
        && isDomain(address, at + 1);
  }

  /** Words, bare or quoted, with a dot between each two. */
  private static boolean isLocalPart(String address, int end) {
    int start = 0;
    while (true) {
      int next =
          address.charAt(start) == '"'
              ? afterQuoted(address, start, end)
              : afterAtoms(address, start);
      if (next == start || (next < end && address.charAt(next) != '.')) {
        return false;
      }
      if (next == end) {
        return true;
      }
      start = next + 1;
    }
  }

  /** Where the quoted word ends; where it starts if it is empty, unclosed or malformed. */
  private static int afterQuoted(String address, int start, int end) {
    for (int i = start + 1; i < end; i++) {
      char c = address.charAt(i);
      if (c == '"') {
        return i == start + 1 ? start : i + 1;
      }
      if (c == '\\' && "\\\"".indexOf(address.charAt(i + 1)) >= 0) {
        i++;
      } else if (!isAtom(address.codePointAt(i)) && ".(),<>[]:; @".indexOf(c) < 0) {
        return start;
      }
    }
    return start;
  }

  private static int afterAtoms(String address, int start) {
    int at = start;
    while (at < address.length() && isAtom(address.codePointAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isAtom(int c) {
    if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9')) {
      return true;
    }
    // Every word ends at a dot or the at sign, so those are spared the search.
    return c < 0x80
        ? c != '.' && c != '@' && "!#$%&'*+-/=?^_`{|}~".indexOf(c) >= 0
        : Character.isBmpCodePoint(c);
  }

  private static boolean isDomain(String address, int from) {
    if (address.startsWith("[", from)) {
      String literal = address.substring(from);
      return encodes(literal) && AddressLiterals.isValid(literal);
    }
    int longest = 0;
    for (int start = from; start <= address.length(); ) {
      int end = afterAtoms(address, start);
      if (end == start
          || address.charAt(start) == '-'
          || address.charAt(end - 1) == '-'
          || (end < address.length() && address.charAt(end) != '.')) {
        return false;
      }
      longest = Math.max(longest, end - start);
      start = end + 1;
    }
    return isAscii(address, from)
        ? longest <= LONGEST_LABEL && address.length() - from <= LONGEST_DOMAIN
        : encodes(address.substring(from));
  }

  private static boolean isAscii(String address, int from) {
    for (int i = from; i < address.length(); i++) {
      if (address.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  private static boolean encodes(String domain) {
    try {
      return IDN.toASCII(domain).length() <= LONGEST_DOMAIN;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
