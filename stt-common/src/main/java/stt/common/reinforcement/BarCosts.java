package stt.common.reinforcement;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a cage costs to make and to fix, as weights. The defaults are in kg of steel, and are this project's own estimate.
 *
 * @param mass for each kg
 * @param mark for each line of the schedule
 * @param piece for each bar
 * @param bend for each bend
 * @param head for each head, and for each weld
 * @param plate for each bar that is fixed to a plate
 * @param inclined for each main bar that has a leg off the grid of the faces. One with a bend of under 10° costs that
 *     again, and a mark besides.
 */
public record BarCosts(
        double mass, double mark, double piece, double bend, double head, double plate, double inclined) {
    /** A mark costs as much as 3 kg, a bar 0.3, a bend 0.05, a head 1.5, a bar on a plate 2 and an inclined bar 0.5. */
    public static final BarCosts DEFAULT = new BarCosts(1, 3, 0.3, 0.05, 1.5, 2, 0.5);

    /** The weights by their names in files, in the order of the components. */
    public Map<String, Double> byName() {
        Map<String, Double> named = new LinkedHashMap<>();
        named.put("mass", mass);
        named.put("mark", mark);
        named.put("piece", piece);
        named.put("bend", bend);
        named.put("head", head);
        named.put("plate", plate);
        named.put("inclined", inclined);
        return named;
    }
}
