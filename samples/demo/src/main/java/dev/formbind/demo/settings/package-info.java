/** A settings dialog with tabs and conditions. */
@NullMarked
package dev.formbind.demo.settings;

import org.jspecify.annotations.NullMarked;
