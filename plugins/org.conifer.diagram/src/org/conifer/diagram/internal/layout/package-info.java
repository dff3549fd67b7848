/**
 * Where everything in a one-line diagram goes.
 *
 * <p>Each bus is a {@code Cell} that holds its busbar, its devices, and the symbol and label of
 * each branch that ends there. Cells never overlap, so labels never do. {@code Arrangement} places
 * the cells of buses without a position, {@code Placement} applies the positions, and {@code
 * Router} joins the cells with wires on a grid.
 */
@NullMarked
package org.conifer.diagram.internal.layout;

import org.jspecify.annotations.NullMarked;
