package org.conifer.dsl.validation;

/** Xtext's hook for checks on a parsed feeder. */
public class FeederDslValidator extends AbstractFeederDslValidator {}
