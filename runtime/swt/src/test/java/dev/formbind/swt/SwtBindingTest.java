package dev.formbind.swt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formbind.FieldState;
import dev.formbind.LoneField;
import dev.formbind.adapter.ControlAdapter;
import dev.formbind.adapter.ControlFactory;
import dev.formbind.swt.control.CaptionControl;
import dev.formbind.swt.look.Sign;
import dev.formbind.swt.page.Grids;
import dev.formbind.type.BooleanType;
import dev.formbind.type.ChoiceType;
import dev.formbind.type.IntType;
import dev.formbind.type.PathType;
import dev.formbind.type.TextType;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Slider;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class SwtBindingTest extends Bench {
  private static final ChoiceType<String> TREES =
      ChoiceType.of(String.class).withOptions(List.of("Oak", "R&D"));

  @Test
  void aRangeBelowZeroIsShiftedOntoEachTrack() {
    var level = add("level", IntType.of(int.class).withRange(-200, 200), -150);
    Scale scale = make(Scale::new, SWT.NONE);
    Slider slider = make(Slider::new, SWT.NONE);
    ProgressBar bar = make(ProgressBar::new, SWT.NONE);
    open(() -> binding.bind(level, scale).bind(level, slider).bind(level, bar));
    Screen.expect(
        () -> List.of(scale.getSelection(), slider.getSelection(), bar.getSelection()),
        List.of(50, 50, 50));
    Screen.run(() -> slider.setSelection(1_000));
    click(slider);
    holds(level, 200);
    Screen.send(form::close);
    Screen.expect(
        () -> List.of(scale.getMaximum(), slider.getMaximum(), bar.getMaximum()),
        List.of(100, 100, 100));
  }

  @Test
  void togglesAndMenuItemsFollowEachOther() {
    var on = add("on", BooleanType.of(boolean.class), true);
    Button toggle = make(Button::new, SWT.TOGGLE);
    Button radio = make(Button::new, SWT.RADIO);
    Button push = make(Button::new, SWT.PUSH);
    MenuItem item = Screen.read(() -> new MenuItem(new Menu(shell), SWT.CHECK));
    open(() -> binding.bind(on, toggle).bind(on, radio).bind(on, item));
    Screen.expect(item::getSelection, true);
    Screen.run(() -> item.setSelection(false));
    click(item);
    Screen.expect(() -> toggle.getSelection() || radio.getSelection(), false);
    assertThatThrownBy(() -> Screen.run(() -> binding.bind(on, push)))
        .hasMessageContaining("style");
  }

  @Test
  void aComboGivesItsOwnItemsOrTheirPosition() {
    var size = add("size", IntType.of(int.class), 12);
    var index = add("index", IntType.of(Integer.class), 7);
    Combo sizes = make(Combo::new, SWT.READ_ONLY);
    Combo names = make(Combo::new, SWT.READ_ONLY);
    open(
        () -> {
          sizes.setItems("10", "14");
          names.setItems("Small", "Large");
          binding.bind(size, sizes).bindIndex(index, names);
        });
    shows(sizes, "12");
    assertThat(commit()).isTrue();
    assertThat(model).containsEntry("index", 7);
    Screen.send(() -> new SwtProbe(sizes).pick("14"));
    Screen.send(() -> new SwtProbe(names).pick("Large"));
    holds(size, 14);
    holds(index, 1);
  }

  @Test
  void namesAreFoundThroughTabsAndAFailedCommitTurnsToTheBadOne() {
    var tree = add("tree", TREES, "R&D");
    add(field("city", TextType.string()).required(), "");
    TabFolder tabs = make(TabFolder::new, SWT.NONE);
    Composite group = Screen.read(() -> Grids.composite(tabs, 2, 2, 2));
    Text city = Screen.read(() -> new Text(tabs, SWT.BORDER));
    open(
        () -> {
          new Button(group, SWT.RADIO).setText("R&&D");
          new Button(group, SWT.RADIO).setText("&Oak");
          new TabItem(tabs, SWT.NONE).setControl(group);
          new TabItem(tabs, SWT.NONE).setControl(city);
          group.setData(SwtBinding.NAME, "treeGroup");
          city.setData(SwtBinding.NAME, "cityText");
          binding.bindByName(shell);
        });
    shows(group, "R&D");
    Screen.send(() -> new SwtProbe(group).pick("Oak"));
    holds(tree, "Oak");
    assertThat(commit()).isFalse();
    Screen.expect(tabs::getSelectionIndex, 1);
  }

  @Test
  void aRegisteredWidgetTakesALoneField() {
    SwtBinding.register(
        org.eclipse.swt.widgets.Group.class,
        new ControlFactory<org.eclipse.swt.widgets.Group>() {
          @Override
          public <V> ControlAdapter<V> adapt(
              org.eclipse.swt.widgets.Group group, FieldState<V> field) {
            return new CaptionControl<>(group, group::setText);
          }
        });
    var group = make(org.eclipse.swt.widgets.Group::new, SWT.NONE);
    Screen.run(() -> SwtBinding.attach(LoneField.of("Team", TextType.string(), "R&D"), group));
    Screen.expect(group::getText, "R&&D");
  }

  @Test
  void aDisposedWidgetLeavesItsFieldAndItsProblemGoesToTheSummary() {
    var age = add("age", IntType.of(int.class).withMin(18), 30);
    Text text = make(Text::new, SWT.BORDER);
    Label summary = make(Label::new, SWT.NONE);
    open(() -> binding.bind(age, text).summary(summary));
    selectAll(text);
    type("17");
    Screen.send(text::dispose);
    assertThat(commit()).isFalse();
    shows(summary, "Age must be at least 18.");
    Screen.send(() -> form.set(age, 20));
    assertThat(commit()).isTrue();
    shows(summary, "");
  }

  @Test
  void aWidgetThatTheApplicationDisablesDoesNotBlock() {
    var age = add("age", IntType.of(int.class).withMin(18), 17);
    Text text = make(Text::new, SWT.BORDER);
    open(() -> binding.bind(age, text));
    assertThat(commit()).isFalse();
    Screen.send(() -> text.setEnabled(false));
    assertThat(commit()).isTrue();
  }

  @Test
  void aSignComesAndGoesAndMovesNothing() {
    var age = add("age", IntType.of(int.class).withMin(18), 17);
    Text text = make(Text::new, SWT.BORDER);
    open(() -> binding.bind(age, text));
    Rectangle before = Screen.read(text::getBounds);
    assertThat(commit()).isFalse();
    Screen.send(shell::layout);
    Screen.expect(() -> shell.getChildren()[0].getSize(), new Point(Sign.SIZE, Sign.SIZE));
    Screen.expect(text::getBounds, before);
    Screen.send(() -> form.set(age, 18));
    Screen.expect(() -> List.of(shell.getChildren()), List.of(text));
  }

  @Test
  void closeTakesOffEveryListener() {
    var path = add("path", PathType.of(Path.class).withDirectory(true), null);
    Text text = make(Text::new, SWT.BORDER);
    Button browse = make(Button::new, SWT.PUSH);
    Screen.run(() -> text.setToolTipText("Own"));
    open(
        () -> {
          form.field(path).setRequired(true);
          binding.bindPath(path, text, browse);
        });
    assertThat(commit()).isFalse();
    Screen.send(form::close);
    for (Control control : List.of(shell, text, browse)) {
      for (int type :
          new int[] {
            SWT.Verify, SWT.Modify, SWT.KeyDown, SWT.Paint, SWT.Move, SWT.FocusOut, SWT.Selection
          }) {
        assertThat(Screen.read(() -> control.getListeners(type))).isEmpty();
      }
    }
    Screen.expect(text::getToolTipText, "Own");
  }
}
