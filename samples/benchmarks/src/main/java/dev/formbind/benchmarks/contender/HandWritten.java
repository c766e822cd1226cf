package dev.formbind.benchmarks.contender;

import dev.formbind.benchmarks.model.Customer;
import dev.formbind.benchmarks.screen.Box;
import dev.formbind.benchmarks.screen.Contender;
import dev.formbind.benchmarks.screen.Screen;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** No library, and no lambda to bootstrap: what a careful programmer writes for one dialog. */
final class HandWritten implements Contender {
  private final Numbers numbers;

  HandWritten(Locale locale) {
    numbers = new Numbers(locale);
  }

  @Override
  public Contender.Editor open(Screen screen, Customer customer) {
    return new CustomerEditor(screen, customer);
  }

  private final class CustomerEditor implements Contender.Editor {
    private final Screen screen;
    private final Customer customer;
    private @Nullable Integer age;
    private @Nullable Integer children;
    private @Nullable Integer height;
    private @Nullable Integer score;
    private @Nullable BigDecimal credit;

    CustomerEditor(Screen screen, Customer customer) {
      this.screen = screen;
      this.customer = customer;
      screen.firstName.set(customer.getFirstName());
      screen.lastName.set(customer.getLastName());
      screen.email.set(customer.getEmail());
      screen.street.set(customer.getStreet());
      screen.city.set(customer.getCity());
      screen.postcode.set(customer.getPostcode());
      screen.age.set(numbers.whole.format(customer.getAge()));
      screen.children.set(numbers.whole.format(customer.getChildren()));
      screen.height.set(numbers.whole.format(customer.getHeight()));
      screen.score.set(numbers.whole.format(customer.getScore()));
      screen.credit.set(numbers.money.format(customer.getCredit()));
      screen.newsletter.set(customer.isNewsletter());
      for (int i = 0; i < screen.texts.size(); i++) {
        int index = i;
        screen
            .texts
            .get(i)
            .listen(
                new Box.Listener<>() {
                  @Override
                  public void changed(String old, String text) {
                    check(index);
                  }
                });
      }
    }

    private void check(int index) {
      Box<String> box = screen.texts.get(index);
      box.showError(problem(index, box.get()));
    }

    private @Nullable String problem(int index, String text) {
      return switch (index) {
        case 2 -> Rules.email(text);
        case 3 -> Rules.street(text);
        case 5 -> Rules.postcode(text);
        case 6 -> {
          age = numbers.readWhole(text);
          yield Rules.range(age, 18, 120);
        }
        case 7 -> {
          children = numbers.readWhole(text);
          yield Rules.range(children, 0, 20);
        }
        case 8 -> {
          height = numbers.readWhole(text);
          yield Rules.range(height, 50, 250);
        }
        case 9 -> {
          score = numbers.readWhole(text);
          yield Rules.range(score, 0, 999);
        }
        case 10 -> {
          credit = numbers.readMoney(text);
          yield Rules.credit(credit);
        }
        default -> Rules.name(text);
      };
    }

    @Override
    public boolean commit() {
      boolean valid = true;
      for (int i = 0; i < screen.texts.size(); i++) {
        check(i);
        valid &= screen.texts.get(i).error() == null;
      }
      if (valid) {
        customer.setFirstName(screen.firstName.get());
        customer.setLastName(screen.lastName.get());
        customer.setEmail(screen.email.get());
        customer.setStreet(screen.street.get());
        customer.setCity(screen.city.get());
        customer.setPostcode(screen.postcode.get());
        customer.setAge(Objects.requireNonNull(age));
        customer.setChildren(Objects.requireNonNull(children));
        customer.setHeight(Objects.requireNonNull(height));
        customer.setScore(Objects.requireNonNull(score));
        customer.setCredit(Objects.requireNonNull(credit));
        customer.setNewsletter(screen.newsletter.get());
      }
      return valid;
    }
  }
}
