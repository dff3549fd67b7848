package org.conifer.dsl.internal.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.conifer.dsl.FeederText;
import org.conifer.dsl.services.FeederDslGrammarAccess;
import org.conifer.model.feeder.FeederPackage;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.service.GrammarProvider;

/** Loads the grammar without Xtext's injector, which would double the time to start. */
final class CompiledGrammar extends GrammarProvider {
  static final FeederDslGrammarAccess ACCESS = new FeederDslGrammarAccess(new CompiledGrammar());

  private static final String FILE = "FeederDsl.xtextbin";

  private CompiledGrammar() {
    super("org.conifer.dsl.FeederDsl", null);
  }

  @Override
  public Grammar getGrammar(Object requestor) {
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    resources.getPackageRegistry().put(FeederPackage.eNS_URI, FeederPackage.eINSTANCE);
    Resource resource = new BinaryResourceImpl(URI.createURI("classpath:/org/conifer/dsl/" + FILE));
    resources.getResources().add(resource);
    try (InputStream in = FeederText.class.getResourceAsStream(FILE)) {
      resource.load(in, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Resolving a proxy writes to the grammar, so do it before threads share it.
    EcoreUtil.resolveAll(resource);
    return (Grammar) resource.getContents().get(0);
  }
}
