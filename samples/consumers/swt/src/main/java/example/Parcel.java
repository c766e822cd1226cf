package example;

import dev.formbind.annotation.BindDecimal;

public record Parcel(@BindDecimal(min = "0.1", max = "30", precision = 1) double weight) {}
