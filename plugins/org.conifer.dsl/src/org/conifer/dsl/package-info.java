/** The .feeder language. Programs start at {@link org.conifer.dsl.FeederText}. */
@NullMarked
package org.conifer.dsl;

import org.jspecify.annotations.NullMarked;
