/** Evaluates the small part of MATLAB that MATPOWER case files use. */
@NullMarked
package org.conifer.formats.internal.matlab;

import org.jspecify.annotations.NullMarked;
