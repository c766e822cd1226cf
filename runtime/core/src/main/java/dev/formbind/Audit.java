package dev.formbind;

import dev.formbind.message.Message;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Has a {@link ModelValidator} judge a preview of the model, and puts each violation in its place.
 */
final class Audit {
  boolean stale = true;

  private final Engine<?> engine;
  private final @Nullable ModelValidator override;
  private final List<ModelValidator> validators;
  private @Nullable CompletableFuture<?> started;
  private boolean awaited;

  /**
   * @param override the application's validator, which replaces those of the schemas
   */
  Audit(Engine<?> engine, @Nullable ModelValidator override) {
    this.engine = engine;
    this.override = override;
    this.validators = override == null ? engine.schema.allValidators : List.of(override);
  }

  CompletableFuture<?> warmUp() {
    if (started == null) {
      // No stream here: bootstrapping a lambda would slow the first dialog.
      CompletableFuture<?>[] starts = new CompletableFuture<?>[validators.size()];
      for (int i = 0; i < starts.length; i++) {
        starts[i] = validators.get(i).start();
      }
      started = CompletableFuture.allOf(starts);
    }
    return started;
  }

  /** Only a UI must not wait for the validator; a form with no toolkit simply does. */
  boolean isStarting() {
    // It may start at any moment, so once awaited it counts as starting until it has judged.
    return engine.ui != null && stale && (awaited || !warmUp().isDone());
  }

  /** Returns whether there are new verdicts. */
  boolean update() {
    if (!stale) {
      return false;
    }
    if (engine.ui != null && !warmUp().isDone()) {
      awaitStart();
      return false;
    }
    stale = false;
    Violations.clear(engine);
    try {
      judge(engine);
    } catch (Assembly.Refusal refusal) {
      // The model's constructor will refuse the commit too, and say why then.
      stale = false;
    } catch (RuntimeException e) {
      Faults.checkFailed(e, !Secrets.of(engine).isEmpty());
      Violations.addToForm(engine, Message.of("form-check-failed"), "");
    }
    Violations.recount(engine);
    return true;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failed start is met, and reported, by validate.
  private void awaitStart() {
    if (!awaited) {
      awaited = true;
      Mailbox mailbox = engine.mailbox();
      warmUp().whenComplete((result, failure) -> mailbox.post(engine::reconsider));
    }
  }

  private void judge(Engine<?> root) throws Assembly.Refusal {
    Map<String, ModelValidator.Violation> found = findings(root, null);
    if (!found.isEmpty()) {
      found.values().forEach(new Violations(root)::place);
    }
  }

  /** What would be wrong with the model if just these edits were written, by path and message. */
  Map<String, ModelValidator.Violation> findingsWith(Collection<Slot<?>> edits) {
    try {
      return findings(engine, edits);
    } catch (Assembly.Refusal refusal) {
      return Map.of(); // The write meets the same refusal, and shows it.
    }
  }

  private <M> Map<String, ModelValidator.Violation> findings(
      Engine<M> root, @Nullable Collection<Slot<?>> edits) throws Assembly.Refusal {
    // A nested model is met twice if its parent cascades to it.
    Map<String, ModelValidator.Violation> found = new LinkedHashMap<>();
    visit(root.schema, Preview.of(root, validators.get(validators.size() - 1), edits), "", found);
    return found;
  }

  private <S> void visit(
      Schema<S> schema,
      @Nullable S model,
      String prefix,
      Map<String, ModelValidator.Violation> found) {
    if (model == null) {
      return;
    }
    ModelValidator validator =
        override != null && (prefix.isEmpty() || schema.validator != null)
            ? override
            : schema.validator;
    if (validator != null) {
      for (ModelValidator.Violation violation : validator.validate(model, engine.locale)) {
        String path = join(prefix, violation.path());
        found.putIfAbsent(
            path + "\n" + violation.message().render("", engine.locale),
            new ModelValidator.Violation(path, violation.message(), violation.discreet()));
      }
    }
    for (Member<S> member : schema.members) {
      if (member instanceof Nested<S, ?> nested) {
        visitNested(nested, model, prefix, found);
      } else if (member instanceof Field<S, ?> field && field.type() instanceof RowsType<?> rows) {
        visitRows(
            rows.schema(), (List<?>) field.property.get(model), join(prefix, field.name()), found);
      }
    }
  }

  private <S, N> void visitNested(
      Nested<S, N> nested, S model, String prefix, Map<String, ModelValidator.Violation> found) {
    visit(nested.schema, nested.whole.property.get(model), join(prefix, nested.name()), found);
  }

  @SuppressWarnings("unchecked") // The list is the value of a RowsType<R>.
  private <R> void visitRows(
      Schema<R> schema,
      @Nullable List<?> rows,
      String path,
      Map<String, ModelValidator.Violation> found) {
    if (rows != null && !schema.allValidators.isEmpty()) {
      int index = 0;
      for (Object row : rows) {
        visit(schema, (R) row, path + "[" + index++ + "]", found);
      }
    }
  }

  private static String join(String prefix, String path) {
    return prefix.isEmpty() || path.isEmpty() ? prefix + path : prefix + "." + path;
  }
}
