/** MATPOWER cases to and from the model. */
@NullMarked
package org.conifer.formats.internal.matpower;

import org.jspecify.annotations.NullMarked;
