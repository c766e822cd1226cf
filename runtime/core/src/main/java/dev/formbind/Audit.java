package dev.formbind;

import dev.formbind.message.Message;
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
      started =
          CompletableFuture.allOf(
              validators.stream().map(ModelValidator::start).toArray(CompletableFuture<?>[]::new));
    }
    return started;
  }

  /** Only a UI must not wait for the validator; a form with no toolkit simply does. */
  boolean isStarting() {
    return engine.ui != null && (stale || awaited) && !warmUp().isDone();
  }

  /** Returns whether there are new verdicts. */
  boolean update() {
    if (!stale) {
      return false;
    }
    if (isStarting()) {
      awaitStart();
      return false;
    }
    stale = false;
    clear(engine);
    try {
      judge(engine);
    } catch (Assembly.Refusal refusal) {
      // The model's constructor will refuse the commit too, and say why then.
      stale = false;
    } catch (RuntimeException e) {
      Faults.checkFailed(e, engine.holdsSecrets());
      addToForm(engine, Message.of("form-check-failed"), "");
    }
    recount(engine);
    return true;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failed start is met, and reported, by validate.
  private void awaitStart() {
    if (!awaited) {
      awaited = true;
      Mailbox mailbox = engine.mailbox();
      warmUp()
          .whenComplete(
              (result, failure) ->
                  mailbox.post(
                      () -> {
                        engine.writeIfLive();
                        engine.publish();
                      }));
    }
  }

  private <M> void judge(Engine<M> root) throws Assembly.Refusal {
    // A nested model is met twice if its parent cascades to it.
    Map<String, ModelValidator.Violation> found = new LinkedHashMap<>();
    visit(root.schema, Preview.of(root, validators.get(validators.size() - 1)), "", found);
    for (ModelValidator.Violation violation : found.values()) {
      place(root, violation.path(), violation.message());
    }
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
            new ModelValidator.Violation(path, violation.message()));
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

  /** Puts a violation on the field that its path starts with, or else on the form. */
  private static <M> void place(Engine<M> form, String path, Message message) {
    for (int end = path.length();
        end > 0;
        end = Math.max(path.lastIndexOf('.', end - 1), path.lastIndexOf('[', end - 1))) {
      Field<M, ?> field = form.schema.field(path.substring(0, end)).orElse(null);
      if (field != null) {
        placeOn(form.slot(field), path.substring(end), message);
        return;
      }
    }
    for (Group group : form.groups) {
      if (group.path.equals(path)) {
        if (!group.dormant || group.absence() == null) {
          addToForm(form, message, group.nested.label().in(form.locale));
        }
        return;
      }
    }
    addToForm(form, message, path.isEmpty() ? "" : new Labels(path).in(form.locale));
  }

  private static void placeOn(Slot<?> slot, String rest, Message message) {
    int close = rest.indexOf(']');
    if (slot instanceof RowsSlot<?> list && rest.matches("\\[\\d{1,9}](\\..*)?")) {
      int row = Integer.parseInt(rest.substring(1, close));
      if (row < list.rows.size()) {
        place(
            list.rows.get(row).engine, rest.substring(Math.min(close + 2, rest.length())), message);
        return;
      }
    }
    // The field's own error has already said it, or the validator did not see the field's text.
    if (!Faults.isError(slot.own) && !Faults.isError(slot.violation)) {
      slot.violation = message;
    }
  }

  private static void addToForm(Engine<?> form, Message message, String label) {
    form.general.violations =
        Traits.plus(form.general.violations, new Problem(null, message, label, form.locale));
  }

  private static void clear(Engine<?> form) {
    form.general.violations = List.of();
    for (Slot<?> slot : form.slots) {
      slot.violation = null;
      if (slot instanceof RowsSlot<?> list) {
        list.rows.forEach(row -> clear(row.engine));
      }
    }
  }

  private static void recount(Engine<?> form) {
    for (Slot<?> slot : form.slots) {
      if (slot instanceof RowsSlot<?> list) {
        list.rows.forEach(row -> recount(row.engine));
        list.recount();
      }
      form.touch(slot);
    }
  }
}
