/**
 * What a toolkit adapter builds on; an application needs it only for a {@link
 * dev.formbind.adapter.ControlAdapter} of its own. An adapter passes edits in and shows state;
 * every decision is made here or in the form, so that toolkits cannot disagree.
 */
@NullMarked
package dev.formbind.adapter;

import org.jspecify.annotations.NullMarked;
