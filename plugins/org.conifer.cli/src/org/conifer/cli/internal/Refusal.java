package org.conifer.cli.internal;

/** The input has errors, and the user has been shown them. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1;
}
