package org.conifer.formats.internal.opendss.circuit;

/** The properties of each class, in the order that OpenDSS's reference gives them. */
final class PropertyNames {
  private static final String DELIVERY =
      " normamps emergamps faultrate pctperm repair basefreq enabled like";
  private static final String CONVERSION = " spectrum basefreq enabled like";
  private static final String CABLE = " epsr inslayer diains diacable ";

  static final String SOURCE =
      """
      bus1 basekv pu angle frequency phases mvasc3 mvasc1 x1r1 x0r0 isc3 isc1 r1 x1 r0 x0 scantype
      sequence bus2 z1 z0 z2 puz1 puz0 puz2 basemva yearly daily duty model puzideal
      """
          + CONVERSION;

  static final String LINE =
      """
      bus1 bus2 linecode length phases r1 x1 r0 x0 c1 c0 rmatrix xmatrix cmatrix switch rg xg rho
      geometry units spacing wires earthmodel cncables tscables b1 b0 seasons ratings linetype
      """
          + DELIVERY
          + " epsrmedium heightoffset heightunit";

  static final String LINE_CODE =
      """
      nphases r1 x1 r0 x0 c1 c0 units rmatrix xmatrix cmatrix basefreq normamps emergamps faultrate
      pctperm repair kron rg xg rho neutral b1 b0 seasons ratings linetype like
      """;

  static final String GEOMETRY =
      """
      nconds nphases cond wire x h units normamps emergamps reduce spacing wires cncable tscable
      cncables tscables seasons ratings linetype like
      """;

  static final String SPACING = "nconds nphases x h units like";

  static final String WIRE =
      """
      rdc rac runits gmrac gmrunits radius radunits normamps emergamps diam seasons ratings
      capradius like
      """;

  static final String CONCENTRIC_CABLE =
      "k diastrand gmrstrand rstrand" + CABLE + WIRE + " semiconlayer";

  static final String TAPE_CABLE = "diashield tapelayer tapelap" + CABLE + WIRE;

  static final String TRANSFORMER =
      """
      phases windings wdg bus conn kv kva tap %r rneut xneut buses conns kvs kvas taps xhl xht xlt
      xscarray thermal n m flrise hsrise %loadloss %noloadloss normhkva emerghkva sub maxtap mintap
      numtaps subname %imag ppm_antifloat %rs bank xfmrcode xrconst x12 x13 x23 leadlag wdgcurrents
      core rdcohms seasons ratings
      """
          + DELIVERY;

  static final String AUTOTRANSFORMER =
      """
      phases windings wdg bus conn kv kva tap %r rdcohms core buses conns kvs kvas taps xhx xht xxt
      xscarray thermal n m flrise hsrise %loadloss %noloadloss normhkva emerghkva sub maxtap mintap
      numtaps subname %imag ppm_antifloat %rs bank xrconst leadlag wdgcurrents
      """
          + DELIVERY;

  static final String TRANSFORMER_CODE =
      """
      phases windings wdg conn kv kva tap %r rneut xneut conns kvs kvas taps xhl xht xlt xscarray
      thermal n m flrise hsrise %loadloss %noloadloss normhkva emerghkva maxtap mintap numtaps %imag
      ppm_antifloat %rs x12 x13 x23 rdcohms seasons ratings like
      """;

  static final String REGULATOR_CONTROL =
      """
      transformer winding vreg band ptratio ctprim r x bus delay reversible revvreg revband revr
      revx tapdelay debugtrace maxtapchange inversetime tapwinding vlimit ptphase revthreshold
      revdelay revneutral eventlog remoteptratio tapnum reset ldc_z rev_z cogen basefreq enabled
      like idle idlereverse idleforward fwdthreshold
      """;

  static final String CAPACITOR =
      "bus1 bus2 phases kvar kv conn cmatrix cuf r xl harm numsteps states" + DELIVERY;

  static final String REACTOR =
      "bus1 bus2 phases kvar kv conn rmatrix xmatrix parallel r x rp z1 z2 z0 z rcurve lcurve lmh"
          + DELIVERY;

  static final String LOAD =
      """
      phases bus1 kv kw pf model yearly daily duty growth conn kvar rneut xneut status class vminpu
      vmaxpu vminnorm vminemerg xfkva allocationfactor kva %mean %stddev cvrwatts cvrvars kwh
      kwhdays cfactor cvrcurve numcust zipv %seriesrl relweight vlowpu puxharm xrharm
      """
          + CONVERSION;

  static final String MOTOR =
      """
      phases bus1 kv kw pf conn kva h d purs puxs purr puxr puxm slip maxslip slipoption yearly
      daily duty debugtrace
      """
          + CONVERSION;

  static final String GENERATOR =
      """
      phases bus1 kv kw pf kvar model vminpu vmaxpu yearly daily duty dispmode dispvalue conn status
      class vpu maxkvar minkvar pvfactor forceon kva mva xd xdp xdpp h d usermodel userdata
      shaftmodel shaftdata dutystart debugtrace balanced xrdp usefuel fuelkwh %fuel %reserve refuel
      dynamiceq dynout
      """
          + CONVERSION
          + " rneut xneut";

  static final String PV_SYSTEM =
      """
      phases bus1 kv irradiance pmpp %pmpp temperature pf conn kvar kva %cutin %cutout effcurve
      p-tcurve %r %x model vminpu vmaxpu balanced limitcurrent yearly daily duty tyearly tdaily
      tduty class usermodel userdata debugtrace varfollowinverter dutystart wattpriority pfpriority
      %pminnovars %pminkvarmax kvarmax kvarmaxabs kvdc kp pitol safevoltage safemode dynamiceq
      dynout controlmode amplimit amplimitgain
      """
          + CONVERSION
          + " pctpmpp kvarlimit";

  static final String STORAGE =
      """
      phases bus1 kv conn kw kvar pf kva %cutin %cutout effcurve varfollowinverter kvarmax
      kvarmaxabs wattpriority pfpriority %pminnovars %pminkvarmax kwrated %kwrated kwhrated
      kwhstored %stored %reserve state %discharge %charge %effcharge %effdischarge %idlingkw
      %idlingkvar %r %x model vminpu vmaxpu balanced limitcurrent yearly daily duty dispmode
      dischargetrigger chargetrigger timechargetrig class dynadll dynadata usermodel userdata
      debugtrace kvdc kp pitol safevoltage safemode dynamiceq dynout controlmode amplimit
      amplimitgain
      """
          + CONVERSION;

  static final String LOAD_SHAPE =
      """
      npts interval mult hour mean stddev csvfile sngfile dblfile action qmult useactual pmax qmax
      sinterval minterval pbase qbase pmult pqcsvfile memorymapping interpolation like mode
      """;

  static final String CURVE =
      "npts points yarray xarray csvfile sngfile dblfile x y xshift yshift xscale yscale like";

  static final String SWITCH_CONTROL =
      "switchedobj switchedterm action lock delay normal state reset basefreq enabled like";

  /** What fuses, reclosers and relays share; the rest differs, and is not read. */
  static final String PROTECTION =
      "monitoredobj monitoredterm switchedobj switchedterm - action normal state enabled like";

  private PropertyNames() {}
}
