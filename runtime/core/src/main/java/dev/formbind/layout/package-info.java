/** The generated layout, described once for all toolkits. */
@NullMarked
package dev.formbind.layout;

import org.jspecify.annotations.NullMarked;
