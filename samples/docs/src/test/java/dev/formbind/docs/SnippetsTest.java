package dev.formbind.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds every Java example in the manual to a snippet that the build compiles. */
class SnippetsTest {
  private static final Pattern SNIPPET =
      Pattern.compile("// snippet: (\\S+)\\n(.*?)\\n *// end snippet", Pattern.DOTALL);
  private static final Pattern BLOCK =
      Pattern.compile("(?:<!-- snippet: (\\S+) -->\\n+)?```java\\n(.*?)\\n```", Pattern.DOTALL);

  @Test
  void everyJavaBlockIsACompiledSnippet() throws IOException {
    Map<String, String> snippets = snippets();
    List<String> faults = new ArrayList<>();
    for (Path page : Manual.pages()) {
      Matcher block = BLOCK.matcher(Files.readString(page));
      while (block.find()) {
        String source = snippets.get(block.group(1));
        if (source == null) {
          faults.add(page + " has a block with no snippet in samples:\n" + block.group(2));
        } else if (!source.equals(block.group(2))) {
          faults.add(page + " differs from snippet " + block.group(1) + ", which is:\n" + source);
        }
      }
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void everySnippetIsShown() throws IOException {
    List<String> shown = new ArrayList<>();
    for (Path page : Manual.pages()) {
      BLOCK.matcher(Files.readString(page)).results().forEach(block -> shown.add(block.group(1)));
    }
    assertThat(snippets().keySet()).isSubsetOf(shown);
  }

  private static Map<String, String> snippets() throws IOException {
    Map<String, String> snippets = new HashMap<>();
    for (Path source : Manual.samples()) {
      Matcher snippet = SNIPPET.matcher(Files.readString(source));
      while (snippet.find()) {
        assertThat(
                snippets.put(
                    snippet.group(1), snippet.group(2).stripTrailing().stripIndent().strip()))
            .as("another snippet named %s", snippet.group(1))
            .isNull();
      }
    }
    return snippets;
  }
}
