/** Reads the JSON files that pandapower 2 and 3 save, with the meanings that pandapower gives. */
@NullMarked
package org.conifer.formats.internal.pandapower;

import org.jspecify.annotations.NullMarked;
