/** Solving: the plain relaxation, and what closes the gap where it is not exact. */
@NullMarked
package org.conifer.opf.internal.search;

import org.jspecify.annotations.NullMarked;
