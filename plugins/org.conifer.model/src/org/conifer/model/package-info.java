/** The feeder model, its units and the rules that a feeder must meet. */
@NullMarked
package org.conifer.model;

import org.jspecify.annotations.NullMarked;
