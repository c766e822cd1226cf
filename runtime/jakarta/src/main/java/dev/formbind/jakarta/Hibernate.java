package dev.formbind.jakarta;

import dev.formbind.jakarta.rehearsal.Rehearsal;
import dev.formbind.message.Messages;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.HibernateValidatorConfiguration;
import org.hibernate.validator.messageinterpolation.ExpressionLanguageFeatureLevel;
import org.hibernate.validator.messageinterpolation.ResourceBundleMessageInterpolator;
import org.hibernate.validator.spi.resourceloading.ResourceBundleLocator;

/** Sets up Hibernate Validator. An application with another provider never loads this class. */
final class Hibernate {
  private Hibernate() {}

  static Provider start() {
    HibernateValidatorConfiguration configuration =
        Validation.byProvider(HibernateValidator.class)
            .configure()
            // A ConstraintValidator may build its template from what somebody typed.
            .customViolationExpressionLanguageFeatureLevel(ExpressionLanguageFeatureLevel.NONE);
    if (configuration.getBootstrapConfiguration().getMessageInterpolatorClassName() == null) {
      ResourceBundleLocator bundles = configuration.getDefaultResourceBundleLocator();
      configuration.messageInterpolator(
          new Interpolator(locale -> Messages.bundle(bundles::getResourceBundle, locale)));
    }
    Provider provider = Provider.of(configuration.buildValidatorFactory());
    rehearse(provider);
    return provider;
  }

  /** The first verdict loads hundreds of classes, which is better done here than on a UI thread. */
  private static void rehearse(Provider provider) {
    provider.validate(Copy.of(new Rehearsal(), Map.of("value", 0)), List.of(), Locale.getDefault());
  }

  private static final class Interpolator extends ResourceBundleMessageInterpolator {

    Interpolator(ResourceBundleLocator bundles) {
      super(bundles);
    }

    @Override
    protected String interpolate(MessageInterpolator.Context context, Locale locale, String term) {
      return Wording.hides(term) ? Wording.HIDDEN : super.interpolate(context, locale, term);
    }
  }
}
