package dev.formbind.benchmarks.contender;

import dev.formbind.benchmarks.model.Customer;
import dev.formbind.benchmarks.screen.Box;
import dev.formbind.benchmarks.screen.Contender;
import dev.formbind.benchmarks.screen.Screen;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.databinding.Binding;
import org.eclipse.core.databinding.DataBindingContext;
import org.eclipse.core.databinding.UpdateValueStrategy;
import org.eclipse.core.databinding.conversion.IConverter;
import org.eclipse.core.databinding.observable.Diffs;
import org.eclipse.core.databinding.observable.Realm;
import org.eclipse.core.databinding.observable.value.AbstractObservableValue;
import org.eclipse.core.databinding.validation.ValidationStatus;
import org.eclipse.core.runtime.IStatus;
import org.jspecify.annotations.Nullable;

/** Eclipse's data binding, converting and judging each edit but writing only on request. */
final class Eclipse implements Contender {
  private static final Realm REALM =
      new Realm() {
        @Override
        public boolean isCurrent() {
          return true;
        }
      };

  private final Conversion<String, String> text = new Conversion<>(null, null);
  private final Conversion<Boolean, Boolean> check = new Conversion<>(null, null);
  private final Conversion<String, Integer> whole;
  private final Conversion<String, BigDecimal> money;

  Eclipse(Locale locale) {
    Numbers numbers = new Numbers(locale);
    whole =
        new Conversion<>(
            IConverter.create(numbers::readWhole), IConverter.create(numbers.whole::format));
    money =
        new Conversion<>(
            IConverter.create(numbers::readMoney), IConverter.create(numbers.money::format));
  }

  @Override
  public Contender.Editor open(Screen screen, Customer model) {
    DataBindingContext context = new DataBindingContext(REALM);
    text.bind(context, screen.firstName, model::getFirstName, model::setFirstName, Rules::name);
    text.bind(context, screen.lastName, model::getLastName, model::setLastName, Rules::name);
    text.bind(context, screen.email, model::getEmail, model::setEmail, Rules::email);
    text.bind(context, screen.street, model::getStreet, model::setStreet, Rules::street);
    text.bind(context, screen.city, model::getCity, model::setCity, Rules::name);
    text.bind(context, screen.postcode, model::getPostcode, model::setPostcode, Rules::postcode);
    whole.bind(context, screen.age, model::getAge, model::setAge, n -> Rules.range(n, 18, 120));
    whole.bind(
        context,
        screen.children,
        model::getChildren,
        model::setChildren,
        n -> Rules.range(n, 0, 20));
    whole.bind(
        context, screen.height, model::getHeight, model::setHeight, n -> Rules.range(n, 50, 250));
    whole.bind(
        context, screen.score, model::getScore, model::setScore, n -> Rules.range(n, 0, 999));
    money.bind(context, screen.credit, model::getCredit, model::setCredit, Rules::credit);
    check.bind(context, screen.newsletter, model::isNewsletter, model::setNewsletter, on -> null);
    return () -> commit(context);
  }

  private static boolean commit(DataBindingContext context) {
    for (Binding binding : context.getBindings()) {
      if (!binding.getValidationStatus().getValue().isOK()) {
        return false;
      }
    }
    context.updateModels();
    return true;
  }

  /** Between what a box shows and what the model holds; with no converters, they are the same. */
  private record Conversion<T, V>(
      @Nullable IConverter<T, V> read, @Nullable IConverter<V, T> show) {
    void bind(
        DataBindingContext context,
        Box<T> box,
        Supplier<V> getter,
        Consumer<V> setter,
        Function<V, @Nullable String> rule) {
      UpdateValueStrategy<T, V> in =
          new UpdateValueStrategy<T, V>(false, UpdateValueStrategy.POLICY_CONVERT)
              .setConverter(read)
              .setAfterConvertValidator(value -> status(rule.apply(value)));
      UpdateValueStrategy<V, T> out =
          new UpdateValueStrategy<V, T>(false, UpdateValueStrategy.POLICY_UPDATE)
              .setConverter(show);
      Observed<T> target = new Observed<>(box::get, box::set);
      box.listen(target);
      context
          .bindValue(target, new Observed<>(getter, setter), in, out)
          .getValidationStatus()
          .addValueChangeListener(
              event -> {
                IStatus status = event.diff.getNewValue();
                box.showError(status.isOK() ? null : status.getMessage());
              });
    }

    private static IStatus status(@Nullable String problem) {
      return problem == null ? ValidationStatus.ok() : ValidationStatus.error(problem);
    }
  }

  private static final class Observed<T> extends AbstractObservableValue<T>
      implements Box.Listener<T> {
    private final Supplier<T> getter;
    private final Consumer<T> setter;

    Observed(Supplier<T> getter, Consumer<T> setter) {
      super(REALM);
      this.getter = getter;
      this.setter = setter;
    }

    @Override
    public void changed(T old, T value) {
      fireValueChange(Diffs.createValueDiff(old, value));
    }

    @Override
    public @Nullable Object getValueType() {
      return null;
    }

    @Override
    protected T doGetValue() {
      return getter.get();
    }

    @Override
    protected void doSetValue(T value) {
      setter.accept(value);
    }
  }
}
