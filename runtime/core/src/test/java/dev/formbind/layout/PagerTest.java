package dev.formbind.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.FakeToolkit;
import dev.formbind.Field;
import dev.formbind.FieldState;
import dev.formbind.Form;
import dev.formbind.Maps;
import dev.formbind.Problem;
import dev.formbind.Schema;
import dev.formbind.adapter.Binding;
import dev.formbind.adapter.ControlAdapter;
import dev.formbind.adapter.Link;
import dev.formbind.message.Phrase;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class PagerTest {
  private static final Field<Map<String, Object>, String> A = page("a");
  private static final Field<Map<String, Object>, String> B = page("b");
  private static final Field<Map<String, Object>, String> C = page("c");

  private final Form<Map<String, Object>> form = Maps.schema(A, B, C).form(Locale.US);
  private final Binding<Map<String, Object>> binding = Binding.of(form, new FakeToolkit());
  private final AtomicInteger turns = new AtomicInteger();
  private final Pager<Map<String, Object>> pager =
      Pager.of(binding, Layout.of(form.schema()), turns::incrementAndGet);

  @Test
  void nextNeedsAValidPageAndShowsOnlyItsProblems() {
    pager.next();
    assertThat(pager.progress()).isEqualTo("Step 1 of 3");
    assertThat(form.shownProblems()).map(Problem::path).containsExactly("a");
    form.setText(A, "x");
    pager.next();
    assertThat(pager.progress()).isEqualTo("Step 2 of 3");
    assertThat(form.shownProblems()).isEmpty();
    assertThat(turns).hasValue(1);
  }

  @Test
  void backNeverValidatesAndStopsAtTheFirstPage() {
    pager.show(1);
    pager.back();
    pager.back();
    assertThat(pager.index()).isZero();
    assertThat(pager.hasBack()).isFalse();
    assertThat(turns).hasValue(2);
    assertThatThrownBy(() -> pager.show(3)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void aPageWithNothingVisibleIsPassedOver() {
    form.setText(A, "x");
    form.field(B).setVisible(false);
    pager.next();
    assertThat(pager.index()).isEqualTo(2);
    assertThat(pager.progress()).isEqualTo("Step 2 of 2");
    assertThat(pager.hasNext()).isFalse();
    pager.back();
    assertThat(pager.index()).isZero();
  }

  @Test
  void itStartsAtTheFirstPageWithSomethingVisible() {
    form.field(A).setVisible(false);
    assertThat(Pager.of(binding, Layout.of(form.schema()), () -> {}).index()).isEqualTo(1);
    assertThat(pager.progress()).isEqualTo("Step 1 of 2");
    form.field(A).setVisible(true);
    assertThat(pager.index()).isZero();
  }

  @Test
  void itLeavesAPageThatIsHiddenButNotOneThatTheUserIsAtWorkOn() {
    form.field(A).setVisible(false);
    form.setText(B, "x");
    form.field(A).setVisible(true);
    assertThat(pager.index()).isEqualTo(1);
    form.field(B).setVisible(false);
    assertThat(pager.index()).isEqualTo(2);
  }

  @Test
  void aPageTellsTheErrorThatItShows() {
    assertThat(pager.firstError(0)).isNull();
    form.setText(A, "x");
    assertThat(form.commit()).isEmpty();
    assertThat(pager.firstError(0)).isNull();
    assertThat(pager.firstError(1).path()).isEqualTo("b");
    pager.show(1);
    assertThat(pager.hasBack()).isTrue();
  }

  @Test
  void onlySeveralPagesThatAskToBeAreAWizard() {
    assertThat(pager.isWizard()).isFalse();
    assertThat(pagerOf(Maps.schema(A, B).toBuilder().wizard().build()).isWizard()).isTrue();
    assertThat(pagerOf(Maps.schema(A).toBuilder().wizard().build()).isWizard()).isFalse();
  }

  @Test
  void labelsLeaveAWizardsButtonsTheirKeys() {
    Schema<Map<String, Object>> tabs = Maps.schema(page("name"), B);
    assertThat(pagerOf(tabs).captions(0)).containsExactly(new Caption("Name *", 0));
    assertThat(pagerOf(tabs.toBuilder().wizard().build()).captions(0))
        .containsExactly(new Caption("Name *", 1));
  }

  @Test
  void theFocusGoesToTheFirstFieldThatTakesInput() {
    Field<Map<String, Object>, String> last = Maps.text("last");
    Form<Map<String, Object>> one =
        Maps.schema(A, Maps.text("fixed").readOnly(), last).form(Locale.US);
    Pager<Map<String, Object>> single =
        Pager.of(Binding.of(one, new FakeToolkit()), Layout.of(one.schema()), () -> {});
    assertThat(single.firstInput()).contains(A);
    one.field(A).setEnabled(false);
    assertThat(single.firstInput()).contains(last);
    one.field(last).setVisible(false);
    assertThat(single.firstInput()).isEmpty();
    pager.show(1);
    assertThat(pager.firstInput()).contains(B);
  }

  @Test
  void aSectionIsOnShowWhileOneOfItsFieldsIs() {
    var section = Layout.of(form.schema()).pages().get(1).sections().get(0);
    assertThat(pager.isOnShow(section)).isTrue();
    form.field(B).setVisible(false);
    assertThat(pager.isOnShow(section)).isFalse();
  }

  private static <M> Pager<M> pagerOf(Schema<M> schema) {
    return Pager.of(Binding.of(schema.form(), new FakeToolkit()), Layout.of(schema), () -> {});
  }

  @Test
  void aFailedCommitTurnsToTheFirstBadFieldBeforeItIsFocused() {
    AtomicInteger pageAtFocus = new AtomicInteger(-1);
    binding.link(
        form.field(B),
        new ControlAdapter<>() {
          @Override
          public void attach(Link<String> link) {}

          @Override
          public void showValue(FieldState<String> field) {}

          @Override
          public void focus() {
            pageAtFocus.set(pager.index());
          }

          @Override
          public void detach() {}
        });
    form.setText(A, "x");
    assertThat(form.commit()).isEmpty();
    assertThat(pageAtFocus).hasValue(1);
  }

  private static Field<Map<String, Object>, String> page(String name) {
    return Maps.text(name).required().withPage(Phrase.of(name));
  }
}
