package dev.formbind.processor.check;

import com.palantir.javapoet.ClassName;
import dev.formbind.processor.diagnostic.Fault;
import dev.formbind.processor.diagnostic.Reporter;
import dev.formbind.processor.diagnostic.Site;
import dev.formbind.processor.source.Attributes;
import dev.formbind.processor.source.Lookup;
import dev.formbind.processor.source.Scope;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** What the readers of one class share. */
record Context(Scope scope, Reporter reporter, Texts texts, Qualifiers qualifiers) {
  Lookup lookup() {
    return scope.lookup();
  }

  void error(Site site, Fault fault, Object... arguments) {
    reporter.error(site, fault, arguments);
  }

  /** Reports each of some attributes that is set although it would do nothing. */
  void refuse(Attributes annotation, String when, String... attributes) {
    for (String attribute : attributes) {
      if (annotation.isSet(attribute)) {
        error(annotation.site(attribute), Fault.NO_EFFECT, attribute, when);
      }
    }
  }

  /** Reports two attributes that are both set although they exclude each other. */
  void exclude(Attributes annotation, String first, String second) {
    if (annotation.isSet(first) && annotation.isSet(second)) {
      error(annotation.site(second), Fault.CONFLICT, second, first);
    }
  }

  /** Whether generated code can name a type. If not, that is reported. */
  boolean requireVisible(TypeMirror type, Site site) {
    TypeElement hidden = scope.hiddenPart(type);
    if (hidden != null) {
      error(site, Fault.HIDDEN, hidden.getSimpleName(), scope.accessNeeded(hidden));
    }
    return hidden == null;
  }

  /** The class through which generated code calls a static method of the model. */
  ClassName caller(ExecutableElement method, Site site) {
    if (!scope.canReach(method)) {
      error(site, Fault.HIDDEN, method.getSimpleName() + "()", scope.accessNeeded(method));
    }
    TypeElement owner = Lookup.owner(method);
    if (owner.getKind().isInterface()) {
      requireVisible(owner.asType(), site); // Its static methods are not inherited.
    }
    return qualifiers.add(ClassName.get(home(method)), site);
  }

  /** The class that declares a static method or, if that one cannot be named, the model. */
  TypeElement home(ExecutableElement method) {
    TypeElement owner = Lookup.owner(method);
    return scope.hiddenPart(owner.asType()) == null ? owner : scope.type();
  }
}
