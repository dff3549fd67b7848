package org.conifer.dsl.internal.xtext;

import com.google.inject.Injector;
import org.conifer.dsl.ide.FeederDslIdeSetup;

/** The language's one injector, made on first use; from then on EMF can load .feeder files. */
public final class FeederInjector {
  private static final Injector INJECTOR =
      new FeederDslIdeSetup().createInjectorAndDoEMFRegistration();

  private FeederInjector() {}

  public static Injector get() {
    return INJECTOR;
  }
}
