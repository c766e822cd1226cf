package faults;

import dev.formbind.annotation.*;
import java.time.*;

class Rules {
  @BindDate LocalDate start;
  @BindInt Integer count;
  @Bind boolean invoice;
  @BindNested Sound sound;

  // error: Rules has no boolean field or static method "invoise". Did you mean "invoice"? [formbind:unknown-condition]
  @BindText @EnabledWhen("!invoise") String taxId;
  // error: count is not a boolean field. Name one that is, or a static boolean method that takes count. [formbind:not-boolean]
  @BindText @VisibleWhen("count") String reason;
  // error: Several methods are named twice. Give the condition a name of its own. [formbind:ambiguous-condition]
  @BindText @EnabledWhen("twice") String either;
  // error: The condition of locked reads that same field, which could lock the user out of it. Use other fields. [formbind:self-condition]
  @Bind @EnabledWhen("locked") boolean locked;
  // error: instance cannot be a rule or condition. It must be static, return boolean, have no type parameters and take at least one field. [formbind:bad-rule-method]
  @BindText @EnabledWhen("instance") String other;

  static boolean twice(Integer count) { return true; }

  static boolean twice(LocalDate start) { return true; }

  boolean instance() { return true; }

  @Check(message = "no")
  // error: notStatic cannot be a rule or condition. It must be static, return boolean, have no type parameters and take at least one field. [formbind:bad-rule-method]
  boolean notStatic(LocalDate start) { return true; }

  @Check(
      message = "no",
      // error: Rules has no bound field "strat". Did you mean "start"? [formbind:unknown-field]
      on = "strat")
  static boolean misspelt(
      LocalDate start,
      // error: Rules has no bound field "cuont". Did you mean "count"? [formbind:unknown-field]
      Integer cuont) {
    return true;
  }

  @Check(message = "no")
  static boolean types(
      // error: The parameter start cannot take the field's value. Declare it as LocalDate. [formbind:parameter-type]
      String start,
      // error: The parameter count cannot take the field's value. Declare it as Integer. [formbind:parameter-type]
      int count,
      // error: The parameter soundLevel cannot take the field's value. Declare it as Integer. [formbind:parameter-type]
      int soundLevel) {
    return true;
  }

  @Check(message = "no")
  // error: Generated code cannot reach secret(). Make it package-private or public. [formbind:hidden]
  private static boolean secret(LocalDate start) { return true; }

  // error: timeoutMillis has no effect without slow = true. Remove it. [formbind:no-effect]
  @Check(message = "no", timeoutMillis = 5)
  static boolean quick(LocalDate start) { return true; }

  @Check(
      message = "no",
      slow = true,
      // error: debounceMillis cannot be -1. Use 0 or more. [formbind:bad-value]
      debounceMillis = -1,
      // error: timeoutMillis cannot be 0. Use 1 or more. [formbind:bad-value]
      timeoutMillis = 0)
  static boolean slow(LocalDate start) { return true; }

  @Check(message = "no")
  // error: reckless cannot be a rule or condition, because it throws Throwable. Declare Exception or a subclass of it. [formbind:rule-throws]
  static boolean reckless(LocalDate start) throws Throwable { return true; }

  @FormModel static class Heir extends faults.other.Ruled {
    public static boolean fair(String name) { return true; }
  }

  static class Eight {
    @BindText String a, b, c, d, e, f, g, h;

    // error: Eight has no bound field "telephone". Use one of: a, b, c, d, e, f, g, h. [formbind:unknown-field]
    @Check(message = "no", on = "telephone")
    static boolean far(String a) { return true; }
  }

  static class Nine {
    @BindText String a, b, c, d, e, f, g, registration;

    // error: Nine has no boolean field or static method "telephone". Use one of: far. [formbind:unknown-condition]
    @BindText @EnabledWhen("telephone") String h;

    @Check(message = "no")
    static boolean far(
        // error: Nine has no bound field "XXgistratiXX". Did you mean "registration"? [formbind:unknown-field]
        String XXgistratiXX,
        // error: Nine has no bound field "XXXistratiXX". Name the parameter after a bound field. [formbind:unknown-field]
        String XXXistratiXX) {
      return true;
    }
  }

  static class FewFields {
    @BindText String name;
    @BindText String city;

    // error: FewFields has no bound field "telephone". Use one of: city, name. [formbind:unknown-field]
    @Check(message = "no", on = "telephone")
    static boolean far(String name) { return true; }
  }
}
