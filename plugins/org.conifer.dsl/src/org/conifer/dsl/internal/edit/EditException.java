package org.conifer.dsl.internal.edit;

/** A change cannot be made. The message is for the user: what is wrong, and what to do. */
public final class EditException extends Exception {
  private static final long serialVersionUID = 1;

  public EditException(String message) {
    super(message);
  }
}
