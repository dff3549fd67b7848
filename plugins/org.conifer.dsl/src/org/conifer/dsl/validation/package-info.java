/** The validator, where Xtext's generator wants it. */
@NullMarked
package org.conifer.dsl.validation;

import org.jspecify.annotations.NullMarked;
