/**
 * OpenDSS's objects with its defaults, and with the side effects that make the order of properties
 * matter. Powers are in kW and kvar, voltages in kV and impedances in ohms.
 */
@NullMarked
package org.conifer.formats.internal.opendss.circuit;

import org.jspecify.annotations.NullMarked;
