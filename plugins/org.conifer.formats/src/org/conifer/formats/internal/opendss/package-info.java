/**
 * Reads OpenDSS scripts. {@code script} runs the commands, {@code circuit} holds the objects that
 * they define, phase by phase, and {@code balanced} reduces those to a feeder.
 */
@NullMarked
package org.conifer.formats.internal.opendss;

import org.jspecify.annotations.NullMarked;
