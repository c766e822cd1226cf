package dev.formbind.docs.validation;

import dev.formbind.Form;
import dev.formbind.jakarta.JakartaValidation;
import jakarta.validation.ValidatorFactory;

final class OwnProvider {
  interface Checkout {}

  private OwnProvider() {}

  static Form<Account> form(ValidatorFactory factory) {
    // snippet: validation-provider
    Form<Account> form = AccountBinder.form();
    form.validateWith(JakartaValidation.of(factory).withGroups(Checkout.class));
    // end snippet
    return form;
  }
}
