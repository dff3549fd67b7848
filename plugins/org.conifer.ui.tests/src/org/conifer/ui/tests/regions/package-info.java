/** Tests of the Flow Region view. */
@NullMarked
package org.conifer.ui.tests.regions;

import org.jspecify.annotations.NullMarked;
