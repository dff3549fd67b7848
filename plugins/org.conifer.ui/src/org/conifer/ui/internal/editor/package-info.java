/** The text editor: the Generic Editor, fed by the language's editor services. */
@NullMarked
package org.conifer.ui.internal.editor;

import org.jspecify.annotations.NullMarked;
