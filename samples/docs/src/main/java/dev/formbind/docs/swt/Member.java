package dev.formbind.docs.swt;

import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;

record Member(@BindText(required = true) String name, @BindInt(min = 18, max = 120) int age) {}
