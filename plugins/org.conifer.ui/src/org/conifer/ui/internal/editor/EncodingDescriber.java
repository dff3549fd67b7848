package org.conifer.ui.internal.editor;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.conifer.model.internal.io.InputLimits;
import org.conifer.model.internal.io.TextFiles;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;

/** Has the editor read a file in the encoding that the command line would. It is saved as UTF-8. */
public final class EncodingDescriber implements ITextContentDescriber {
  private static final List<byte[]> MARKS =
      List.of(
          IContentDescription.BOM_UTF_8,
          IContentDescription.BOM_UTF_16BE,
          IContentDescription.BOM_UTF_16LE);

  @Override
  public int describe(InputStream contents, @Nullable IContentDescription description)
      throws IOException {
    if (description != null) {
      byte[] bytes = contents.readNBytes(InputLimits.MAX_BYTES);
      Charset charset = TextFiles.charsetOf(bytes);
      byte[] mark = MARKS.stream().filter(m -> startsWith(bytes, m)).findAny().orElse(null);
      if (mark != null && !charset.name().startsWith("UTF-32")) {
        description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
      } else if (!charset.equals(StandardCharsets.UTF_8)) {
        description.setProperty(IContentDescription.CHARSET, charset.name());
      }
    }
    return INDETERMINATE;
  }

  @Override
  public int describe(Reader contents, @Nullable IContentDescription description) {
    return INDETERMINATE;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }
}
