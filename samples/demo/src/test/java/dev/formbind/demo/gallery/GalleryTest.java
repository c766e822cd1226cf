package dev.formbind.demo.gallery;

import static dev.formbind.demo.User.await;
import static dev.formbind.demo.User.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formbind.Form;
import dev.formbind.demo.Look;
import dev.formbind.demo.User;
import java.awt.AWTException;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JProgressBar;
import javax.swing.JRadioButton;
import javax.swing.JScrollBar;
import javax.swing.JSlider;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One test for each tab of the gallery. */
class GalleryTest {
  private User user;

  @BeforeEach
  void open() throws AWTException {
    user = new User(Look.LIGHT);
    EventQueue.invokeLater(Gallery::open);
    user.awaitWindow("Formbind gallery");
  }

  @AfterEach
  void close() {
    user.close();
    Form.setBellEverywhere(true);
  }

  private void show(String tab) throws IOException {
    user.click(tab).photograph("gallery-" + tab.replace(' ', '-'));
  }

  @Test
  void ownValidatorsFiltersAndConvertersApply() throws IOException {
    show("wxValidator");
    user.enter("pins", "43\t").sees("Pins must be even.");
    user.click("At most 40 pins").enter("pins", "42\t").sees("Pins must not exceed 40.");
    user.click("At most 40 pins").seesNo("Pins must");
    user.click("No spaces in the code").enter("code", "a b").sees("code", "AB");
    user.enter("lap", "2:5\t").sees("Lap must be written like 1:35.");
    user.enter("lap", "2:05").click("Store").sees("pins = 42; code = AB; lap = 2:05");
  }

  @Test
  void loneControlsShareADefinitionThatCanBeReplacedOrRemoved() {
    user.enter("width", "500\t").hears("width", "between 10 and 400").sees("valid width is 50.");
    user.sees("height", "100").click("Width up to 1000").sees("valid width is 500.");
    user.enter("height", "2x0").sees("height", "20");
    user.click("No validator on the height").enter("height", "2x0").sees("height", "2x0");
  }

  @Test
  void theBellCanBeSilencedAndErrorsShownInOtherWays() {
    Form<OwnValidators> other = OwnValidatorsBinder.form();
    user.click("No bell in this form");
    assertThat(other.ringsBell()).isTrue();
    user.click("No bell anywhere");
    await("silence", () -> !other.ringsBell());

    user.click("Below").enter("pins", "7\t").sees("output", "Pins must be even.");
    user.click("In a message box").click("Store").awaitWindow("Please check your entries");
    user.sees("Pins must be even.").click("OK").sees("Nothing was stored.");
  }

  @Test
  void textIsFilteredAndItsListsChangeAtRunTime() throws IOException {
    show("wxTextValidator");
    user.enter("name", "R2-D2").sees("name", "R-D");
    user.click("Digits in the name").enter("name", "R2-D2 ");
    user.enter("login", "admin").click("No login “admin”").sees("Login cannot have this value.");
    user.enter("login", "").enter("colour", "fg00aa99").sees("colour", "f00aa9");
    user.click("Spaces in the reading")
        .enter("reading", "1 e5x")
        .enter("pin", "1a2")
        .sees("pin", "12");
    user.enter("wood", "a5sh\t").sees("Wood must be one of").click("Ash is a wood");
    user.enter("phone", "5550100199").click("No semicolons in the notes").enter("notes", "<b>;");
    user.click("Store")
        .sees("name = R2-D2; login = ; colour = f00aa9; reading = 1 e5; pin = (secret)");
    user.sees("wood = ash; phone = (555) 010-0199; notes = b");
  }

  @Test
  void integersKeepToTheirTypesAndRanges() throws IOException {
    show("wxIntegerValidator");
    user.sees("floor", "")
        .sees("population", "8,100,000,000")
        .sees("serial", "18446744073709551615");
    user.enter("offset", "128\t").sees("Offset must be at most 127.").enter("offset", "-128");
    user.enter("seats", "150\t")
        .sees("Seats must be between 10 and 99.")
        .click("Twice as many seats");
    user.enter("grains", "36893488147419103232").click("Store");
    user.sees("offset = -128").sees("seats = 150").sees("grains = 36893488147419103232");
  }

  @Test
  void decimalsChangeTheirFormAtRunTime() throws IOException {
    show("wxFloatingPointValidator");
    user.sees("rate", "5.8").click("Rate per mille").sees("rate", "58.0").sees("‰");
    user.sees("price", "1,234.50").click("Three decimals in the price").sees("price", "1,234.500");
    user.sees("length", "2.5").click("Pad the length").sees("length", "2.5000");
    user.enter("gain", "4" + "0".repeat(38) + "\t").sees("Gain is too large to be stored.");
    user.enter("gain", "2").enter("weight", "80.25").click("Store").sees("weight = 80.2;");
  }

  @Test
  void eachRadixTakesItsOwnDigits() throws IOException {
    show("wxNumericPropertyValidator");
    user.sees("mode", "644").enter("flags", "1021").enter("mode", "7585").enter("jump", "-fg");
    user.sees("address", "FFFF FFFF").enter("charge", "1.5e-3").click("Store");
    user.sees("flags = 101; mode = 755; count = -3; jump = -F").sees("charge = 0.0015");
  }

  @Test
  void theFormatterFollowsItsSettings() throws IOException {
    show("wxNumberFormatter");
    user.sees("Shown: 1,234,567.50").sees("+1234567.5 kg");
    user.click("locale").press(KeyEvent.VK_DOWN).type("\n").sees("1.234,56");
    user.enter("number", "1234,5").sees("Shown: 1.234,50").sees("“,” for decimals");
    user.click("grouping").click("trailingZeros").sees("Shown: 1234,5\n");
  }

  @Test
  void controlsOfOneFieldFollowEachOther() throws IOException {
    show("wxGenericValidator");
    user.click("Toggle");
    JCheckBox box = user.find("Check box", JCheckBox.class);
    JRadioButton radio = user.find("Radio button", JRadioButton.class);
    await("the booleans to follow", () -> box.isSelected() && radio.isSelected());
    user.click("Menu").press(KeyEvent.VK_DOWN).type("\n");
    await("the menu item to clear them", () -> !box.isSelected());

    user.enter("volume", "9").sees("volumeSpinner", "9");
    JSlider slider = user.find("volumeSlider", JSlider.class);
    JScrollBar bar = user.find("volumeBar", JScrollBar.class);
    JProgressBar progress = user.find("volumeProgress", JProgressBar.class);
    assertThat(
            read(
                () ->
                    List.of(
                        slider.getValue(),
                        bar.getValue(),
                        progress.getValue(),
                        slider.getMaximum())))
        .containsExactly(9, 9, 9, 11);

    user.click("Large").click("Olives");
    JComboBox<?> combo = user.find("sizeCombo", JComboBox.class);
    JList<?> sizes = user.find("sizeList", JList.class);
    JList<?> toppings = user.find("toppingList", JList.class);
    assertThat(
            read(
                () ->
                    List.of(
                        combo.getSelectedItem(),
                        sizes.getSelectedValue(),
                        toppings.getSelectedValue())))
        .containsExactly(Controls.Size.LARGE, Controls.Size.LARGE, Controls.Topping.OLIVES);

    user.click("speed").press(KeyEvent.VK_DOWN).type("\n");
    user.click("room").press(KeyEvent.VK_DOWN).type("\n");
    user.enter("caption", "Hi");
    JLabel label = user.find("captionLabel", JLabel.class);
    JButton button = user.find("captionButton", JButton.class);
    await("the captions", () -> label.getText().equals("Hi") && button.getText().equals("Hi"));
    user.enter("daySpinner", "5/6/2021").press(KeyEvent.VK_UP).sees("day", "5/7/2021");
    user.enter("file", "notes.txt").click("Store");
    user.sees("muted = No; volume = 9; size = Large; speed = 1; room = Attic; toppings = Olives");
    user.sees("file = notes.txt");
  }

  @Test
  void theBrowseButtonFillsInAPath(@TempDir Path folder) {
    user.click("wxGenericValidator").click("Folder…").awaitWindow("Folder");
    read(
        () -> {
          JFileChooser chooser =
              (JFileChooser)
                  SwingUtilities.getAncestorOfClass(
                      JFileChooser.class,
                      KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner());
          chooser.setSelectedFile(folder.toFile());
          chooser.approveSelection();
          return null;
        });
    user.sees("folder", folder.toString());
  }

  @Test
  void aMapIsEditedWithARegisteredControl() throws IOException {
    show("wxRuby handlers");
    user.enter("title", "Emma").click("star5").click("Store").sees("title = Emma; rating = 5");
  }

  @Test
  void twoFormsBoundByNameCommitAllOrNothing() throws IOException {
    show("wxWindow");
    user.click("Open the dialog").awaitWindow("Booking");
    user.enter("nameField", "Grace").click("Stay").enter("nightsSpinner", "15").click("Guest");
    user.click("OK").hears("nightsSpinner", "Nights must be between 1 and 14.");
    user.photograph("gallery-booking");
    user.click("Cancel").sees("name=Ada").sees("nights=2");

    user.click("Open the dialog").awaitWindow("Booking");
    user.enter("nameField", "Grace")
        .click("vegetarianBox")
        .click("Stay")
        .enter("nightsSpinner", "5");
    user.click("OK").sees("name=Grace, vegetarian=true").sees("nights=5");
    user.click("Bind it").sees("nigthsSpinner");
  }
}
