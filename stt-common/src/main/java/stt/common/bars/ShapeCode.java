package stt.common.bars;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The standard shapes of BS 8666:2020 that a cage has, with their letters as BHoM gives them. The first that fits holds. */
enum ShapeCode {
    STRAIGHT("00", legs -> legs.count() == 1),
    WIDE_L("12", legs -> legs.turns(90) && legs.mandrels().get(0) > standardMandrel(legs.diameter())),
    L("11", legs -> legs.turns(90)),
    HAIRPIN("13", legs -> legs.turns(90, 90) && legs.isSemicircle(1)),
    SLOPED_END("15", legs -> legs.count() == 2 && legs.turn(0) < 90),
    U("21", legs -> legs.turns(90, 90)),
    L_WITH_HOOK("22", legs -> legs.turns(90, 90, 90) && legs.isSemicircle(2)),
    Z("23", legs -> legs.turns(90, -90)),
    CRANK("26", legs -> legs.count() == 3 && legs.turn(0) < 90 && legs.turns(legs.turn(0), -legs.turn(0))),
    U_TURNED_IN("31", legs -> legs.turns(90, 90, 90)),
    U_TURNED_OUT("32", legs -> legs.turns(90, 90, -90)),
    OPEN_LINK("41", legs -> legs.turns(90, 90, 90, 90)),
    TOP_HAT("44", legs -> legs.turns(90, -90, -90, 90)),
    CLOSED_LINK("51", legs -> legs.turns(90, 90, 90, 90, 90) && legs.isClosed()),
    OTHER("99", legs -> true);

    private static final int ALPHABET = 26;

    private final String number;

    @SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
    private final Predicate<BentLegs> fits;

    ShapeCode(String number, Predicate<BentLegs> fits) {
        this.number = number;
        this.fits = fits;
    }

    static ShapeCode of(BentLegs legs) {
        return Stream.of(values())
                .filter(code -> code.fits.test(legs))
                .findFirst()
                .orElseThrow();
    }

    String number() {
        return number;
    }

    /** The letter of each leg. */
    List<String> letters(BentLegs legs) {
        return switch (this) {
            case SLOPED_END -> List.of("A", "C");
            case CLOSED_LINK -> List.of("C", "B", "A", "B", "A", "D");
            default ->
                IntStream.range(0, legs.count()).mapToObj(ShapeCode::letter).toList();
        };
    }

    /** The outside length of each leg, and how far a sloped leg rises where the code asks for that. */
    SortedMap<String, Double> dimensions(BentLegs legs) {
        SortedMap<String, Double> dimensions = new TreeMap<>();
        List<String> letters = letters(legs);
        for (int leg = 0; leg < legs.count(); leg++) {
            dimensions.merge(letters.get(leg), legs.outside(leg), Math::max);
        }
        if (this == SLOPED_END) {
            dimensions.put("B", legs.outside(0) * StrictMath.sin(Math.toRadians(legs.turn(0))));
        } else if (this == CRANK) {
            dimensions.put("D", legs.outside(1) * StrictMath.sin(Math.toRadians(legs.turn(0))));
        }
        return dimensions;
    }

    /** A to Z, and then A2 to Z2 and so on. */
    static String letter(int index) {
        return Character.toString('A' + index % ALPHABET) + (index < ALPHABET ? "" : 1 + index / ALPHABET);
    }

    /** Four diameters up to 16 mm and seven above, and a millimetre for rounding. */
    private static double standardMandrel(double diameter) {
        return (diameter <= 16 ? 4 : 7) * diameter + 1;
    }
}
