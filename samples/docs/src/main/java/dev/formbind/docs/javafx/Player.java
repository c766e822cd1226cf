package dev.formbind.docs.javafx;

import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;

class Player {
  @BindText(required = true)
  String name = "";

  @BindInt(min = 18, max = 120)
  int age = 18;
}
