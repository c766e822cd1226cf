/**
 * The generated layout, described once for all toolkit adapters. An application needs only the
 * {@link dev.formbind.layout.Pager} of a generated panel.
 */
@NullMarked
package dev.formbind.layout;

import org.jspecify.annotations.NullMarked;
