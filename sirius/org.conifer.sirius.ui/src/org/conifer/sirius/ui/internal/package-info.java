/** Makes Sirius's diagram editor one more view of a feeder's text. */
@NullMarked
package org.conifer.sirius.ui.internal;

import org.jspecify.annotations.NullMarked;
