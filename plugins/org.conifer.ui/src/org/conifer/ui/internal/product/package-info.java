/** The stand-alone application: its start, window, menus and examples. */
@NullMarked
package org.conifer.ui.internal.product;

import org.jspecify.annotations.NullMarked;
