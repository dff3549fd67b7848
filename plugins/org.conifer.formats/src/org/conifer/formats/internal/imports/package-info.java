/** What the OpenDSS and pandapower readers share. */
@NullMarked
package org.conifer.formats.internal.imports;

import org.jspecify.annotations.NullMarked;
