/** The immutable per-unit network: topology, AC equations, power flow and line geometry. */
@NullMarked
package org.conifer.grid;

import org.jspecify.annotations.NullMarked;
