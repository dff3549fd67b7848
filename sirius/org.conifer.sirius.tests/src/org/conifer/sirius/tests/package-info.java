/** Tests of the Sirius editor inside the running workbench. */
@NullMarked
package org.conifer.sirius.tests;

import org.jspecify.annotations.NullMarked;
