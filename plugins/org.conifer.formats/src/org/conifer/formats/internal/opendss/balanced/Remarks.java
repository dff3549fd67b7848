package org.conifer.formats.internal.opendss.balanced;

import org.conifer.formats.internal.imports.Note;

/** What the reduction tells the user. */
final class Remarks {
  static final Note EQUIVALENT =
      Note.warning(
          "dss-equivalent",
          "this is a balanced equivalent of the OpenDSS circuit: the phases of each branch are taken"
              + " to share its power equally, so results are exact for the equivalent only; on an"
              + " unbalanced feeder the real losses are higher, and the worst phase's voltage lower");
  static final Note NO_VOLTAGE_LIMITS =
      Note.info(
          "dss-no-voltage-limits",
          "the script sets no voltage limits, so there are none; give --vmin and --vmax, or 'Set"
              + " NormVminpu=0.95 NormVmaxpu=1.05'");
  static final Note UNBOUNDED_TAPS =
      Note.warning(
          "dss-no-voltage-limits",
          "the script sets no voltage limits, so solve raises the voltage as far as the regulators"
              + " go; give --vmin and --vmax, or 'Set NormVminpu=0.95 NormVmaxpu=1.05'");
  static final Note UNRATED =
      Note.info(
          "dss-unrated",
          "branches with no written normamps or normhkva have no limit, as OpenDSS's default ratings"
              + " are not applied");
  static final Note LOAD_MODEL =
      Note.warning(
          "dss-load-model",
          "powers that would follow the voltage are held constant, at their rated values");
  static final Note REGULATOR =
      Note.warning(
          "dss-regulator",
          "each regulator has one ratio for all phases, without steps; solve chooses it, flow uses"
              + " the taps as written, and the control's voltage setting is not used");
  static final Note CONTROL =
      Note.warning(
          "dss-control", "controls do not act, so what they control stays as it is written");
  static final Note FIXED_OUTPUT =
      Note.info(
          "dss-fixed-output",
          "generators give what they would in an OpenDSS snapshot; to have them dispatched, convert"
              + " to .feeder and write ranges for p and q");
  static final Note MERGED =
      Note.info("dss-merged", "units on different phases between two buses became one branch");
  static final Note JOINED =
      Note.info(
          "dss-joined-buses",
          "buses that carry different phases side by side became one bus, named as the first");
  static final Note STIFF_SOURCE =
      Note.info(
          "dss-stiff-source",
          "a source's impedance was left out, as it changes voltages by less than 0.00005 pu");
  static final Note SOURCE_BUS =
      Note.info(
          "dss-source-impedance",
          "a source's impedance became a line from an added bus, and its loss counts in the total");
  static final Note IDEAL_SWITCH =
      Note.info(
          "dss-ideal-switch",
          "a switch's impedance was left out, as it changes voltages by less than 0.000005 pu");
  static final Note STAR =
      Note.info(
          "dss-star-point", "a three-winding transformer became three branches and an added bus");
  static final Note CENTRE_TAP =
      Note.info(
          "dss-centre-tap",
          "the halves of a split-phase service share its load equally, and its base is that of a"
              + " three-phase system with the same voltage to ground, such as 208 V for 120/240 V");
  static final Note NEUTRAL =
      Note.info("dss-neutral", "neutral conductors are taken to be grounded at both ends");
  static final Note NO_PHASE =
      Note.info(
          "dss-no-phase",
          "elements that only join neutrals, or nodes of one bus, carry no balanced current and were"
              + " dropped");
  static final Note NO_BUS =
      Note.warning("dss-no-bus", "elements that lack a bus were dropped; give them their buses");
  static final Note DISABLED =
      Note.info("dss-disabled", "disabled elements at buses that nothing else uses were dropped");
  static final Note INERT =
      Note.info("dss-inert", "meters, protection and time series were passed over");
  static final Note ODD_RATING =
      Note.warning(
          "dss-odd-rating",
          "a rated voltage differs from its bus's base by more than a quarter; check its kV, which"
              + " is across the winding for one phase and line to line for more");
  static final Note FAULT =
      Note.warning("dss-fault", "faults were dropped, so this is the feeder before them");
  static final Note STRAY =
      Note.warning(
          "dss-stray-branch",
          "branches from a phase to ground, to a node above 3 or to the same bus were dropped; number"
              + " phases 1 to 3 if they carry power");
  static final Note UNSUPPORTED =
      Note.error(
          "dss-unsupported",
          "this kind of element changes the power flow and is not supported; disable it, or replace"
              + " it by a load, generator or line");
  static final Note MANY_WINDINGS =
      Note.error(
          "dss-unsupported",
          "transformers of more than three windings are not supported; model them as a star of"
              + " two-winding ones");
  static final Note SERIES_SOURCE =
      Note.error("dss-unsupported", "a source between two buses is not supported; remove its bus2");

  private Remarks() {}
}
