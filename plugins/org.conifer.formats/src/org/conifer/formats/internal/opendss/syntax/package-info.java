/** The words and values of the OpenDSS script language. */
@NullMarked
package org.conifer.formats.internal.opendss.syntax;

import org.jspecify.annotations.NullMarked;
