package org.conifer.html.internal;

/** Builds a page. Whatever is not passed to {@link #markup} is escaped. */
final class Html {
  private final StringBuilder page = new StringBuilder();

  /** Appends trusted markup. */
  Html markup(String markup) {
    page.append(markup);
    return this;
  }

  /** Appends text, which is safe between tags and inside a quoted attribute. */
  Html text(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> page.append("&amp;");
        case '<' -> page.append("&lt;");
        case '>' -> page.append("&gt;");
        case '"' -> page.append("&quot;");
        case '\'' -> page.append("&#39;");
        default -> page.append(Character.isISOControl(c) ? ' ' : c);
      }
    }
    return this;
  }

  /** An element that holds only text. */
  Html element(String tag, String text) {
    return markup("<" + tag + ">").text(text).markup("</" + tag + ">");
  }

  Html note(String text) {
    return markup("<p class=\"note\">").text(text).markup("</p>\n");
  }

  @Override
  public String toString() {
    return page.toString();
  }
}
