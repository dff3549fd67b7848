/** The rules that a feeder must meet, checked while it is turned into per unit. */
@NullMarked
package org.conifer.model.internal.rules;

import org.jspecify.annotations.NullMarked;
