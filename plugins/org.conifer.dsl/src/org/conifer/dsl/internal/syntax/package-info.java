/** Reads .feeder text into the model, and remembers where each part stood. */
@NullMarked
package org.conifer.dsl.internal.syntax;

import org.jspecify.annotations.NullMarked;
