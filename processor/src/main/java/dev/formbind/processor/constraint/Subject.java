package dev.formbind.processor.constraint;

import dev.formbind.processor.source.Lookup;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** What a value is, as far as the standard constraints care. */
enum Subject {
  TEXT("text"),
  NUMBER("a number"),
  BOOLEAN("a boolean"),
  CONTAINER("a collection, a map or an array"),
  TIME("a date or time"),
  /** A type that is known to suit only {@code @Null} and {@code @NotNull}. */
  OPAQUE("anything"),
  /** A type for which a provider may have validators, such as an amount of money. */
  FOREIGN("anything");

  private static final String NUMBERS =
      "java\\.(lang\\.(Byte|Short|Integer|Long|Float|Double)|math\\.Big(Integer|Decimal))";
  private static final String TIMES =
      "java\\.time\\.(Instant|MonthDay|Year|YearMonth|ZonedDateTime|(Local|Offset)(Date|Time|DateTime)"
          + "|chrono\\.(Hijrah|Japanese|Minguo|ThaiBuddhist)Date)";

  private final String words;

  Subject(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }

  static Subject of(TypeMirror declared, Lookup lookup) {
    TypeMirror type = lookup.boxed(declared);
    TypeElement element = Lookup.classOf(type);
    if (element == null) {
      return type.getKind() == TypeKind.ARRAY ? CONTAINER : OPAQUE;
    }
    String name = Lookup.rawName(type);
    Predicate<String> is = parent -> lookup.asSupertype(type, parent) != null;
    if (is.test("java.lang.CharSequence")) {
      return TEXT;
    } else if (name.matches(NUMBERS)) {
      return NUMBER;
    } else if (name.equals("java.lang.Boolean")) {
      return BOOLEAN;
    } else if (is.test("java.util.Collection") || is.test("java.util.Map")) {
      return CONTAINER;
    } else if (name.matches(TIMES) || is.test("java.util.Date") || is.test("java.util.Calendar")) {
      return TIME;
    }
    boolean known = name.startsWith("java.") || element.getKind() == ElementKind.ENUM;
    return known && !is.test("java.lang.Number") && !isUnwrapped(type) ? OPAQUE : FOREIGN;
  }

  /** Whether a provider applies constraints to what the type holds rather than to the type. */
  static boolean isUnwrapped(TypeMirror type) {
    return Lookup.rawName(type)
        .matches("java\\.util\\.Optional(Int|Long|Double)|javafx\\.beans\\..*");
  }
}
