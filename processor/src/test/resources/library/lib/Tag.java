package lib;

import dev.formbind.annotation.*;

public final class Tag {
  @BindText private final String word;

  public Tag(String word) { this.word = word; }

  public String word() { return word; }
}
