/** The AC power flow on trees. Not API: anything here may change. */
@NullMarked
package org.conifer.grid.internal.flow;

import org.jspecify.annotations.NullMarked;
