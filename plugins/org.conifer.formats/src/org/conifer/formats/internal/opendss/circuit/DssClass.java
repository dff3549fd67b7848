package org.conifer.formats.internal.opendss.circuit;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.conifer.formats.internal.opendss.syntax.Vocabulary;

/** The classes of object that a script can create. */
public enum DssClass {
  VSOURCE("Vsource", PropertyNames.SOURCE),
  LINE("Line", PropertyNames.LINE),
  LINE_CODE("LineCode", PropertyNames.LINE_CODE),
  LINE_GEOMETRY("LineGeometry", PropertyNames.GEOMETRY),
  LINE_SPACING("LineSpacing", PropertyNames.SPACING),
  WIRE_DATA("WireData", PropertyNames.WIRE),
  CN_DATA("CNData", PropertyNames.CONCENTRIC_CABLE),
  TS_DATA("TSData", PropertyNames.TAPE_CABLE),
  TRANSFORMER("Transformer", PropertyNames.TRANSFORMER),
  AUTO_TRANS("AutoTrans", PropertyNames.AUTOTRANSFORMER),
  XFMR_CODE("XfmrCode", PropertyNames.TRANSFORMER_CODE),
  REG_CONTROL("RegControl", PropertyNames.REGULATOR_CONTROL),
  CAPACITOR("Capacitor", PropertyNames.CAPACITOR),
  REACTOR("Reactor", PropertyNames.REACTOR),
  LOAD("Load", PropertyNames.LOAD),
  IND_MACH("IndMach012", PropertyNames.MOTOR),
  GENERATOR("Generator", PropertyNames.GENERATOR),
  PV_SYSTEM("PVSystem", PropertyNames.PV_SYSTEM),
  STORAGE("Storage", PropertyNames.STORAGE),
  LOAD_SHAPE("LoadShape", PropertyNames.LOAD_SHAPE),
  XY_CURVE("XYCurve", PropertyNames.CURVE),
  SWT_CONTROL("SwtControl", PropertyNames.SWITCH_CONTROL),
  FUSE("Fuse", PropertyNames.PROTECTION),
  RECLOSER("Recloser", PropertyNames.PROTECTION),
  RELAY("Relay", PropertyNames.PROTECTION),
  CAP_CONTROL("CapControl", Role.CONTROL),
  INV_CONTROL("InvControl", Role.CONTROL),
  EXP_CONTROL("ExpControl", Role.CONTROL),
  STORAGE_CONTROLLER("StorageController", Role.CONTROL),
  GEN_DISPATCHER("GenDispatcher", Role.CONTROL),
  UPFC_CONTROL("UPFCControl", Role.CONTROL),
  ESPVL_CONTROL("ESPVLControl", Role.CONTROL),
  ISOURCE("Isource", Role.UNSUPPORTED),
  FAULT("Fault", Role.FAULT),
  UPFC("UPFC", Role.UNSUPPORTED),
  VCCS("VCCS", Role.UNSUPPORTED),
  VS_CONVERTER("VSConverter", Role.UNSUPPORTED),
  WIND_GEN("WindGen", Role.UNSUPPORTED),
  GENERIC5("Generic5", Role.UNSUPPORTED),
  GIC_LINE("GICLine", Role.UNSUPPORTED),
  GIC_SOURCE("GICsource", Role.UNSUPPORTED),
  GIC_TRANSFORMER("GICTransformer", Role.UNSUPPORTED),
  MONITOR("Monitor", Role.INERT),
  F_MONITOR("FMonitor", Role.INERT),
  ENERGY_METER("EnergyMeter", Role.INERT),
  SENSOR("Sensor", Role.INERT),
  SPECTRUM("Spectrum", Role.INERT),
  GROWTH_SHAPE("GrowthShape", Role.INERT),
  PRICE_SHAPE("PriceShape", Role.INERT),
  T_SHAPE("TShape", Role.INERT),
  TCC_CURVE("TCC_Curve", Role.INERT),
  DYNAMIC_EXP("DynamicExp", Role.INERT);

  /** What becomes of a class's objects. */
  public enum Role {
    /** Its properties are read, and one that it does not have is an error. */
    READ,
    /** It would change the settings of other elements in a solution. */
    CONTROL,
    /** It carries power in a way that a feeder cannot express. */
    UNSUPPORTED,
    /** It is a short circuit for a study, and no part of the feeder. */
    FAULT,
    /** It has no bearing on a snapshot. */
    INERT
  }

  private static final Map<String, DssClass> BY_NAME =
      Arrays.stream(values())
          .collect(Collectors.toMap(type -> type.title.toLowerCase(Locale.ROOT), type -> type));

  private static final Map<DssClass, Vocabulary> VOCABULARIES = new EnumMap<>(DssClass.class);

  private final String title;
  private final String properties;
  private final Role role;

  DssClass(String title, String properties) {
    this.title = title;
    this.properties = properties;
    this.role = Role.READ;
  }

  DssClass(String title, Role role) {
    this.title = title;
    this.properties = "enabled";
    this.role = role;
  }

  public static Optional<DssClass> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name.toLowerCase(Locale.ROOT)));
  }

  public String title() {
    return title;
  }

  public Role role() {
    return role;
  }

  /** Whether properties that are not listed are let through. */
  boolean isLenient() {
    return role != Role.READ || properties.equals(PropertyNames.PROTECTION);
  }

  Vocabulary vocabulary() {
    synchronized (VOCABULARIES) {
      return VOCABULARIES.computeIfAbsent(this, type -> new Vocabulary(type.properties));
    }
  }

  DssObject create() {
    return switch (this) {
      case VSOURCE -> new VoltageSource();
      case LINE -> new DssLine();
      case LINE_CODE -> new LineCode();
      case LINE_GEOMETRY -> new LineGeometry();
      case LINE_SPACING -> new LineSpacing();
      case WIRE_DATA, CN_DATA, TS_DATA -> new Wire();
      case TRANSFORMER, AUTO_TRANS, XFMR_CODE -> new DssTransformer();
      case REG_CONTROL -> new RegControl();
      case CAPACITOR -> new DssCapacitor();
      case REACTOR -> new Reactor();
      case LOAD -> new DssLoad(10, 0.88);
      case IND_MACH -> new DssLoad(1000, 0.88);
      case GENERATOR -> new DssGenerator();
      case PV_SYSTEM -> new PvSystem();
      case STORAGE -> new Storage();
      case LOAD_SHAPE -> new LoadShape();
      case XY_CURVE -> new Curve();
      case SWT_CONTROL, FUSE, RECLOSER, RELAY -> new SwitchControl();
      default -> new DssObject();
    };
  }
}
