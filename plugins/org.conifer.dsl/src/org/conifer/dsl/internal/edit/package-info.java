/** Turns changes to a feeder into the smallest edits of its text. */
@NullMarked
package org.conifer.dsl.internal.edit;

import org.jspecify.annotations.NullMarked;
