/** Makes Xtext's own machinery read, link and check a feeder as the rest of Conifer does. */
@NullMarked
package org.conifer.dsl.internal.xtext;

import org.jspecify.annotations.NullMarked;
