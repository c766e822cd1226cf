package dev.formbind.demo.gallery;

import static dev.formbind.demo.gallery.Exhibit.named;

import dev.formbind.Form;
import dev.formbind.annotation.Bind;
import dev.formbind.annotation.BindDate;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import dev.formbind.swing.SwingBinding;
import java.awt.Dimension;
import java.io.File;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JProgressBar;
import javax.swing.JRadioButton;
import javax.swing.JScrollBar;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;

/** Each kind of Swing control. Those in one row share a field, and so follow each other. */
record Controls(
    @Bind boolean muted,
    @BindInt(min = 0, max = 11) int volume,
    @Bind Size size,
    @BindInt int speed,
    @Bind(optionsAtRunTime = true) @Nullable String room,
    @Bind Set<Topping> toppings,
    @BindText String caption,
    @Bind @Nullable File file,
    @Bind(directory = true) @Nullable Path folder,
    @BindDate LocalDate day) {

  enum Size {
    SMALL,
    MEDIUM,
    LARGE
  }

  enum Topping {
    CHEESE,
    OLIVES,
    BASIL
  }

  static Exhibit exhibit() {
    Exhibit exhibit = new Exhibit();
    Form<Controls> form = ControlsBinder.form();
    SwingBinding<Controls> binding = SwingBinding.of(form);
    booleans(exhibit, binding);
    numbers(exhibit, binding);
    oneChoice(exhibit, binding);
    severalChoices(exhibit, binding);
    captions(exhibit, binding);
    pathsAndDates(exhibit, binding);
    form.field(ControlsBinder.ROOM).setOptions(List.of("Garden", "Attic"));
    exhibit.edit(
        form,
        new Controls(
            false,
            4,
            Size.MEDIUM,
            0,
            "Garden",
            Set.of(),
            "Hello",
            null,
            null,
            LocalDate.of(2021, 3, 4)));
    return exhibit;
  }

  private static void booleans(Exhibit exhibit, SwingBinding<Controls> binding) {
    JCheckBox box = new JCheckBox("Check box");
    JToggleButton toggle = new JToggleButton("Toggle");
    JRadioButton radio = new JRadioButton("Radio button");
    JCheckBoxMenuItem item = new JCheckBoxMenuItem("Menu item");
    JMenuBar bar = new JMenuBar();
    bar.add(new JMenu("Menu")).add(item);
    exhibit.row("Muted", box, toggle, radio, bar);
    binding
        .bind(ControlsBinder.MUTED, box)
        .bind(ControlsBinder.MUTED, toggle)
        .bind(ControlsBinder.MUTED, radio)
        .bind(ControlsBinder.MUTED, item);
  }

  private static void numbers(Exhibit exhibit, SwingBinding<Controls> binding) {
    JTextField text = named("volume", new JTextField(4));
    JSpinner spinner = named("volumeSpinner", new JSpinner());
    JSlider slider = named("volumeSlider", new JSlider());
    JScrollBar bar = named("volumeBar", new JScrollBar(JScrollBar.HORIZONTAL));
    bar.setPreferredSize(new Dimension(150, bar.getPreferredSize().height));
    JProgressBar progress = named("volumeProgress", new JProgressBar());
    exhibit.row("Volume", text, spinner, slider);
    exhibit.row("", bar, progress);
    binding
        .bind(ControlsBinder.VOLUME, text)
        .bind(ControlsBinder.VOLUME, spinner)
        .bind(ControlsBinder.VOLUME, slider)
        .bind(ControlsBinder.VOLUME, bar)
        .bind(ControlsBinder.VOLUME, progress);
  }

  private static void oneChoice(Exhibit exhibit, SwingBinding<Controls> binding) {
    JComboBox<Size> combo = named("sizeCombo", new JComboBox<>());
    JList<Size> list = named("sizeList", new JList<>());
    list.setVisibleRowCount(3);
    JRadioButton small = new JRadioButton("Small");
    JRadioButton medium = new JRadioButton("Medium");
    JRadioButton large = new JRadioButton("Large");
    ButtonGroup radios = new ButtonGroup();
    List.of(small, medium, large).forEach(radios::add);
    JComboBox<String> speeds = named("speed", new JComboBox<>(new String[] {"Slow", "Fast"}));
    JComboBox<String> rooms = named("room", new JComboBox<>());
    exhibit.row("Size", combo, small, medium, large, list);
    exhibit.row("Speed, by index", speeds);
    exhibit.row("Room, from run time", rooms);
    binding
        .bind(ControlsBinder.SIZE, combo)
        .bind(ControlsBinder.SIZE, radios)
        .bind(ControlsBinder.SIZE, list)
        .bindIndex(ControlsBinder.SPEED, speeds)
        .bind(ControlsBinder.ROOM, rooms);
  }

  private static void severalChoices(Exhibit exhibit, SwingBinding<Controls> binding) {
    JCheckBox cheese = new JCheckBox("Cheese");
    JCheckBox olives = new JCheckBox("Olives");
    JCheckBox basil = new JCheckBox("Basil");
    JList<Topping> list = named("toppingList", new JList<>());
    list.setVisibleRowCount(3);
    exhibit.row("Toppings", cheese, olives, basil, list);
    binding
        .bindChoices(ControlsBinder.TOPPINGS, cheese, olives, basil)
        .bindChoices(ControlsBinder.TOPPINGS, list);
  }

  private static void captions(Exhibit exhibit, SwingBinding<Controls> binding) {
    JTextField text = named("caption", new JTextField(12));
    JLabel label = named("captionLabel", new JLabel());
    JButton button = named("captionButton", new JButton());
    exhibit.row("Caption", text, label, button);
    binding
        .bind(ControlsBinder.CAPTION, text)
        .bind(ControlsBinder.CAPTION, label)
        .bindCaption(ControlsBinder.CAPTION, button);
  }

  private static void pathsAndDates(Exhibit exhibit, SwingBinding<Controls> binding) {
    JTextField file = named("file", new JTextField(24));
    JButton pickFile = new JButton("File…");
    JTextField folder = named("folder", new JTextField(24));
    JButton pickFolder = new JButton("Folder…");
    JTextField day = named("day", new JTextField(12));
    JSpinner days = named("daySpinner", new JSpinner());
    exhibit.row("File", file, pickFile);
    exhibit.row("Folder", folder, pickFolder);
    exhibit.row("Day", day, days);
    binding
        .bindPath(ControlsBinder.FILE, file, pickFile)
        .bindPath(ControlsBinder.FOLDER, folder, pickFolder)
        .bind(ControlsBinder.DAY, day)
        .bindDate(ControlsBinder.DAY, days);
  }
}
