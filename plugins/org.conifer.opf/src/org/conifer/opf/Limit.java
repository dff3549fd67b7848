package org.conifer.opf;

/**
 * One limit of a network.
 *
 * @param index of the bus, device or branch in the network; the kind says which
 */
public record Limit(Kind kind, int index) {

  /** The list of the network that a limit's index points into. */
  public enum Owner {
    BUS,
    DEVICE,
    BRANCH
  }

  /** What is limited, and from which side. */
  public enum Kind {
    VOLTAGE_MIN(Owner.BUS),
    VOLTAGE_MAX(Owner.BUS),
    P_MIN(Owner.DEVICE),
    P_MAX(Owner.DEVICE),
    Q_MIN(Owner.DEVICE),
    Q_MAX(Owner.DEVICE),
    CURRENT(Owner.BRANCH),
    APPARENT_POWER(Owner.BRANCH),
    ACTIVE_POWER(Owner.BRANCH),
    LOSS(Owner.BRANCH),
    ANGLE_MIN(Owner.BRANCH),
    ANGLE_MAX(Owner.BRANCH),
    RATIO_MIN(Owner.BRANCH),
    RATIO_MAX(Owner.BRANCH);

    private final Owner owner;

    Kind(Owner owner) {
      this.owner = owner;
    }

    public Owner owner() {
      return owner;
    }

    /** Whether the limit is a least value, not a greatest. */
    public boolean isLower() {
      return this == VOLTAGE_MIN
          || this == P_MIN
          || this == Q_MIN
          || this == ANGLE_MIN
          || this == RATIO_MIN;
    }
  }
}
