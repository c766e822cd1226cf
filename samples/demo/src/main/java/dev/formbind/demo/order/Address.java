package dev.formbind.demo.order;

import dev.formbind.annotation.BindText;

/** Where an order goes. */
public record Address(
    @BindText(required = true, trim = true) String street,
    @BindText(required = true, trim = true) String city,
    @BindText(label = "ZIP code", mask = "#####", required = true) String zip) {}
