/** The case study of Lavaei, Tse and Zhang, section V. Not API: anything here may change. */
@NullMarked
package org.conifer.opf.internal.study;

import org.jspecify.annotations.NullMarked;
