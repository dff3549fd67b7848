/** Results in the units of the trade, as tables, JSON and CSV. */
@NullMarked
package org.conifer.report.internal;

import org.jspecify.annotations.NullMarked;
