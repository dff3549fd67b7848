/**
 * Pictures as plain data, which SVG and the workbench both draw. Lengths are points; y grows
 * downwards.
 */
@NullMarked
package org.conifer.diagram.internal.scene;

import org.jspecify.annotations.NullMarked;
