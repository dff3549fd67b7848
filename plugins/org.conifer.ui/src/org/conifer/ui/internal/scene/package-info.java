/** Draws scenes with SWT. */
@NullMarked
package org.conifer.ui.internal.scene;

import org.jspecify.annotations.NullMarked;
