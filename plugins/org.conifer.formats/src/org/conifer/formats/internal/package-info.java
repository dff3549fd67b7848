/** The workings of this bundle. Not API: anything here may change. */
@NullMarked
package org.conifer.formats.internal;

import org.jspecify.annotations.NullMarked;
