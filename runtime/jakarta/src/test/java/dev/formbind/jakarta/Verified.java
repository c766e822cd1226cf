package dev.formbind.jakarta;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** A class-level constraint that asks the model. */
@Constraint(validatedBy = Verified.Check.class)
@Retention(RetentionPolicy.RUNTIME)
@interface Verified {
  String message() default "The model is wrong.";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  /** A model that can find fault with itself. */
  interface Model {
    boolean verify(ConstraintValidatorContext context);
  }

  /** Public, as the provider demands. */
  final class Check implements ConstraintValidator<Verified, Model> {
    @Override
    public boolean isValid(Model model, ConstraintValidatorContext context) {
      return model.verify(context);
    }
  }

  /** Ways for a model to word its fault. */
  final class Faults {
    private Faults() {}

    static boolean on(String property, String template, ConstraintValidatorContext context) {
      context.disableDefaultConstraintViolation();
      context
          .buildConstraintViolationWithTemplate(template)
          .addPropertyNode(property)
          .addConstraintViolation();
      return false;
    }
  }
}
