/** What the Sirius diagram needs and can do without Sirius: its model, its looks and its layout. */
@NullMarked
package org.conifer.sirius.internal;

import org.jspecify.annotations.NullMarked;
