package dev.formbind.demo.gallery;

import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import javax.swing.JFrame;
import javax.swing.JTabbedPane;
import javax.swing.WindowConstants;

/** The gallery's window. */
public final class Gallery {
  private Gallery() {}

  /** Opens it. Call on the event dispatch thread. */
  public static void open() {
    JTabbedPane tabs = new JTabbedPane(JTabbedPane.LEFT);
    tabs.putClientProperty("JTabbedPane.tabAlignment", "leading");
    tabs.addTab("wxValidator", OwnValidators.exhibit());
    tabs.addTab("wxTextValidator", Texts.exhibit());
    tabs.addTab("wxIntegerValidator", Integers.exhibit());
    tabs.addTab("wxFloatingPointValidator", Decimals.exhibit());
    tabs.addTab("wxNumericPropertyValidator", Radixes.exhibit());
    tabs.addTab("wxNumberFormatter", Formatting.exhibit());
    tabs.addTab("wxGenericValidator", Controls.exhibit());
    tabs.addTab("wxRuby handlers", RunTimeFields.exhibit());
    tabs.addTab("wxWindow", NamedTree.exhibit());
    JFrame frame = new JFrame("Formbind gallery");
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    frame.add(tabs);
    frame.pack();
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setSize(frame.getWidth(), Math.min(frame.getHeight(), screen.height));
    frame.setLocationRelativeTo(null);
    frame.setVisible(true);
  }
}
