package org.conifer.opf;

/** Follows a solve and may cancel it. Called on the solving thread. */
public interface Monitor {
  Monitor NONE = new Monitor() {};

  /** Polled many times a second. */
  default boolean isCancelled() {
    return false;
  }

  /** A short phrase on what the solver does now, such as "Closing the gap: 0.02 %". */
  default void progress(String phase) {}
}
