package stt.common.internal.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The units that a file may use. Conversion is decimal, so that 1.1 m is exactly 1100 mm. */
public enum Unit {
    ONE(Dimension.NONE, "1", ""),
    MM(Dimension.LENGTH, "1", "mm", "millimetre", "millimeter"),
    CM(Dimension.LENGTH, "10", "cm", "centimetre", "centimeter"),
    M(Dimension.LENGTH, "1000", "m", "metre", "meter"),
    IN(Dimension.LENGTH, "25.4", "in", "inch", "inches"),
    FT(Dimension.LENGTH, "304.8", "ft", "foot", "feet"),
    MM2(Dimension.AREA, "1", "mm2"),
    CM2(Dimension.AREA, "100", "cm2"),
    M2(Dimension.AREA, "1000000", "m2"),
    IN2(Dimension.AREA, "645.16", "in2", "sqin"),
    FT2(Dimension.AREA, "92903.04", "ft2", "sqft"),
    MM2_PER_M(Dimension.AREA_PER_LENGTH, "1", "mm2/m"),
    CM2_PER_M(Dimension.AREA_PER_LENGTH, "100", "cm2/m"),
    M2_PER_M(Dimension.AREA_PER_LENGTH, "1000000", "m2/m"),
    IN2_PER_FT(Dimension.AREA_PER_LENGTH, "2116.6666666666667", "in2/ft"),
    KN(Dimension.FORCE, "1", "kN"),
    N(Dimension.FORCE, "0.001", "N"),
    MN(Dimension.FORCE, "1000", "MN"),
    KIP(Dimension.FORCE, "4.4482216152605", "kip"),
    LBF(Dimension.FORCE, "0.0044482216152605", "lbf", "lb"),
    MPA(Dimension.STRESS, "1", "MPa", "N/mm2"),
    GPA(Dimension.STRESS, "1000", "GPa", "kN/mm2"),
    KPA(Dimension.STRESS, "0.001", "kPa", "kN/m2"),
    PA(Dimension.STRESS, "0.000001", "Pa", "N/m2"),
    PSI(Dimension.STRESS, "0.006894757293168361", "psi"),
    KSI(Dimension.STRESS, "6.894757293168361", "ksi"),
    KN_M(Dimension.MOMENT, "1", "kNm"),
    KN_CM(Dimension.MOMENT, "0.01", "kNcm"),
    KN_MM(Dimension.MOMENT, "0.001", "kNmm"),
    N_M(Dimension.MOMENT, "0.001", "Nm"),
    N_MM(Dimension.MOMENT, "0.000001", "Nmm"),
    MN_M(Dimension.MOMENT, "1000", "MNm"),
    KIP_IN(Dimension.MOMENT, "0.1129848290276167", "kip-in"),
    KIP_FT(Dimension.MOMENT, "1.3558179483314004", "kip-ft"),
    KN_PER_M(Dimension.LINE_LOAD, "1", "kN/m"),
    N_PER_MM(Dimension.LINE_LOAD, "1", "N/mm"),
    N_PER_M(Dimension.LINE_LOAD, "0.001", "N/m"),
    KN_PER_CM(Dimension.LINE_LOAD, "100", "kN/cm"),
    KN_PER_MM(Dimension.LINE_LOAD, "1000", "kN/mm"),
    MN_PER_M(Dimension.LINE_LOAD, "1000", "MN/m"),
    KIP_PER_FT(Dimension.LINE_LOAD, "14.593902937206365", "kip/ft", "kips/ft", "klf"),
    KIP_PER_IN(Dimension.LINE_LOAD, "175.12683524647638", "kip/in", "kips/in"),
    LBF_PER_FT(Dimension.LINE_LOAD, "0.014593902937206365", "lbf/ft", "lb/ft", "plf"),
    LBF_PER_IN(Dimension.LINE_LOAD, "0.17512683524647638", "lbf/in", "lb/in"),
    STIFFNESS_KN_PER_MM(Dimension.STIFFNESS, "1", "kN/mm"),
    STIFFNESS_KN_PER_M(Dimension.STIFFNESS, "0.001", "kN/m"),
    STIFFNESS_MN_PER_M(Dimension.STIFFNESS, "1", "MN/m"),
    STIFFNESS_N_PER_MM(Dimension.STIFFNESS, "0.001", "N/mm"),
    STIFFNESS_KIP_PER_IN(Dimension.STIFFNESS, "0.17512683524647638", "kip/in", "kips/in"),
    KN_M3(Dimension.UNIT_WEIGHT, "1", "kN/m3"),
    PCF(Dimension.UNIT_WEIGHT, "0.1570874638462462", "pcf", "lb/ft3");

    private final Dimension dimension;
    private final String factor;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<String> names;

    Unit(Dimension dimension, String factor, String... names) {
        this.dimension = dimension;
        this.factor = factor;
        this.names = List.of(names);
    }

    public Dimension dimension() {
        return dimension;
    }

    /** As files spell it. */
    public String symbol() {
        return names.get(0);
    }

    /** The unit of area that goes with this unit of length. */
    public Unit squared() {
        return Dimension.AREA.unit(symbol() + "2").orElseThrow();
    }

    /** A value in this unit, in mm, mm², mm²/m, kN, MPa, kN·m, kN/m, kN/mm or kN/m³. */
    public double convert(BigDecimal value) {
        return value.multiply(new BigDecimal(factor)).doubleValue();
    }

    /** What a unit measures. */
    public enum Dimension {
        NONE,
        LENGTH,
        AREA,
        AREA_PER_LENGTH,
        FORCE,
        STRESS,
        MOMENT,
        LINE_LOAD,
        STIFFNESS,
        UNIT_WEIGHT;

        /** The unit of this name, whatever its letter case, punctuation or plural. */
        public Optional<Unit> unit(String name) {
            String wanted = bare(name);
            return units().stream()
                    .filter(unit -> unit.names.stream()
                            .map(Dimension::bare)
                            .anyMatch(own -> wanted.equals(own) || (own.length() > 1 && wanted.equals(own + "s"))))
                    .findFirst();
        }

        /** What to say of a name that is none of its units. */
        public String unknown(String name) {
            return "unknown unit " + Faults.quote(name) + "; choose from " + String.join(", ", symbols());
        }

        /** The symbols of its units. */
        public List<String> symbols() {
            return units().stream().map(Unit::symbol).toList();
        }

        private List<Unit> units() {
            return Arrays.stream(Unit.values())
                    .filter(unit -> unit.dimension == this)
                    .toList();
        }

        private static String bare(String name) {
            return Normalizer.normalize(name, Normalizer.Form.NFKC)
                    .replaceAll("[\\s.·*^-]", "")
                    .toLowerCase(Locale.ROOT);
        }
    }
}
