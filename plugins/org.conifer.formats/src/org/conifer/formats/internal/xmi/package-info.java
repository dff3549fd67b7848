/** The model as XMI, in the form that EMF reads and writes. */
@NullMarked
package org.conifer.formats.internal.xmi;

import org.jspecify.annotations.NullMarked;
