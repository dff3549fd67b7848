/** The workbench: text editor, views, wizards and the solve action. */
@NullMarked
package org.conifer.ui.internal;

import org.jspecify.annotations.NullMarked;
