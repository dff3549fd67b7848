/** The cone relaxation of a network, and the way back from its solution to an operating point. */
@NullMarked
package org.conifer.opf.internal.relax;

import org.jspecify.annotations.NullMarked;
