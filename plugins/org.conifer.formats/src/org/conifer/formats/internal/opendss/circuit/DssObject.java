package org.conifer.formats.internal.opendss.circuit;

import org.conifer.formats.internal.imports.Notes;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.model.InputException;
import org.conifer.model.Location;

/**
 * An object of a script; as it stands, one of which only the name matters. {@code like=} copies an
 * object field by field, so subclasses replace an array rather than change it.
 */
public class DssObject implements Cloneable {
  /** More conductors, windings or steps than any real element has. */
  public static final int MOST_CONDUCTORS = 60;

  private DssClass type = DssClass.MONITOR;
  private String name = "";
  private Location location = Location.at("", 1, 1);
  private int serial;
  private boolean enabled = true;

  final void identify(DssClass newType, String newName, Location place, int number) {
    type = newType;
    name = newName;
    location = place;
    serial = number;
  }

  public final DssClass type() {
    return type;
  }

  public final String name() {
    return name;
  }

  public final String fullName() {
    return type.title() + "." + name;
  }

  public final Location location() {
    return location;
  }

  /** How many objects were created before it. */
  public final int serial() {
    return serial;
  }

  public final boolean isEnabled() {
    return enabled;
  }

  public final void setEnabled(boolean newEnabled) {
    enabled = newEnabled;
  }

  /** Whether it is connected to buses, unlike a code, a curve or a control. */
  public boolean isInCircuit() {
    return false;
  }

  /** Takes a property by its full name; those with no bearing on a snapshot are let pass. */
  void set(String property, Value value, Circuit circuit) throws InputException {}

  /** Ends one command's worth of properties. */
  void endEdit(Circuit circuit) throws InputException {}

  /** A copy of this object that takes the place of another, as {@code like=} asks. */
  DssObject copyAs(DssObject target) {
    try {
      DssObject copy = (DssObject) clone();
      copy.identify(target.type, target.name, target.location, target.serial);
      copy.enabled = true;
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** An error at the place where this object is created. */
  public final InputException error(String code, String complaint) {
    return new InputException(code, Notes.quote(fullName()) + " " + complaint, location);
  }
}
