package org.conifer.dsl.internal.xtext;

import org.eclipse.xtext.naming.IQualifiedNameConverter;

/** Keeps a name such as {@code 632.1} in one piece. */
public final class PlainNames extends IQualifiedNameConverter.DefaultImpl {
  @Override
  public String getDelimiter() {
    return "";
  }
}
