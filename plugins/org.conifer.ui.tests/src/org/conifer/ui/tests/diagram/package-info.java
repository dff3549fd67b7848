/** The diagram editor, driven through its widgets. */
@NullMarked
package org.conifer.ui.tests.diagram;

import org.jspecify.annotations.NullMarked;
