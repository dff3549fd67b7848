/** The relaxation, the verdict and its evidence. */
@NullMarked
package org.conifer.opf;

import org.jspecify.annotations.NullMarked;
