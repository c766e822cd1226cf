/** One tab for each of wxWidgets' validator classes, showing what takes its place. */
@NullMarked
package dev.formbind.demo.gallery;

import org.jspecify.annotations.NullMarked;
