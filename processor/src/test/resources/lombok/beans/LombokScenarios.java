package beans;

import static org.assertj.core.api.Assertions.*;

import dev.formbind.*;
import java.time.*;
import java.util.*;
import beans.Models.*;

class LombokScenarios {
  public static void accessorsAreFound() {
    Form<Bean> form = Models_BeanBinder.form();
    form.set(Models_BeanBinder.NAME, "Ada");
    form.set(Models_BeanBinder.IS_ACTIVE, true);
    form.set(Models_BeanBinder.FROZEN_CITY, "Graz");
    assertThat(form.commit().orElseThrow()).hasToString("Models.Bean(name=Ada, isActive=true, frozen=Models.Frozen(id=0, city=Graz))");

    Form<Fluent> fluent = Models_FluentBinder.form();
    fluent.set(Models_FluentBinder.COUNT, 3);
    assertThat(fluent.commit().orElseThrow().count()).isEqualTo(3);
  }

  public static void aValueKeepsItsUnboundFields() {
    Holder holder = new Holder();
    holder.frozen = new Frozen(7, "Linz");
    Form<Holder> form = Models_HolderBinder.form();
    form.load(holder);
    form.set(Models_HolderBinder.FROZEN_CITY, "Graz");
    assertThat(form.commit().orElseThrow().frozen).isEqualTo(new Frozen(7, "Graz"));
  }

  public static void aSingularListIsReplacedRatherThanAddedTo() {
    Form<Built> form = Models_BuiltBinder.form();
    form.load(Built.builder().id(7).day(DayOfWeek.MONDAY).build());
    form.set(Models_BuiltBinder.DAYS, List.of(DayOfWeek.FRIDAY));
    assertThat(form.commit()).contains(Built.builder().id(7).day(DayOfWeek.FRIDAY).build());
  }

  public static void aSuperBuilderRebuildsInheritedFields() {
    Form<Child> form = Models_ChildBinder.form();
    form.load(Child.builder().id(7).name("Ada").age(3).build());
    form.set(Models_ChildBinder.NAME, "Bo");
    Child child = form.commit().orElseThrow();
    assertThat(child.getId() + child.getName() + child.getAge()).isEqualTo("7Bo3");
  }
}
