/** The scope provider, where Xtext's generator wants it. */
@NullMarked
package org.conifer.dsl.scoping;

import org.jspecify.annotations.NullMarked;
