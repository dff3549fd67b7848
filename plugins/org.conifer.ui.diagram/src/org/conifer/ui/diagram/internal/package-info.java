/** The diagram editor. */
@NullMarked
package org.conifer.ui.diagram.internal;

import org.jspecify.annotations.NullMarked;
