/** What a text editor needs of the language, for the workbench and the language server alike. */
@NullMarked
package org.conifer.dsl.internal.ide;

import org.jspecify.annotations.NullMarked;
