package dev.formbind.swt.look;

/** Users' text in widgets that take an ampersand for a mnemonic. */
public final class Plain {
  private Plain() {}

  /** What to set so that the text is drawn as it is. */
  public static String text(String text) {
    return text.replace("&", "&&");
  }

  /** What is drawn for a widget's text. */
  public static String drawn(String marked) {
    return marked.replaceAll("&(.?)", "$1");
  }
}
