package dev.formbind.demo.gallery;

import java.awt.FlowLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JPanel;

/** A control of the application's own, of which Formbind knows nothing. */
@SuppressWarnings("serial") // Never serialized.
final class Stars extends JPanel {
  static final String RATING = "rating";

  private final List<JButton> stars = new ArrayList<>();
  private int rating;

  Stars() {
    super(new FlowLayout(FlowLayout.LEADING, 2, 0));
    for (int i = 1; i <= 5; i++) {
      int count = i;
      JButton star = Exhibit.named("star" + i, new JButton("☆"));
      star.putClientProperty("JButton.buttonType", "toolBarButton");
      star.addActionListener(event -> setRating(count));
      stars.add(star);
      add(star);
    }
  }

  int rating() {
    return rating;
  }

  void setRating(int next) {
    int before = rating;
    rating = next;
    for (int i = 0; i < stars.size(); i++) {
      stars.get(i).setText(i < rating ? "★" : "☆");
    }
    firePropertyChange(RATING, before, next);
  }
}
