package org.conifer.sirius.internal;

import java.util.Optional;
import org.conifer.report.internal.Results;

/** The owner of the text that a {@link FeederResource} shows. */
public interface Host {
  /** The host of a resource that no workbench has taken up: it has nowhere to put an edit. */
  Host NONE =
      new Host() {
        @Override
        public Optional<String> obstacle() {
          return Optional.of("the feeder's text is not open");
        }

        @Override
        public void refused(String reason) {}

        @Override
        public Optional<Solved> solved() {
          return Optional.empty();
        }
      };

  /** The results of a solve, and the text that it was given. */
  record Solved(String text, Results results) {}

  /** Why the text cannot be edited from the diagram at present. */
  Optional<String> obstacle();

  /** Tells the user why a gesture changed nothing. */
  void refused(String reason);

  Optional<Solved> solved();
}
