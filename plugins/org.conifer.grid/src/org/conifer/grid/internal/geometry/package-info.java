/** The flow and injection regions of section III of the paper. Not API. */
@NullMarked
package org.conifer.grid.internal.geometry;

import org.jspecify.annotations.NullMarked;
