/** Pictures of the paper's geometry: a line's flow region and a feeder's injection region. */
@NullMarked
package org.conifer.diagram.internal.regions;

import org.jspecify.annotations.NullMarked;
