package dev.formbind.swing.control;

import dev.formbind.adapter.Status;
import dev.formbind.type.PathType;
import java.io.File;
import javax.swing.AbstractButton;
import javax.swing.JFileChooser;
import javax.swing.text.JTextComponent;

/**
 * A path as text, with a button that opens a file chooser.
 *
 * @param <V> a path or file
 */
public final class PathControl<V> extends TextControl<V> {
  private final AbstractButton browse;

  /** Adapts a text component and its button. */
  public PathControl(JTextComponent text, AbstractButton browse) {
    super(text);
    this.browse = browse;
  }

  @Override
  protected void install() {
    super.install();
    changes.keep(browse::isEnabled, browse::setEnabled);
    changes.keep(browse::isVisible, browse::setVisible);
    changes.onClick(browse, this::browse);
  }

  @Override
  public void showStatus(Status status) {
    super.showStatus(status);
    browse.setEnabled(status.enabled() && !status.readOnly());
    browse.setVisible(status.visible());
  }

  private void browse() {
    JFileChooser chooser = new JFileChooser();
    chooser.setDialogTitle(field().label());
    if (field().type() instanceof PathType<V> type && type.isDirectory()) {
      chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
    }
    if (field().get() != null) {
      chooser.setSelectedFile(new File(field().text()).getAbsoluteFile());
    }
    if (chooser.showOpenDialog(browse) == JFileChooser.APPROVE_OPTION
        && !field().form().isClosed()) {
      field().setText(chooser.getSelectedFile().getPath());
      field().leave();
    }
  }
}
