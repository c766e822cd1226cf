/**
 * The annotation processor. It reads elements ({@code source}), checks them ({@code check}) into an
 * immutable {@code model}, and writes code from that alone ({@code write}). Nothing here is API.
 */
@NullMarked
package dev.formbind.processor;

import org.jspecify.annotations.NullMarked;
