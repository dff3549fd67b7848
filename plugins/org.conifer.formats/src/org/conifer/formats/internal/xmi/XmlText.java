package org.conifer.formats.internal.xmi;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.conifer.model.InputException;
import org.conifer.model.internal.io.TextFiles;

/** What is done to the text of an XML file beside parsing it. No offset changes. */
final class XmlText {
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");
  private static final int DECLARATION_BYTES = 200;

  private XmlText() {}

  /** The declared encoding counts only where the bytes are not Unicode: editors leave it stale. */
  static String read(Path path) throws InputException {
    byte[] bytes = TextFiles.readBytes(path);
    Matcher declared =
        ENCODING.matcher(
            new String(
                bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1));
    if (declared.find() && Charset.isSupported(declared.group(1))) {
      Charset charset = Charset.forName(declared.group(1));
      boolean telling =
          !charset.name().startsWith("UTF")
              && !charset.equals(StandardCharsets.US_ASCII)
              && !charset.equals(StandardCharsets.ISO_8859_1);
      if (telling && !TextFiles.charsetOf(bytes).name().startsWith("UTF")) {
        return new String(bytes, charset);
      }
    }
    return TextFiles.decode(bytes, path.toString());
  }

  /** Blanks the declaration, which blank lines may precede, and odd spaces outside of values. */
  static char[] forParser(String text) {
    char[] chars = text.toCharArray();
    char quote = 0;
    int at = 0;
    while (at < chars.length) {
      char c = chars[at];
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '<' && text.startsWith("<!--", at)) {
        at = after(text, "-->", at) - 1;
      } else if (c == '<' && text.startsWith("<?xml ", at)) {
        for (int end = after(text, "?>", at); at < end; at++) {
          chars[at] = chars[at] < ' ' ? chars[at] : ' ';
        }
        continue;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c >= 0x80 && TextFiles.isSpace(c)) {
        chars[at] = ' ';
      }
      at++;
    }
    return chars;
  }

  /** The offset of the next start tag or document type, or else the end of the text. */
  static int nextTag(String text, int from) {
    int at = text.indexOf('<', from);
    while (at >= 0) {
      int next;
      if (text.startsWith("</", at)) {
        next = at + 1;
      } else if (text.startsWith("<!--", at)) {
        next = after(text, "-->", at);
      } else if (text.startsWith("<?", at)) {
        next = after(text, "?>", at);
      } else if (text.startsWith("<![CDATA[", at)) {
        next = after(text, "]]>", at);
      } else {
        return at;
      }
      at = text.indexOf('<', next);
    }
    return text.length();
  }

  private static int after(String text, String closing, int from) {
    int found = text.indexOf(closing, from + 2);
    return found < 0 ? text.length() : found + closing.length();
  }
}
