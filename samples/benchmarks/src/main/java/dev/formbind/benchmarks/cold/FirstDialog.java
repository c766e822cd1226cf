package dev.formbind.benchmarks.cold;

import dev.formbind.benchmarks.contender.Contenders;
import dev.formbind.benchmarks.model.Customer;
import dev.formbind.benchmarks.model.CustomerBinder;
import dev.formbind.benchmarks.model.VettedCustomer;
import dev.formbind.benchmarks.model.VettedCustomerBinder;
import dev.formbind.swing.SwingDialogs;
import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.WindowEvent;
import javax.swing.JDialog;
import javax.swing.JRootPane;

/** From the start of {@code main} until a first Swing dialog is open and painted. */
public final class FirstDialog implements Runnable, AWTEventListener {
  private final long start = System.nanoTime();
  private final String subject;

  private FirstDialog(String subject) {
    this.subject = subject;
  }

  /** Takes a contender's name. */
  public static void main(String[] arguments) {
    FirstDialog first = new FirstDialog(arguments[0]);
    Toolkit.getDefaultToolkit().addAWTEventListener(first, AWTEvent.WINDOW_EVENT_MASK);
    EventQueue.invokeLater(first);
  }

  @Override
  public void run() {
    switch (subject) {
      case Contenders.FORMBIND -> SwingDialogs.edit(null, CustomerBinder.form(), new Customer());
      case Contenders.FORMBIND_HIBERNATE ->
          SwingDialogs.edit(null, VettedCustomerBinder.form(), new VettedCustomer());
      case Contenders.HAND_WRITTEN -> HandWrittenDialog.edit(new Customer());
      default -> throw new IllegalArgumentException(subject + " has no dialog");
    }
  }

  @Override
  public void eventDispatched(AWTEvent event) {
    if (event.getID() == WindowEvent.WINDOW_OPENED && event.getSource() instanceof JDialog dialog) {
      JRootPane root = dialog.getRootPane();
      root.paintImmediately(0, 0, root.getWidth(), root.getHeight());
      dialog.getToolkit().sync();
      System.out.println(System.nanoTime() - start);
      Runtime.getRuntime().halt(0);
    }
  }
}
