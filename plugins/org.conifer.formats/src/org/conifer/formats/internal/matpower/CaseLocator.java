package org.conifer.formats.internal.matpower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.conifer.model.Location;
import org.conifer.model.Locator;
import org.conifer.model.feeder.Amount;
import org.conifer.model.feeder.Branch;
import org.conifer.model.feeder.Bus;
import org.conifer.model.feeder.Element;
import org.conifer.model.feeder.Feeder;
import org.conifer.model.feeder.Generator;
import org.conifer.model.feeder.Load;
import org.conifer.model.feeder.Range;
import org.conifer.model.feeder.Source;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Adds elements to a feeder, and finds the cell of the case that each property came from. */
final class CaseLocator implements Locator {
  private final Case source;
  private final Feeder feeder;
  private final List<Element> elements = new ArrayList<>();
  private int[] rows = new int[64];

  /** Made when first asked for, since most files need no place at all. */
  private @Nullable Map<EObject, Integer> rowOf;

  /** Rows of the bus matrix that have the feeder's own base and limits. */
  int baseRow;

  int limitsRow;

  CaseLocator(Case source, Feeder feeder) {
    this.source = source;
    this.feeder = feeder;
  }

  void add(Element element, String name, int row) {
    element.setName(name);
    feeder.getElements().add(element);
    if (elements.size() == rows.length) {
      rows = Arrays.copyOf(rows, 2 * rows.length);
    }
    rows[elements.size()] = row;
    elements.add(element);
  }

  private synchronized @Nullable Integer rowOf(EObject object) {
    if (rowOf == null) {
      rowOf = new HashMap<>(elements.size());
      for (int k = 0; k < elements.size(); k++) {
        rowOf.put(elements.get(k), rows[k]);
      }
    }
    return rowOf.get(object);
  }

  @Override
  public Location locate(EObject object, @Nullable EStructuralFeature feature) {
    EObject owner = object;
    EStructuralFeature part = feature;
    while (!(owner instanceof Element) && owner.eContainer() != null) {
      part = owner.eContainingFeature();
      owner = owner.eContainer();
    }
    String property = part == null ? "" : part.getName();
    // A range is at its minimum, unless only its maximum is no number.
    boolean high =
        part != null
            && owner.eGet(part) instanceof Amount amount
            && amount instanceof Range range
            && range.getHigh() != null
            && !(range.getHigh().getValue() > Double.NEGATIVE_INFINITY);
    Integer row = owner instanceof Element ? rowOf(owner) : null;
    if (row == null) {
      return switch (property) {
        case "baseVoltage" -> source.bus.locate(baseRow, Column.BASE_KV);
        case "voltage" -> source.bus.locate(limitsRow, high ? Column.VMAX : Column.VMIN);
        default -> source.gen.locate();
      };
    }
    if (owner instanceof Branch) {
      return source.branch.locate(row, branchColumn(property, high));
    }
    if (owner instanceof Source || owner instanceof Generator) {
      return property.equals("cost")
          ? source.gencost.locate(row, Column.COST)
          : source.gen.locate(row, genColumn(property, high));
    }
    return source.bus.locate(row, busColumn(owner, property, high));
  }

  private static Column busColumn(EObject owner, String property, boolean high) {
    return switch (property) {
      case "baseVoltage" -> Column.BASE_KV;
      case "voltage" -> high ? Column.VMAX : Column.VMIN;
      case "p" -> owner instanceof Load ? Column.PD : Column.GS;
      case "q" -> owner instanceof Load ? Column.QD : Column.BS;
      default -> owner instanceof Bus ? Column.BUS_I : Column.PD;
    };
  }

  private static Column genColumn(String property, boolean high) {
    return switch (property) {
      case "p" -> high ? Column.PMAX : Column.PMIN;
      case "q", "powerFactor" -> high ? Column.QMAX : Column.QMIN;
      case "setP" -> Column.PG;
      case "setQ" -> Column.QG;
      case "setVoltage" -> Column.VG;
      default -> Column.GEN_BUS;
    };
  }

  private static Column branchColumn(String property, boolean high) {
    return switch (property) {
      case "to" -> Column.T_BUS;
      case "r" -> Column.BR_R;
      case "x" -> Column.BR_X;
      case "charging" -> Column.BR_B;
      case "rating", "ampacity" -> Column.RATE_A;
      case "ratio", "setRatio" -> Column.TAP;
      case "shift" -> Column.SHIFT;
      case "angle" -> high ? Column.ANGMAX : Column.ANGMIN;
      default -> Column.F_BUS;
    };
  }
}
