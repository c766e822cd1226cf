package example;

import dev.formbind.annotation.BindInt;
import dev.formbind.annotation.BindText;
import dev.formbind.annotation.Filter;

public record Customer(
    @BindText(filter = Filter.ALPHA, required = true) String name,
    @BindInt(min = 18, max = 120) int age) {}
