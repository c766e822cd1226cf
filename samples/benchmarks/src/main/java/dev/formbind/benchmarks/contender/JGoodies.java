package dev.formbind.benchmarks.contender;

import com.jgoodies.binding.beans.BeanAdapter;
import com.jgoodies.binding.value.BufferedValueModel;
import com.jgoodies.binding.value.Trigger;
import com.jgoodies.binding.value.ValueModel;
import com.jgoodies.validation.ValidationResult;
import com.jgoodies.validation.ValidationResultModel;
import com.jgoodies.validation.message.SimpleValidationMessage;
import com.jgoodies.validation.util.DefaultValidationResultModel;
import dev.formbind.benchmarks.model.Customer;
import dev.formbind.benchmarks.screen.Box;
import dev.formbind.benchmarks.screen.Contender;
import dev.formbind.benchmarks.screen.Screen;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * JGoodies' buffered value models over a bean adapter. An edit judges its own field alone, which is
 * less work than the usual validator of the whole model, and no lambda slows the start.
 */
final class JGoodies implements Contender {
  private static final List<String> TEXTS =
      List.of(
          "firstName",
          "lastName",
          "email",
          "street",
          "city",
          "postcode",
          "age",
          "children",
          "height",
          "score",
          "credit");

  private final Numbers numbers;

  JGoodies(Locale locale) {
    numbers = new Numbers(locale);
  }

  @Override
  public Contender.Editor open(Screen screen, Customer customer) {
    BeanAdapter<Customer> bean = new BeanAdapter<>(customer, false);
    Trigger trigger = new Trigger();
    ValidationResultModel results = new DefaultValidationResultModel();
    List<Connector<?>> connectors = new ArrayList<>();
    for (int i = 0; i < TEXTS.size(); i++) {
      connectors.add(connect(screen.texts.get(i), TEXTS.get(i), bean, trigger));
    }
    connectors.add(connect(screen.newsletter, "newsletter", bean, trigger));
    return new Contender.Editor() {
      @Override
      public boolean commit() {
        ValidationResult result = new ValidationResult();
        for (Connector<?> connector : connectors) {
          String problem = connector.check();
          if (problem != null) {
            result.add(
                new SimpleValidationMessage(
                    problem, com.jgoodies.validation.Severity.ERROR, connector.property));
          }
        }
        results.setResult(result);
        if (!results.hasErrors()) {
          trigger.triggerCommit();
        }
        return !results.hasErrors();
      }
    };
  }

  private <T> Connector<T> connect(
      Box<T> box, String property, BeanAdapter<Customer> bean, Trigger trigger) {
    ValueModel model = new BufferedValueModel(bean.getValueModel(property), trigger);
    Connector<T> connector = new Connector<>(box, property, model);
    connector.show();
    box.listen(connector);
    model.addValueChangeListener(connector);
    return connector;
  }

  /** Keeps a box and a value model in step, as JGoodies' connectors do for Swing. */
  private final class Connector<T> implements Box.Listener<T>, PropertyChangeListener {
    private final Box<T> box;
    private final String property;
    private final ValueModel model;
    private boolean updating;

    Connector(Box<T> box, String property, ValueModel model) {
      this.box = box;
      this.property = property;
      this.model = model;
    }

    @Override
    public void changed(T old, T value) {
      if (!updating) {
        updating = true;
        model.setValue(
            switch (property) {
              case "age", "children", "height", "score" -> numbers.readWhole((String) value);
              case "credit" -> numbers.readMoney((String) value);
              default -> value;
            });
        updating = false;
        check();
      }
    }

    @Override
    public void propertyChange(PropertyChangeEvent event) {
      if (!updating) {
        show();
      }
    }

    @SuppressWarnings("unchecked") // Numbers are shown in text boxes, and all else as it is.
    void show() {
      Object value = model.getValue();
      updating = true;
      box.set(
          (T)
              (value instanceof Integer
                  ? numbers.whole.format(value)
                  : value instanceof BigDecimal ? numbers.money.format(value) : value));
      updating = false;
    }

    @Nullable String check() {
      Object value = model.getValue();
      box.showError(
          switch (property) {
            case "firstName", "lastName", "city" -> Rules.name((String) value);
            case "email" -> Rules.email((String) value);
            case "street" -> Rules.street((String) value);
            case "postcode" -> Rules.postcode((String) value);
            case "age" -> Rules.range((Integer) value, 18, 120);
            case "children" -> Rules.range((Integer) value, 0, 20);
            case "height" -> Rules.range((Integer) value, 50, 250);
            case "score" -> Rules.range((Integer) value, 0, 999);
            case "credit" -> Rules.credit((BigDecimal) value);
            default -> null;
          });
      return box.error();
    }
  }
}
