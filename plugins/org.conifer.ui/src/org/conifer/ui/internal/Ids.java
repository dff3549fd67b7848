package org.conifer.ui.internal;

/** The identifiers that plugin.xml files declare. */
public final class Ids {
  public static final String BUNDLE = "org.conifer.ui";
  public static final String PERSPECTIVE = "org.conifer.ui.perspective";
  public static final String TEXT_EDITOR = "org.conifer.ui.editor";
  public static final String DIAGRAM_EDITOR = "org.conifer.ui.diagram.editor";
  public static final String RESULTS_VIEW = "org.conifer.ui.results";
  public static final String PROBLEMS_VIEW = "org.conifer.ui.problems";
  public static final String REGIONS_VIEW = "org.conifer.ui.regions.view";
  public static final String NEW_WIZARD = "org.conifer.ui.wizards.new";
  public static final String SOLVE_COMMAND = "org.conifer.ui.solve";
  public static final String PROBLEM_MARKER = "org.conifer.ui.problem";

  private Ids() {}
}
