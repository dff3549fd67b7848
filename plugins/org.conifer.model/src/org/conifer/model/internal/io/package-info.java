/** What every reader and writer of files shares. */
@NullMarked
package org.conifer.model.internal.io;

import org.jspecify.annotations.NullMarked;
