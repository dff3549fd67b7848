/** An element's properties in Sirius's Properties view, as text with units. */
@NullMarked
package org.conifer.sirius.internal.properties;

import org.jspecify.annotations.NullMarked;
