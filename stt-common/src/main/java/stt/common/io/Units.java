package stt.common.io;

import java.util.List;
import java.util.Optional;
import stt.common.geometry.Point;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.Unit;

/**
 * The {@code units} block of a file.
 *
 * @param moment empty if the file changes the unit of length or force and so leaves that of moments in doubt
 * @param lineLoad the same for line loads
 * @param stiffness the same for springs
 */
record Units(
        Unit length,
        Unit force,
        Unit stress,
        Unit modulus,
        Optional<Unit> moment,
        Optional<Unit> lineLoad,
        Optional<Unit> stiffness,
        Unit unitWeight) {
    static final Units STANDARD = new Units(
            Unit.MM,
            Unit.KN,
            Unit.MPA,
            Unit.MPA,
            Optional.of(Unit.KN_M),
            Optional.of(Unit.KN_PER_M),
            Optional.of(Unit.STIFFNESS_KN_PER_MM),
            Unit.KN_M3);

    /** Refuses at once a block that is wrong, since no number in the file can then be judged. */
    static Units read(JsonField field) {
        if (!field.isGiven()) {
            return STANDARD;
        }
        JsonField.Members block =
                field.object("length", "force", "stress", "modulus", "moment", "lineLoad", "stiffness", "unitWeight");
        Unit length = block.get("length").unit(Unit.MM);
        Unit force = block.get("force").unit(Unit.KN);
        Unit stress = block.get("stress").unit(Unit.MPA);
        boolean plain = force == Unit.KN && (length == Unit.MM || length == Unit.M);
        Units units = new Units(
                length,
                force,
                stress,
                block.get("modulus").unit(stress),
                Optional.of(block.get("moment").unit(Unit.KN_M))
                        .filter(unit -> plain || block.get("moment").isPresent()),
                Optional.of(block.get("lineLoad").unit(Unit.KN_PER_M))
                        .filter(unit -> plain || block.get("lineLoad").isPresent()),
                Optional.of(block.get("stiffness").unit(Unit.STIFFNESS_KN_PER_MM))
                        .filter(unit -> (plain && length == Unit.MM)
                                || block.get("stiffness").isPresent()),
                block.get("unitWeight").unit(Unit.KN_M3));
        if (field.isFaulty()) {
            throw field.faults().refusal();
        }
        return units;
    }

    /** A point as [x, y] or as {"x": x, "y": y}. */
    Point point(JsonField field) {
        if (field.isObject()) {
            JsonField.Members point = field.object("x", "y");
            return new Point(point.get("x").number(length), point.get("y").number(length));
        }
        List<JsonField> pair = field.isList() ? field.items() : List.of();
        if (pair.size() != 2) {
            field.expected("a point [x, y]");
            return new Point(Double.NaN, Double.NaN);
        }
        return new Point(pair.get(0).number(length), pair.get(1).number(length));
    }

    List<Point> points(JsonField field) {
        List<JsonField> items = field.isList() ? field.items() : List.of();
        if (!field.isList()
                || (!items.isEmpty() && items.stream().noneMatch(item -> item.isList() || item.isObject()))) {
            field.expected("a list of points [[x, y], [x, y], ...]");
        }
        return items.stream().map(this::point).toList();
    }

    double moment(JsonField field) {
        return derived(field, moment, Unit.KN_M, "moment");
    }

    double lineLoad(JsonField field) {
        return derived(field, lineLoad, Unit.KN_PER_M, "lineLoad");
    }

    double stiffness(JsonField field) {
        return derived(field, stiffness, Unit.STIFFNESS_KN_PER_MM, "stiffness");
    }

    /** A number whose unit is made of a force and a length; 0 if it is left out. */
    private double derived(JsonField field, Optional<Unit> unit, Unit standard, String key) {
        double value = field.number(unit.orElse(standard), 0);
        if (unit.isEmpty() && value != 0 && !field.namesUnit()) {
            field.fault("its unit is unclear beside " + force.symbol() + " and " + length.symbol() + "; add \"" + key
                    + "\" to \"units\": one of "
                    + String.join(", ", standard.dimension().symbols()));
        }
        return value;
    }
}
