/** Runs the commands of a script. Nothing here starts a program or writes a file. */
@NullMarked
package org.conifer.formats.internal.opendss.script;

import org.jspecify.annotations.NullMarked;
