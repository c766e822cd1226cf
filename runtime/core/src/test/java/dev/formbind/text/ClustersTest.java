package dev.formbind.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClustersTest {
  @Test
  void theShortcutsAgreeWithTheNormalizerForEveryCharacter() {
    List<String> wrong = new ArrayList<>();
    for (int c = 0; c < 0x30000; c++) {
      String alone = Character.toString(c);
      boolean unchanged = Normalizer.isNormalized(alone, Normalizer.Form.NFC);
      boolean oneCluster =
          Clusters.decomposed(alone).codePoints().skip(1).allMatch(Clusters::combines);
      if (unchanged ? !oneCluster : Clusters.isStable(c)) {
        wrong.add(Integer.toHexString(c));
      }
    }

    assertThat(wrong).isEmpty();
  }
}
