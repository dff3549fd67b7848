package org.conifer.formats.internal.opendss.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.conifer.formats.internal.opendss.syntax.Value;
import org.conifer.grid.internal.Complex;
import org.conifer.model.InputException;

/** A transformer, an autotransformer, or a transformer code, which has no buses. */
public final class DssTransformer extends CircuitElement {
  private List<Winding> windings = Collections.nCopies(2, Winding.DEFAULT);
  private int active;

  /** In percent, between windings 1 and 2, 1 and 3, and 2 and 3. */
  private double[] reactances = {7, 35, 30};

  private double noLoadPercent;
  private double magnetizingPercent;
  private double ratingKva = Double.POSITIVE_INFINITY;
  private boolean lowSideLeads;
  private String bank = "";

  @Override
  public boolean isInCircuit() {
    return type() != DssClass.XFMR_CODE;
  }

  @Override
  void set(String property, Value value, Circuit circuit) throws InputException {
    switch (property) {
      case "windings" -> {
        windings = Collections.nCopies(value.integer(2, MOST_CONDUCTORS), Winding.DEFAULT);
        active = 0;
      }
      case "wdg" -> active = value.integer(1, windings.size()) - 1;
      case "bus" -> connect(active + 1, value);
      case "conn", "kv", "tap", "%r", "maxtap", "mintap", "numtaps" ->
          put(active, windings.get(active).with(property, value));
      case "kva" -> setKva(value.positive());
      case "buses", "conns", "kvs", "kvas", "taps", "%rs" -> setEach(property, value);
      case "xhl", "x12", "xhx" -> setReactance(0, value.number());
      case "xht", "x13" -> setReactance(1, value.number());
      case "xlt", "x23", "xxt" -> setReactance(2, value.number());
      case "xscarray" -> {
        double[] numbers = value.numbers(windings.size() * (windings.size() - 1) / 2);
        for (int i = 0; i < Math.min(numbers.length, reactances.length); i++) {
          setReactance(i, numbers[i]);
        }
      }
      case "%loadloss" -> {
        put(0, windings.get(0).with("%r", value.number() / 2));
        put(1, windings.get(1).with("%r", value.number() / 2));
      }
      case "%noloadloss" -> noLoadPercent = value.number();
      case "%imag" -> magnetizingPercent = value.number();
      case "normhkva" -> ratingKva = DssLine.rating(value);
      case "bank" -> bank = value.text().strip();
      case "leadlag" -> lowSideLeads = value.lowerCase().matches("le.*|e.*");
      case "xfmrcode" -> use(circuit.require(DssTransformer.class, value, DssClass.XFMR_CODE));
      default -> super.set(property, value, circuit);
    }
  }

  private void put(int index, Winding winding) {
    windings = new ArrayList<>(windings);
    windings.set(index, winding);
  }

  /** The first winding's size is everyone's until they are given theirs, as is a pair's second. */
  private void setKva(double kva) {
    for (int i = 0; i < windings.size(); i++) {
      if (i == active || active == 0 || windings.size() == 2) {
        put(i, windings.get(i).with("kva", kva));
      }
    }
    ratingKva = active == 0 ? Double.POSITIVE_INFINITY : ratingKva;
  }

  private void setEach(String plural, Value value) throws InputException {
    boolean names = plural.equals("buses") || plural.equals("conns");
    List<Value> items = names ? value.items() : value.numberItems(windings.size());
    for (int i = 0; i < Math.min(items.size(), windings.size()); i++) {
      if (plural.equals("buses")) {
        connect(i + 1, items.get(i));
      } else {
        put(i, windings.get(i).with(plural.substring(0, plural.length() - 1), items.get(i)));
      }
    }
    ratingKva = plural.equals("kvas") ? Double.POSITIVE_INFINITY : ratingKva;
    active = windings.size() - 1;
  }

  private void setReactance(int pair, double percent) {
    reactances = reactances.clone();
    reactances[pair] = percent;
  }

  private void use(DssTransformer code) {
    phases = code.phases;
    windings = code.windings;
    reactances = code.reactances;
    noLoadPercent = code.noLoadPercent;
    magnetizingPercent = code.magnetizingPercent;
    ratingKva = code.ratingKva;
    active = 0;
  }

  @Override
  DssObject copyAs(DssObject target) {
    DssTransformer copy = (DssTransformer) super.copyAs(target);
    copy.active = 0;
    return copy;
  }

  /** Moves the tap of a winding, counted from 1, to so many steps from the middle. */
  void setTapNumber(int winding, int steps) {
    if (winding <= windings.size()) {
      Winding w = windings.get(winding - 1);
      double step = (w.maxTap() - w.minTap()) / w.taps();
      put(winding - 1, w.with("tap", (w.maxTap() + w.minTap()) / 2 + steps * step));
    }
  }

  public List<Winding> windings() {
    return windings;
  }

  /**
   * The impedance of a winding, counted from 0, in the star that stands for two or three: per unit
   * on the first winding's kVA.
   */
  public Complex starImpedance(int winding) {
    double sum = reactances[0] + reactances[1] + reactances[2];
    double x = windings.size() == 2 ? reactances[0] / 2 : sum / 2 - reactances[2 - winding];
    return new Complex(windings.get(winding).resistance(), x).times(0.01);
  }

  /** The admittance of the core, per unit on the first winding's kVA. */
  public Complex coreAdmittance() {
    return new Complex(noLoadPercent, -magnetizingPercent).times(0.01);
  }

  /** The greatest power; infinite unless the script writes {@code normhkva}. */
  public double ratingKva() {
    return ratingKva;
  }

  /** The name of the bank that it is part of, or empty. */
  public String bank() {
    return bank;
  }

  public boolean lowSideLeads() {
    return lowSideLeads;
  }
}
