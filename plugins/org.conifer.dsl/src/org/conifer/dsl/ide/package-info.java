/** The setup of Xtext's editor services, where its generator wants it. */
@NullMarked
package org.conifer.dsl.ide;

import org.jspecify.annotations.NullMarked;
