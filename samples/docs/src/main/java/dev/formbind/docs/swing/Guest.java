package dev.formbind.docs.swing;

import dev.formbind.annotation.Bind;
import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;

class Guest {
  @BindText(required = true)
  String name = "";

  @BindInt(min = 18, max = 120)
  int age = 18;

  @Bind boolean newsletter;
}
