package org.conifer.formats.internal.matlab;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What MATPOWER's idx functions return. The order of their results is not that of the columns. */
final class ColumnNames {
  static final List<String> FUNCTIONS = List.of("idx_bus", "idx_brch", "idx_gen", "idx_cost");

  private ColumnNames() {}

  /** The results of one of {@link #FUNCTIONS} in order, under their usual names. */
  static Map<String, Integer> of(String function) {
    Map<String, Integer> results = new LinkedHashMap<>();
    switch (function) {
      case "idx_bus" -> {
        count(results, 1, "PQ PV REF NONE");
        count(results, 1, "BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN");
        count(results, 14, "LAM_P LAM_Q MU_VMAX MU_VMIN");
      }
      case "idx_brch" -> {
        count(results, 1, "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS");
        count(results, 14, "PF QF PT QT MU_SF MU_ST");
        count(results, 12, "ANGMIN ANGMAX");
        count(results, 20, "MU_ANGMIN MU_ANGMAX");
      }
      case "idx_gen" -> {
        count(results, 1, "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN");
        count(results, 22, "MU_PMAX MU_PMIN MU_QMAX MU_QMIN");
        count(results, 11, "PC1 PC2 QC1MIN QC1MAX QC2MIN QC2MAX");
        count(results, 17, "RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF");
      }
      case "idx_cost" -> {
        count(results, 1, "PW_LINEAR POLYNOMIAL");
        count(results, 1, "MODEL STARTUP SHUTDOWN NCOST COST");
      }
      default -> throw new IllegalArgumentException(function);
    }
    return results;
  }

  static boolean isKnown(String name) {
    return FUNCTIONS.stream().anyMatch(function -> of(function).containsKey(name));
  }

  private static void count(Map<String, Integer> results, int first, String names) {
    int value = first;
    for (String name : names.split(" ", -1)) {
      results.put(name, value++);
    }
  }
}
