package org.conifer.formats.internal.matpower;

/** The columns of MATPOWER's case format that Conifer looks at, and those of its own additions. */
enum Column {
  BUS_I(1),
  BUS_TYPE(2),
  PD(3),
  QD(4),
  GS(5),
  BS(6),
  BUS_AREA(7),
  VA(9),
  BASE_KV(10),
  ZONE(11),
  VMAX(12),
  VMIN(13),

  GEN_BUS(1),
  PG(2),
  QG(3),
  QMAX(4),
  QMIN(5),
  VG(6),
  GEN_STATUS(8),
  PMAX(9),
  PMIN(10),
  PC1(11),
  PC2(12),
  QC1MIN(13),
  QC1MAX(14),
  QC2MIN(15),
  QC2MAX(16),
  RAMP_AGC(17),
  RAMP_10(18),
  RAMP_30(19),
  RAMP_Q(20),
  APF(21),

  F_BUS(1),
  T_BUS(2),
  BR_R(3),
  BR_X(4),
  BR_B(5),
  RATE_A(6),
  RATE_B(7),
  RATE_C(8),
  TAP(9),
  SHIFT(10),
  BR_STATUS(11),
  ANGMIN(12),
  ANGMAX(13),

  MODEL(1),
  STARTUP(2),
  SHUTDOWN(3),
  NCOST(4),
  COST(5),

  DC_STATUS(3),

  /** In {@code conifer.branch}, which has a row for each branch: 1 if RATE_A limits current. */
  RATE_IS_CURRENT(1),
  /** A limit on current beside RATE_A, in MVA at 1 pu. */
  CURRENT(2),
  FLOW(3),
  LOSS(4),
  TAP_MIN(5),
  TAP_MAX(6),
  /** Shunt conductance in MW at 1 pu, which GS of the two buses includes. */
  BR_G(7),
  /** 1 if BR_X stands in for no impedance at all. */
  IDEAL(8),

  /** In {@code conifer.gen}, which has a row for each generator: Q / P if it is fixed, else 0. */
  Q_PER_P(1);

  /** Counted from 0. */
  final int index;

  Column(int number) {
    index = number - 1;
  }
}
