/** Layout, and the scenes that the editors and SVG draw. */
@NullMarked
package org.conifer.diagram.internal;

import org.jspecify.annotations.NullMarked;
