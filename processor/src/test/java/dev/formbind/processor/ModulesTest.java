package dev.formbind.processor;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.Valid;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Models that need a provider, in a named module. Not under ecj, which cannot generate into one.
 */
class ModulesTest {
  /** The real module is built after this one. The compiler needs only its name and one method. */
  private static final Path PROVIDER =
      new Build(Compiler.JAVAC)
          .using(Valid.class)
          .options("-proc:none")
          .module(
              "module dev.formbind.jakarta { requires transitive dev.formbind; requires transitive jakarta.validation; exports dev.formbind.jakarta; }")
          .type(
              "dev.formbind.jakarta.JakartaValidation",
              "public interface JakartaValidation { static dev.formbind.ModelValidator standard() { return null; } }")
          .succeed()
          .classes();

  private static Build shop(String kind, String directives) {
    return new Build(Compiler.JAVAC)
        .using(Valid.class)
        .using(PROVIDER)
        .options("-Xlint:-module")
        .module(kind + " shop { requires dev.formbind.jakarta; " + directives + " }")
        .type(
            "base.Base", "public class Base extends ThreadLocal<String> implements plain.Marked {}")
        .type("plain.Marked", "public interface Marked {}")
        .type("part.Size", "public class Size { @BindInt public int width; }")
        .type("value.Tag", "public record Tag(@BindText String word) {}")
        .type(
            "plain.Note",
            "class Note { @BindText @jakarta.validation.constraints.NotNull String text; }")
        .type(
            "p.Item",
            """
            class Item extends base.Base {
              @BindList List<part.Size> sizes;
              @BindNested value.Tag tag;
              @jakarta.validation.constraints.NotNull String code;
            }
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      module      | exports p;                                                                     | base p part
      module      | opens base; opens part; opens p to dev.formbind.jakarta;                       | p
      module      | opens base; opens part; opens p to org.hibernate.validator;                    | p
      module      | opens base; opens part; opens p to dev.formbind.jakarta, org.hibernate.validator; | ''
      open module | ''                                                                             | ''
      """)
  void eachPackageThatTheProviderReadsMustBeOpen(String kind, String directives, String closed) {
    String error =
        "Item.java:1: Item needs a Bean Validation provider, to which the package %1$s is closed. Add to module-info.java: opens %1$s to dev.formbind.jakarta, org.hibernate.validator; [formbind:not-open]";

    assertThat(shop(kind, directives).compile().errors())
        .extracting(Object::toString)
        .containsExactlyInAnyOrderElementsOf(
            List.of(closed.split(" ")).stream()
                .filter(name -> !name.isEmpty())
                .map(error::formatted)
                .toList());
  }

  @Test
  void theModuleMayProvideAClassThatIsYetToBeGenerated() {
    Build build =
        shop("module", "opens base; opens part; opens p; provides Runnable with p.Late.Service;")
            .processors(new FormbindProcessor(), new LateProcessor())
            .succeed();

    assertThat(build.generated().get("p/ItemBinder.java")).contains("JakartaValidation.standard()");
  }
}
