/** MATPOWER, OpenDSS, pandapower and XMI, to and from the model. */
@NullMarked
package org.conifer.formats;

import org.jspecify.annotations.NullMarked;
