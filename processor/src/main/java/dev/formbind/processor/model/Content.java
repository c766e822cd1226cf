package dev.formbind.processor.model;

/** What a member holds: one value, or the fields of another model. */
public sealed interface Content permits ValueType, NestedModel {}
