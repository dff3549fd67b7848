package org.conifer.ui.internal.editor;

import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Shows the brace that matches the one at the caret. */
public final class Braces extends DefaultCharacterPairMatcher {
  public Braces() {
    super(new char[] {'{', '}'});
  }
}
