package dev.formbind.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.formbind.processor.model.Api;
import dev.formbind.processor.model.View;
import javax.lang.model.element.Element;

/** Writes {@code CustomerPanelWiring}: the bind calls that a person would have written. */
public final class WiringWriter {
  /** GUI builders declare combo boxes and lists without type arguments. */
  private static final AnnotationSpec RAW_CONTROLS =
      AnnotationSpec.builder(SuppressWarnings.class).addMember("value", "$S", "unchecked").build();

  private WiringWriter() {}

  /** The wiring of a view. For the other parameters, see {@link Sources#of}. */
  public static JavaFile of(View view, Element origin, boolean shadowed) {
    TypeSpec.Builder wiring =
        Sources.facade(view.exported(), view.wiring())
            .addJavadoc("Binds the controls of {@code $L}.\n", view.name().simpleName())
            .addMethod(bind(view));
    return Sources.file(view.name(), wiring, origin, shadowed);
  }

  private static MethodSpec bind(View view) {
    TypeName binding = ParameterizedTypeName.get(view.binding(), view.model());
    MethodSpec.Builder bind =
        Sources.publicStatic("bind", binding)
            .addJavadoc("Binds each control to its field. Call it once they all exist.\n")
            .addAnnotation(RAW_CONTROLS)
            .addParameter(view.type(), "view")
            .addParameter(ParameterizedTypeName.get(Api.FORM, view.model()), "form");
    // All are checked first, so that a view which is not ready leaves the form as it was.
    view.calls().stream()
        .flatMap(call -> call.controls().stream())
        .forEach(
            control ->
                bind.addStatement("$T.requireControl(view.$L, $S)", Api.BINDERS, control, control));
    bind.addStatement("$T binding = $T.of(form)", binding, view.binding());
    for (View.Call call : view.calls()) {
      bind.addStatement(
          "binding.$L($T.$L, $L)", call.method(), view.binder(), call.constant(), call.arguments());
    }
    return bind.addStatement("return binding").build();
  }
}
