/** How the built-in adapters show a field's status, and make room for it. Not for applications. */
@NullMarked
package dev.formbind.look;

import org.jspecify.annotations.NullMarked;
