/** The one-line diagram's symbols and layout, in the terms of GMF and Draw2D. */
@NullMarked
package org.conifer.sirius.ui.internal.drawing;

import org.jspecify.annotations.NullMarked;
