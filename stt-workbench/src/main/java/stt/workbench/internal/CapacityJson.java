package stt.workbench.internal;

import static stt.common.internal.text.JsonText.object;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import stt.common.capacity.Capacity;
import stt.common.capacity.CaseCapacity;
import stt.common.capacity.CaseCapacity.ConcreteState;
import stt.common.capacity.StressState;
import stt.common.geometry.Point;

/** A capacity as the page draws it: the curve of each load case, and the concrete and the bars at its steps. */
final class CapacityJson {
    /** More states than this along one curve would only make the result larger. */
    private static final int MOST_STATES = 30;

    private CapacityJson() {}

    static Map<String, Object> of(Capacity capacity) {
        Map<String, Object> json = object("cells", EvidenceJson.cells(capacity.mesh()), "notes", capacity.notes());
        json.put("governing", capacity.cases().indexOf(capacity.governing()));
        json.put(
                "cases",
                IntStream.range(0, capacity.cases().size())
                        .mapToObj(loadCase -> ofCase(capacity.cases().get(loadCase), capacity.states(loadCase)))
                        .toList());
        return json;
    }

    private static Map<String, Object> ofCase(CaseCapacity result, List<StressState> states) {
        Map<String, Object> json = object("name", result.name(), "failure", result.failure());
        result.loadFactor().ifPresent(factor -> json.put("loadFactor", factor));
        result.place().ifPresent(place -> json.put("place", place));
        json.put(
                "curve",
                result.curve().stream()
                        .map(step -> List.of(step.displacement(), step.loadFactor()))
                        .toList());
        json.put(
                "bars",
                result.bars().stream()
                        .map(piece -> object(
                                "line",
                                List.of(piece.line().from(), piece.line().to()),
                                "limit",
                                piece.limit()))
                        .toList());
        int stride = (states.size() + MOST_STATES - 1) / MOST_STATES;
        json.put(
                "states",
                IntStream.range(0, states.size())
                        .filter(step -> step % stride == 0
                                || step == states.size() - 1
                                || states.get(step).isPeak())
                        .mapToObj(step -> state(step, states.get(step)))
                        .toList());
        return json;
    }

    private static Map<String, Object> state(int step, StressState state) {
        Map<String, Object> json = object("step", step, "isPeak", state.isPeak());
        json.put("used", rounded(state.concrete(), ConcreteState::utilisation));
        json.put(
                "compression",
                rounded(state.concrete(), each -> Math.max(0, -each.stress().minor())));
        json.put("direction", rounded(state.concrete(), each -> {
            Point along = each.stress().minorDirection();
            return Math.atan2(along.y(), along.x());
        }));
        json.put("stresses", rounded(state.bars(), CaseCapacity.BarStress::stress));
        return json;
    }

    private static <T> double[] rounded(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).map(Json::rounded).toArray();
    }
}
