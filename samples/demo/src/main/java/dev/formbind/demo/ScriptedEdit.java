package dev.formbind.demo;

import dev.formbind.Field;
import dev.formbind.FieldState;
import dev.formbind.Form;
import dev.formbind.Presenter;
import dev.formbind.Problem;
import dev.formbind.demo.customer.Customer;
import dev.formbind.demo.customer.CustomerBinder;
import dev.formbind.demo.customer.Customers;
import dev.formbind.demo.report.Report;
import dev.formbind.swing.SwingForm;
import java.awt.EventQueue;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JSpinner;
import javax.swing.text.JTextComponent;

/** Types into the customer form where there is no display, and draws it to a file. */
final class ScriptedEdit {
  private final Form<Customer> form = CustomerBinder.form(Locale.US);
  private final SwingForm<Customer> panel = SwingForm.of(form);

  private ScriptedEdit() {
    form.setBell(false);
    form.load(Customers.example());
    panel.binding().presentWith(new Printer());
  }

  static void run(Path picture) {
    CompletableFuture.runAsync(() -> new ScriptedEdit().play(picture), EventQueue::invokeLater)
        .join();
  }

  private void play(Path picture) {
    System.out.println("There is no display, so this is a scripted edit of the customer form.");
    type(CustomerBinder.NAME, "Gra4ce");
    type(CustomerBinder.AGE, "17");
    type(CustomerBinder.CREDIT, "1200.505");
    commit();
    draw(picture);
    type(CustomerBinder.AGE, "45");
    commit();
    form.close();
    System.out.println("The form, as it was when OK was refused: " + picture.toAbsolutePath());
  }

  private void type(Field<Customer, ?> field, String keys) {
    System.out.println("Typing " + keys + " into " + form.field(field).label());
    JComponent control = panel.control(field);
    JTextComponent text =
        control instanceof JSpinner spinner
            ? ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField()
            : (JTextComponent) control;
    text.selectAll();
    keys.codePoints().forEach(key -> text.replaceSelection(Character.toString(key)));
    form.field(field).leave();
  }

  private void commit() {
    System.out.println("Pressing OK");
    form.commit()
        .ifPresent(
            customer ->
                System.out.println(
                    "Committed:\n  " + String.join("\n  ", Report.of(form.schema(), customer))));
  }

  private void draw(Path picture) {
    panel.addNotify();
    panel.setSize(panel.getPreferredSize());
    panel.validate();
    BufferedImage image =
        new BufferedImage(panel.getWidth(), panel.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    panel.printAll(graphics);
    graphics.dispose();
    panel.removeNotify();
    try {
      Files.createDirectories(picture.toAbsolutePath().getParent());
      ImageIO.write(image, "png", picture.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Printer implements Presenter {
    @Override
    public boolean marksControls() {
      return true;
    }

    @Override
    public void refused(FieldState<?> field, Problem reason) {
      System.out.println("  Key refused: " + reason.message());
    }

    @Override
    public void rejected(List<Problem> problems) {
      problems.forEach(problem -> System.out.println("  OK refused: " + problem.message()));
    }
  }
}
