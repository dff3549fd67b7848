/** The Results view. */
@NullMarked
package org.conifer.ui.internal.results;

import org.jspecify.annotations.NullMarked;
