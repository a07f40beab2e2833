package stt.common.truss;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How a truss came to be, so that its run can be repeated.
 *
 * @param generator the name of the method that proposed it
 * @param options every option of that method, as plain JSON values
 * @param designOptions the {@code objective} and {@code ties} with which it was then designed; empty if it was not
 */
public record Provenance(String generator, Map<String, Object> options, Map<String, String> designOptions) {
    /** That of a truss drawn by hand. */
    public static final Provenance DRAWN = new Provenance("drawn", Map.of());

    /** That of a truss which was found for the existing steel alone, and is checked with no other. */
    public static final Provenance ASSESSED = new Provenance("assess", Map.of());

    /** Copies the maps, in their order. */
    public Provenance {
        options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
        designOptions = Collections.unmodifiableMap(new LinkedHashMap<>(designOptions));
    }

    /**
     * That of a proposal.
     *
     * @param generator the name of the method
     * @param options every option of that method
     */
    public Provenance(String generator, Map<String, Object> options) {
        this(generator, options, Map.of());
    }

    /**
     * That of this truss's design.
     *
     * @param objective what the design made least, by its name in files
     * @param ties the directions in which its ties could run, by their name in files
     * @return the same generator and options, with these in place of any earlier design's
     */
    public Provenance designed(String objective, String ties) {
        Map<String, String> design = new LinkedHashMap<>();
        design.put("objective", objective);
        design.put("ties", ties);
        return new Provenance(generator, options, design);
    }
}
