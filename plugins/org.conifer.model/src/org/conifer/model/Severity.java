package org.conifer.model;

/** How much a diagnostic matters. Only an error stops a solve. */
public enum Severity {
  ERROR,
  WARNING,
  INFO
}
