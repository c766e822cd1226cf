package dev.formbind.processor.model;

import org.jspecify.annotations.Nullable;

/** The words around a member. Each is null where the user gave none. */
public record Captions(
    @Nullable Text label, @Nullable Text help, @Nullable Text section, @Nullable Text page) {}
