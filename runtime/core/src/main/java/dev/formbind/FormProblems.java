package dev.formbind;

import dev.formbind.message.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The problems of a form or row that belong to none of its fields. */
final class FormProblems {
  private final Engine<?> engine;

  /** From a constructor or setter, until the next edit or commit. */
  @Nullable Message failure;

  /** From the model validator. */
  List<Problem> violations = List.of();

  boolean revealed;

  FormProblems(Engine<?> engine) {
    this.engine = engine;
  }

  void reset() {
    failure = null;
    revealed = false;
  }

  boolean hasError() {
    for (int i = 0; i < engine.formRules.size(); i++) {
      if (Faults.isError(engine.formRules.get(i).message)) {
        return true;
      }
    }
    return failure != null || hasViolation();
  }

  boolean hasViolation() {
    for (int i = 0; i < violations.size(); i++) {
      if (violations.get(i).isError()) {
        return true;
      }
    }
    return false;
  }

  void collect(List<Problem> out) {
    for (RuleRun<?> rule : engine.formRules) {
      if (rule.message != null) {
        out.add(new Problem(null, rule.message, "", engine.locale));
      }
    }
    out.addAll(violations);
    if (failure != null) {
      out.add(new Problem(null, failure, "", engine.locale));
    }
  }
}
