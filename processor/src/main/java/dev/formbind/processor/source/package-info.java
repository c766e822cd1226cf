/**
 * Reads annotations, members and types in the same way from every compiler and from class files.
 */
@NullMarked
package dev.formbind.processor.source;

import org.jspecify.annotations.NullMarked;
