/** The checks on which every verdict rests. They share no arithmetic with the solver. */
@NullMarked
package org.conifer.opf.internal.check;

import org.jspecify.annotations.NullMarked;
