/** The view of flow and injection regions. */
@NullMarked
package org.conifer.ui.regions.internal;

import org.jspecify.annotations.NullMarked;
