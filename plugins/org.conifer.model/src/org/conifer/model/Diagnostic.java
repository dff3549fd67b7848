package org.conifer.model;

/**
 * A message about a file.
 *
 * @param code stable, in lower case with hyphens, such as {@code reversed-range}
 * @param message what is wrong, and what to do
 */
public record Diagnostic(Severity severity, String code, String message, Location location) {}
