/**
 * The services that feeder.odesign calls. Each public method is one; its first parameter is the
 * receiver in an AQL expression.
 */
@NullMarked
package org.conifer.sirius.internal.services;

import org.jspecify.annotations.NullMarked;
