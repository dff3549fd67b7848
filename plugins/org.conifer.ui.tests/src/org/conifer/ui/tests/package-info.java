/** Tests inside the running workbench. */
@NullMarked
package org.conifer.ui.tests;

import org.jspecify.annotations.NullMarked;
