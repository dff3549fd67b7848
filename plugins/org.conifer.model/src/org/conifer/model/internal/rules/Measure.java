package org.conifer.model.internal.rules;

import org.conifer.model.internal.units.Dimension;
import org.conifer.model.internal.units.Property;
import org.eclipse.emf.ecore.EObject;

/** A checked value of a property, in the standard unit of its dimension. */
record Measure(double value, Dimension dimension, EObject owner, Property property) {}
