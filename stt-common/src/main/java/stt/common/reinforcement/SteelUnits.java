package stt.common.reinforcement;

import java.util.Optional;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.Unit;

/**
 * The {@code units} block of a reinforcement or a cage.
 *
 * @param mesh empty if the file changes the unit of length or area and so leaves that of the mesh in doubt
 */
record SteelUnits(Unit length, Unit area, Optional<Unit> mesh, Unit stress) {
    /** Areas are in the square of the length unless the block names their unit. A wrong block is refused at once. */
    static SteelUnits read(JsonField field, Unit usualLength, Unit usualStress) {
        Unit length = usualLength;
        Unit stress = usualStress;
        Unit area = length.squared();
        Optional<Unit> mesh = Optional.empty();
        if (field.isGiven()) {
            JsonField.Members block = field.object("length", "area", "mesh", "stress");
            length = block.get("length").unit(length);
            stress = block.get("stress").unit(stress);
            area = block.get("area").unit(length.squared());
            mesh = Optional.of(block.get("mesh")).filter(JsonField::isPresent).map(given -> given.unit(Unit.MM2_PER_M));
            if (field.isFaulty()) {
                throw field.faults().refusal();
            }
        }
        return new SteelUnits(
                length, area, mesh.isEmpty() && area == Unit.MM2 ? Optional.of(Unit.MM2_PER_M) : mesh, stress);
    }

    /** An area of mesh in mm²/m; 0 if it is left out. */
    double mesh(JsonField field) {
        double value = field.number(mesh.orElse(Unit.MM2_PER_M), 0);
        if (mesh.isEmpty() && value != 0 && !field.namesUnit()) {
            field.fault("its unit is unclear beside " + area.symbol() + "; add \"mesh\" to \"units\": one of "
                    + String.join(", ", Unit.Dimension.AREA_PER_LENGTH.symbols()));
        }
        return value;
    }
}
