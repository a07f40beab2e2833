package stt.common.io;

import static stt.common.internal.text.JsonText.object;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import stt.common.geometry.Point;
import stt.common.internal.text.JsonField;
import stt.common.problem.Combination;
import stt.common.problem.Concrete;
import stt.common.problem.Corbel;
import stt.common.problem.Factor;
import stt.common.problem.LineLoad;
import stt.common.problem.Load;
import stt.common.problem.LoadCase;
import stt.common.problem.Problem;
import stt.common.problem.SectionForce;
import stt.common.problem.Support;
import stt.common.problem.Tendon;

/** A problem as the plain values of its file, in mm, kN and MPa. What it does not have, such as tendons, is left out. */
final class ProblemWriter {
    private ProblemWriter() {}

    /** With the values of these partial factors. */
    static Map<String, Object> of(Problem problem, Collection<Factor> factors) {
        Map<String, Object> file = object("format", JsonField.FORMAT, "name", problem.name());
        if (!UsualRange.holdFor(problem)) {
            file.put(UsualRange.CONFIRMATION, true);
        }
        file.put("outline", problem.outline());
        putIfAny(file, "openings", problem.openings());
        file.put("thickness", problem.thicknesses().elsewhere());
        putIfAny(
                file,
                "zones",
                problem.thicknesses().zones().stream()
                        .map(zone -> object("outline", zone.outline(), "thickness", zone.thickness()))
                        .toList());
        file.put("plane", word(problem.plane()));
        file.put("cover", problem.cover());
        file.put("axisDistance", problem.axisDistance());

        file.put("concrete", concrete(problem));
        file.put("steel", steel(problem));
        file.put("casting", word(problem.casting()));
        SteelKeys.write(problem, file);
        file.put("distributedReinforcement", problem.distributedReinforcement());
        file.put("code", problem.code().key());
        Map<String, Object> values = object();
        factors.forEach(factor -> values.put(factor.key(), problem.factor(factor)));
        if (!values.isEmpty()) {
            file.put("factors", values);
        }
        file.put(
                "supports",
                problem.supports().stream().map(ProblemWriter::support).toList());
        file.put(
                "loadCases",
                problem.givenLoadCases().stream().map(ProblemWriter::loadCase).toList());
        putIfAny(
                file,
                "combinations",
                problem.combinations().stream().map(ProblemWriter::combination).toList());
        putIfAny(
                file,
                "tendons",
                problem.tendons().stream().map(ProblemWriter::tendon).toList());
        file.put("unitWeight", problem.unitWeight());
        file.put("redistribution", problem.redistribution());
        problem.corbel().ifPresent(corbel -> file.put("corbel", corbel(corbel)));
        if (problem.deepBeam()) {
            file.put("deepBeam", true);
        }
        if (problem.dappedEnd()) {
            file.put("dappedEnd", true);
        }
        file.put("meshSize", problem.meshSize());
        if (!problem.options().isEmpty()) {
            file.put("options", problem.options());
        }
        return file;
    }

    static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    private static Map<String, Object> concrete(Problem problem) {
        Concrete concrete = problem.concrete();
        Map<String, Object> plain = object("fck", concrete.fck(), "E", concrete.modulus(), "nu", concrete.poisson());
        problem.density().ifPresent(density -> plain.put("density", density));
        return plain;
    }

    private static Map<String, Object> steel(Problem problem) {
        Map<String, Object> plain =
                object("fyk", problem.steel().fyk(), "E", problem.steel().modulus());
        if (problem.plainBars()) {
            plain.put("plain", true);
        }
        return plain;
    }

    private static Map<String, Object> support(Support support) {
        if (support instanceof Support.Clamp clamp) {
            return object("from", clamp.edge().from(), "to", clamp.edge().to(), "fix", word(clamp.fix()));
        }
        Support.Bearing bearing = (Support.Bearing) support;
        Map<String, Object> plain = pad(bearing.at(), bearing.width(), bearing.breadth());
        plain.put("fix", word(bearing.fix()));
        Map<String, Object> unusual = object(
                "angle",
                bearing.angle(),
                "kx",
                bearing.stiffness().x(),
                "ky",
                bearing.stiffness().y());
        unusual.values().removeIf(value -> value.equals(0.0));
        plain.putAll(unusual);
        return plain;
    }

    private static Map<String, Object> pad(Point at, double width, double breadth) {
        Map<String, Object> plain = object("at", at, "width", width);
        if (breadth > 0) {
            plain.put("breadth", breadth);
        }
        return plain;
    }

    private static Map<String, Object> loadCase(LoadCase loadCase) {
        Map<String, Object> plain = object("name", loadCase.name());
        plain.put(
                "loads",
                Stream.concat(
                                loadCase.loads().stream().map(ProblemWriter::load),
                                loadCase.lineLoads().stream().map(ProblemWriter::lineLoad))
                        .toList());
        putIfAny(
                plain,
                "sections",
                loadCase.sections().stream().map(ProblemWriter::section).toList());
        if (loadCase.weightFactor() != 1 || loadCase.prestressFactor() != 1) {
            plain.put(
                    "factors",
                    object(
                            Combination.SELF_WEIGHT,
                            loadCase.weightFactor(),
                            Combination.PRESTRESS,
                            loadCase.prestressFactor()));
        }
        return plain;
    }

    private static Map<String, Object> combination(Combination combination) {
        return object("name", combination.name(), "factors", combination.factors());
    }

    private static Map<String, Object> lineLoad(LineLoad load) {
        Map<String, Object> plain =
                object("from", load.line().from(), "to", load.line().to());
        plain.put("qx", intensity(load.atStart().x(), load.atEnd().x()));
        plain.put("qy", intensity(load.atStart().y(), load.atEnd().y()));
        plain.putAll(object("parts", load.parts(), "constant", load.constant()));
        return plain;
    }

    private static Object intensity(double atStart, double atEnd) {
        return atStart == atEnd ? atStart : List.of(atStart, atEnd);
    }

    private static Map<String, Object> load(Load load) {
        Map<String, Object> plain = pad(load.at(), load.width(), load.breadth());
        plain.putAll(object("fx", load.force().x(), "fy", load.force().y()));
        plain.putAll(object("parts", load.parts(), "constant", load.constant()));
        return plain;
    }

    private static Map<String, Object> section(SectionForce section) {
        Map<String, Object> plain =
                object("from", section.face().from(), "to", section.face().to());
        plain.putAll(object("N", section.normal(), "V", section.shear(), "M", section.moment()));
        plain.putAll(object("strutAngle", section.strutAngle(), "constant", section.constant()));
        return plain;
    }

    private static Map<String, Object> tendon(Tendon tendon) {
        return object(
                "path",
                tendon.path(),
                "force",
                tendon.force(),
                "anchorWidth",
                tendon.anchorWidth(),
                "parts",
                tendon.parts());
    }

    private static Map<String, Object> corbel(Corbel corbel) {
        Map<String, Object> plain = object("shearSpan", corbel.shearSpan(), "effectiveDepth", corbel.effectiveDepth());
        plain.putAll(
                object("depth", corbel.depth(), "columnDepth", corbel.columnDepth(), "friction", corbel.friction()));
        return plain;
    }

    private static void putIfAny(Map<String, Object> owner, String key, List<?> items) {
        if (!items.isEmpty()) {
            owner.put(key, items);
        }
    }
}
