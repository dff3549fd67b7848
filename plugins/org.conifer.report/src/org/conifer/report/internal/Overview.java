package org.conifer.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.conifer.grid.Cost;
import org.conifer.grid.Network;

/** The handful of figures that sum up a result. */
public final class Overview {
  /** One of them, such as "Voltage" and "0.9636 pu at bus 2 to 1.0000 pu at bus 1". */
  public record Item(String label, String text) {}

  private Overview() {}

  public static List<Item> of(Results results) {
    List<Item> items = new ArrayList<>();
    if (results.hasPoint()) {
      totals(results, items);
      List<BusResult> live = results.buses().stream().filter(BusResult::isLive).toList();
      span(items, "Voltage", live, BusResult::vmPu, Figures::voltage);
      boolean money = results.minimisesCost();
      span(
          items,
          money ? "Price" : "Marginal loss",
          live.stream().filter(bus -> bus.pricePerMWh().isPresent()).toList(),
          bus -> bus.pricePerMWh().orElseThrow(),
          price -> ElementWords.price(price, money));
      results.branches().stream()
          .filter(branch -> branch.loading().isPresent())
          .max(Comparator.comparingDouble(branch -> branch.loading().orElseThrow()))
          .ifPresent(branch -> items.add(new Item("Loading", loading(branch))));
    }
    if (results.unservedMW() != 0) {
      String load = Figures.active(results.unservedMW());
      items.add(new Item("Unserved", load + " of load that no source reaches"));
    }
    return items;
  }

  /** Such as "33 buses, 32 branches". */
  public static String size(Network network) {
    return Figures.count(network.buses().size(), "bus", "buses")
        + ", "
        + Figures.count(network.branches().size(), "closed branch", "closed branches");
  }

  private static void totals(Results results, List<Item> items) {
    double cost = 0;
    double load = 0;
    for (DeviceResult device : results.devices()) {
      if (device.isLive()) {
        cost += device.costPerHour();
        load += device.isLoad() ? device.pMW() : 0;
      }
    }
    boolean headlineHasCost = results.minimisesCost() && results.objective().isPresent();
    if (!headlineHasCost
        && results.network().devices().stream().anyMatch(d -> !d.cost().equals(Cost.NONE))) {
      items.add(new Item("Cost", Verdict.objective(Network.Goal.COST, cost)));
    }
    double loss = results.lossMW().orElseThrow();
    String share = load > 0 ? ", " + Figures.percent(tidy(loss / load)) + " of the load" : "";
    items.add(
        new Item(
            "Load",
            Figures.active(load) + " on " + Figures.count(results.buses().size(), "bus", "buses")));
    items.add(new Item("Losses", Figures.active(loss) + share));
  }

  private static String loading(BranchResult branch) {
    String share = Figures.percent(tidy(branch.loading().orElseThrow()));
    return "at most " + share + ", on " + Names.quoted(branch.name());
  }

  /** A share without the solver's rounding. */
  private static double tidy(double share) {
    return Math.rint(share * 1e6) / 1e6;
  }

  private static void span(
      List<Item> items,
      String label,
      List<BusResult> buses,
      ToDoubleFunction<BusResult> figure,
      DoubleFunction<String> format) {
    if (buses.isEmpty()) {
      return;
    }
    BusResult least = buses.stream().min(Comparator.comparingDouble(figure)).orElseThrow();
    BusResult most = buses.stream().max(Comparator.comparingDouble(figure)).orElseThrow();
    String low = format.apply(figure.applyAsDouble(least));
    String high = format.apply(figure.applyAsDouble(most));
    String text =
        low.equals(high) ? low + " at every bus" : low + at(least) + " to " + high + at(most);
    items.add(new Item(label, text));
  }

  private static String at(BusResult bus) {
    return " at bus " + Names.quoted(bus.name());
  }
}
