/** The commands of the command line. */
@NullMarked
package org.conifer.cli.internal;

import org.jspecify.annotations.NullMarked;
