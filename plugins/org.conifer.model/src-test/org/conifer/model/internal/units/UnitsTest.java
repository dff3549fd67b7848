package org.conifer.model.internal.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import org.conifer.model.feeder.FeederPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
  @ParameterizedTest
  @CsvSource({
    "kvar, REACTIVE_POWER, 0.001",
    "kVAr, REACTIVE_POWER, 0.001",
    "MVAr, REACTIVE_POWER, 1",
    "mvar, REACTIVE_POWER, 1",
    "KW, ACTIVE_POWER, 0.001",
    "mw, ACTIVE_POWER, 1",
    "GVA, APPARENT_POWER, 1000",
    "V, VOLTAGE, 0.001",
    "A, CURRENT, 0.001",
    "\u03a9, IMPEDANCE, 1",
    "\u2126, IMPEDANCE, 1",
    "m\u03a9, IMPEDANCE, 0.001",
    "Ohm/kft, IMPEDANCE_PER_LENGTH, 3.280839895013123",
    "ohm/mile, IMPEDANCE_PER_LENGTH, 0.621371192237334",
    "mohm/m, IMPEDANCE_PER_LENGTH, 1",
    "\u00b5S/km, ADMITTANCE_PER_LENGTH, 1e-6",
    "\u03bcF, CAPACITANCE, 1e-6",
    "nF/km, CAPACITANCE_PER_LENGTH, 1e-9",
    "ft, LENGTH, 0.0003048",
    "MI, LENGTH, 1.609344",
    "\u00b0, ANGLE, 0.017453292519943295",
    "%, PER_UNIT, 0.01",
    "p.u., PER_UNIT, 1",
    "$/MWh, PRICE, 1",
    "\u20ac/kWh, PRICE, 1000",
    "/MW\u00b2h, PRICE_SLOPE, 1",
    "/kW^2h, PRICE_SLOPE, 1e6",
    "/h, COST_RATE, 1"
  })
  void knowsUsualSpellings(String spelling, Dimension dimension, double factor) {
    Unit unit = Units.find(spelling).orElseThrow();
    assertEquals(dimension, unit.dimension());
    assertEquals(factor, unit.toStandard(1), 1e-14 * factor);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mW", "mVA", "Mohm", "MS", "mV", "kWh", "kW/km", "ohm/", "/", "ohm/kg"})
  void doesNotGuess(String spelling) {
    assertTrue(Units.find(spelling).isEmpty());
  }

  @Test
  void ignoresTheLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertEquals(Dimension.LENGTH, Units.find("MILES").orElseThrow().dimension());
      assertEquals("0.0005", Amounts.number(5e-4));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void everyOfferedUnitIsOfItsDimension() {
    for (Dimension dimension : Dimension.values()) {
      for (String spelling : dimension.spellings()) {
        assertEquals(dimension, Units.find(spelling).orElseThrow().dimension(), spelling);
      }
    }
  }

  @Test
  void everyAmountOfTheMetamodelIsAProperty() {
    FeederPackage model = FeederPackage.eINSTANCE;
    for (EClassifier classifier : model.getEClassifiers()) {
      if (classifier instanceof EClass kind && !kind.isAbstract()) {
        for (EReference part : kind.getEAllContainments()) {
          boolean refused =
              kind.equals(model.getLoad()) && part.equals(model.getPowerDevice_SetVoltage());
          if (part.getEReferenceType().equals(model.getAmount())) {
            assertEquals(!refused, Properties.of(kind, part).isPresent(), kind + " " + part);
          }
        }
      }
    }
  }
}
