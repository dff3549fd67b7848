/** Units, and the properties that take them. */
@NullMarked
package org.conifer.model.internal.units;

import org.jspecify.annotations.NullMarked;
