/** The workings of this bundle. Not API: anything here may change. */
@NullMarked
package org.conifer.model.internal;

import org.jspecify.annotations.NullMarked;
