/** The workings of this bundle. Not API: anything here may change. */
@NullMarked
package org.conifer.grid.internal;

import org.jspecify.annotations.NullMarked;
