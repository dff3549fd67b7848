/** One self-contained page with the verdict, the diagram and the tables. */
@NullMarked
package org.conifer.html.internal;

import org.jspecify.annotations.NullMarked;
