/** Cone programs and their interior-point solver; knows nothing of power. */
@NullMarked
package org.conifer.conic.internal;

import org.jspecify.annotations.NullMarked;
