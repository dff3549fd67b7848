/** Translates between the Language Server Protocol and the editor services. */
@NullMarked
package org.conifer.dsl.internal.lsp;

import org.jspecify.annotations.NullMarked;
