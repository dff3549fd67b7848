/** The workings of this bundle. Not API: anything here may change. */
@NullMarked
package org.conifer.opf.internal;

import org.jspecify.annotations.NullMarked;
