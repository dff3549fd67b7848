package org.conifer.dsl.internal.xtext;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.conifer.dsl.FeederText;
import org.conifer.dsl.internal.syntax.Problem;
import org.conifer.model.InputException;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.internal.io.TextFiles;
import org.eclipse.xtext.diagnostics.AbstractDiagnostic;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;

/**
 * A .feeder file as an EMF resource. It has the same encodings and syntax errors as everywhere
 * else, and is never saved over a text that it did not wholly understand.
 */
public final class FeederResource extends LazyLinkingResource {
  /** Kept apart from the list of errors, which saving clears. */
  private boolean broken;

  @Override
  protected Reader createReader(InputStream in) throws IOException {
    try {
      return new StringReader(TextFiles.decode(in.readAllBytes(), String.valueOf(getURI())));
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  protected void addSyntaxErrors() {
    INode root = getParseResult().getRootNode();
    broken = false;
    for (org.conifer.model.Diagnostic found : FeederText.parse(root.getText(), "").diagnostics()) {
      if (Problem.isSyntax(found.code())) {
        getErrors().add(new SyntaxError(root, found));
        broken = true;
      }
    }
  }

  @Override
  public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    if (broken) {
      throw new IOException(
          getURI() + " has syntax errors, and saving would cut it short; mend them first");
    }
    if (getContents().size() != 1 || !(getContents().get(0) instanceof Feeder feeder)) {
      throw new IOException(getURI() + " must hold one feeder");
    }
    IParseResult read = getParseResult();
    String text =
        read == null
            ? FeederText.write(feeder)
            : FeederText.format(getSerializer().serialize(feeder));
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  private static final class SyntaxError extends AbstractDiagnostic {
    private final INode root;
    private final org.conifer.model.Diagnostic found;

    SyntaxError(INode root, org.conifer.model.Diagnostic found) {
      this.root = root;
      this.found = found;
    }

    @Override
    protected INode getNode() {
      return root;
    }

    @Override
    public String getMessage() {
      return found.message();
    }

    @Override
    public String getCode() {
      return found.code();
    }

    @Override
    public String[] getData() {
      return new String[0];
    }

    @Override
    public int getOffset() {
      return found.location().offset();
    }

    @Override
    public int getLength() {
      return found.location().length();
    }

    @Override
    public int getLine() {
      return found.location().line();
    }

    @Override
    public int getColumn() {
      return found.location().column();
    }
  }
}
