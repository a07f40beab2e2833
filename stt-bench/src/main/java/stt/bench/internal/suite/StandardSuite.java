package stt.bench.internal.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.SizeLimit;
import stt.common.internal.text.Source;

/**
 * The problems of the standard suite, which are bundled from {@code examples/suite}. Papers cite it by its version, so a
 * change to any problem, or to this list, makes a new version.
 */
public final class StandardSuite {
    public static final int VERSION = 1;

    private static final List<String> NAMES = List.of(
            "corbel-rectangular-030",
            "corbel-rectangular-045",
            "corbel-rectangular-060",
            "corbel-rectangular-075",
            "corbel-rectangular-090",
            "corbel-rectangular-100",
            "corbel-trapezoidal-030",
            "corbel-trapezoidal-045",
            "corbel-trapezoidal-060",
            "corbel-trapezoidal-075",
            "corbel-trapezoidal-090",
            "corbel-trapezoidal-100",
            "corbel-cedrim-rectangular",
            "corbel-cedrim-trapezoidal",
            "corbel-double",
            "beam-fhwa",
            "beam-hung-load",
            "beam-two-spans",
            "beam-overhang",
            "opening-schlaich",
            "opening-novak-sprenger",
            "opening-moll",
            "wall-barnes",
            "wall-abutment",
            "wall-cantilever",
            "dapped-yu",
            "dapped-astruttie",
            "dapped-braking",
            "cap-hammerhead",
            "cap-two-columns",
            "cap-two-piles",
            "corner-opening",
            "corner-closing");

    private static final List<String> QUICK = List.of(
            "corbel-rectangular-060",
            "corbel-trapezoidal-045",
            "corbel-trapezoidal-090",
            "corbel-cedrim-trapezoidal",
            "beam-fhwa",
            "beam-hung-load",
            "opening-schlaich",
            "wall-abutment",
            "dapped-yu",
            "dapped-astruttie",
            "cap-hammerhead",
            "corner-closing");

    private StandardSuite() {}

    /** Its named parts. */
    public enum Subset {
        /** A few problems of each kind. */
        QUICK,
        CORBELS
    }

    /** The bundled names of its problems, or of a part of them. */
    public static List<String> names(Optional<Subset> subset) {
        return subset.map(part -> switch (part) {
                    case QUICK -> QUICK;
                    case CORBELS ->
                        NAMES.stream()
                                .filter(name -> name.startsWith("corbel-"))
                                .toList();
                })
                .orElse(NAMES);
    }

    public static String title(Optional<Subset> subset) {
        return "Standard suite " + VERSION
                + subset.map(part -> ", subset " + part.name().toLowerCase(Locale.ROOT))
                        .orElse("");
    }

    /** Where a problem is from, and what was assumed. */
    static String description(String name) {
        Source source = Source.of(name, file(name), SizeLimit.DESCRIPTION);
        return JsonField.root(source, SizeLimit.DESCRIPTION).find("description").text();
    }

    static String file(String name) {
        try (InputStream stream = Objects.requireNonNull(
                StandardSuite.class.getResourceAsStream("/stt/bench/examples/suite/" + name + ".json"))) {
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
