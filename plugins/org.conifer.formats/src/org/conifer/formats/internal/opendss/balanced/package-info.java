/**
 * Reduces a circuit of any phases to a balanced one. The equivalent of a branch carries the same
 * total power with the same loss and the same mean voltage drop, provided that its own phases share
 * that power equally.
 */
@NullMarked
package org.conifer.formats.internal.opendss.balanced;

import org.jspecify.annotations.NullMarked;
