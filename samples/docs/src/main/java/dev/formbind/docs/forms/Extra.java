package dev.formbind.docs.forms;

import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;

record Extra(@BindText(required = true) String item, @BindInt(min = 1) int count) {}
