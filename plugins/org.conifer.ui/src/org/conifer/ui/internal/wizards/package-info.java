/** The wizards that make, import and export feeders. */
@NullMarked
package org.conifer.ui.internal.wizards;

import org.jspecify.annotations.NullMarked;
