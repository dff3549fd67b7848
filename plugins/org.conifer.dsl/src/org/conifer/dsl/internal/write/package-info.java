/** Writes a model as text, and tidies text. */
@NullMarked
package org.conifer.dsl.internal.write;

import org.jspecify.annotations.NullMarked;
