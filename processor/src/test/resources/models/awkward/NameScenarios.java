package awkward;

import static org.assertj.core.api.Assertions.*;

import java.util.*;

class NameScenarios {
  public static void awkwardNamesGetConstants() {
    assertThat(List.of(SchemaBinder.FORM, SchemaBinder.SCHEMA, SchemaBinder.CLASS_, SchemaBinder.INSTANCE, SchemaBinder.$CASH, SchemaBinder.GRÖSSE, SchemaBinder.HOME_URL_TEXT, SchemaBinder.LINE2))
        .extracting(field -> field.name())
        .containsExactly("form", "schema", "class_", "instance", "$cash", "größe", "homeURLText", "line2");
  }

  public static void theUsersOwnClassesKeepTheirNames() {
    var form = SchemaBinder.form();
    form.set(SchemaBinder.FIELD, Field.RYE);
    assertThat(form.commit().orElseThrow().field).isEqualTo(Field.RYE);
    assertThat(SchemaBinder.OS.type().options().toArray()).containsExactly(OS.LINUX, OS.BSD);
    assertThat(AValidator.validate(new A())).hasSize(1);
  }

  public static void formModelRenamesTheGeneratedClasses() {
    assertThat(ClientValidator.validate(new Customer())).isEmpty();
    assertThat(ClientBinder.schema().title().in(Locale.US)).isEqualTo("Customer");
  }

  public static void nestedClassesOfOneNameGetDistinctBinders() {
    assertThat(A_ItemBinder.NAME.name()).isEqualTo("name");
    assertThat(B_ItemBinder.COUNT.name()).isEqualTo("count");
  }

  public static void textStaysText() {
    var state = SchemaBinder.form().field(SchemaBinder.ODD);
    assertThat(state.label()).isEqualTo("\"$L\" */ \\u0041 \r\n\t~ é {0}");
    assertThat(state.help()).isEqualTo("{0}");
  }

  public static void generatedVariablesObscureNoPackageOrClass() {
    assertThat(values.FAQValidator.validate(new values.FAQ())).hasToString("[Ask.]");
    assertThat(ObscuredValidator.validate(new Obscured())).hasToString("[Grade it.]");
    assertThat(ObscuredBinder.WORK.schema()).isSameAs(schema.AddressBinder.schema());
    var lower = oldBinder.form();
    lower.set(oldBinder.SIZE, 1);
    assertThat(lower.commit().orElseThrow().size).isEqualTo(1);
    var upper = INSTANCEBinder.form();
    upper.set(INSTANCEBinder.SIZE, 2);
    assertThat(upper.commit().orElseThrow().size).isEqualTo(2);
  }

  public static void aClassOfJavaLangIsToldFromItsNamesakeInThePackage() {
    assertThat(shadow.NumberBinder.AMOUNT.type().valueClass()).isEqualTo(Number.class);
  }
}
