package org.conifer.model;

/** A file cannot be read or written at all. */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  public InputException(String code, String message, Location location) {
    super(location.file() + ":" + location.line() + ":" + location.column() + ": " + message);
    diagnostic = new Diagnostic(Severity.ERROR, code, message, location);
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
