package dev.formbind.processor.model;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * Words for the user.
 *
 * @param words the text itself or, with a bundle, its key
 */
public record Text(String words, @Nullable String bundle) {
  /** The expression for a {@code Phrase}. */
  public CodeBlock phrase() {
    return bundle == null
        ? CodeBlock.of("$T.of($L)", Api.PHRASE, literal(words))
        : CodeBlock.of("$T.of($L, $L)", Api.PHRASE, loader(bundle), literal(words));
  }

  /**
   * The expression for a function from a locale to a bundle, which only the user's module can load.
   */
  public static CodeBlock loader(String bundle) {
    return CodeBlock.of(
        "locale -> $T.getBundle($L, locale)", ResourceBundle.class, literal(bundle));
  }

  /** A string literal on one line and in ASCII, so that no source encoding can spoil it. */
  public static CodeBlock literal(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"', '\\' -> out.append('\\').append(c);
        case '\n' -> out.append("\\n");
        case '\r' -> out.append("\\r");
        default ->
            out.append(
                c >= ' ' && c <= '~' ? String.valueOf(c) : String.format("\\u%04x", (int) c));
      }
    }
    return CodeBlock.of("$L", out.append('"').toString());
  }

  /** Several literals, separated by commas. */
  public static CodeBlock literals(List<String> texts) {
    return texts.stream().map(Text::literal).collect(CodeBlock.joining(", "));
  }
}
