/** Handlers of the commands in menus and toolbars. */
@NullMarked
package org.conifer.ui.internal.commands;

import org.jspecify.annotations.NullMarked;
