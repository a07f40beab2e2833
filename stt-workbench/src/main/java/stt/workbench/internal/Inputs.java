package stt.workbench.internal;

import static stt.common.internal.text.JsonText.object;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stt.common.InvalidInputException;
import stt.common.NoAdmissibleModelException;
import stt.common.io.ProblemFile;
import stt.common.io.TrussFile;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.truss.DrawnTruss;

/** Reads the problem and the truss of a request with the library's own readers, as the commands read their files. */
final class Inputs {
    /** The library keeps its work on a problem for as long as that very object lives, and a drag asks again and again. */
    private static final int PROBLEMS_KEPT = 8;

    /** As the readers write it: the source, perhaps a line, perhaps a path, and the message. */
    private static final Pattern FAULT = Pattern.compile(
            "(?s)(?:(?:problem|truss)(?::\\d+)?: )?(?:([A-Za-z]\\w*(?:\\[\\d+]|\\.[^.:\\[]+)*): )?(.*)");

    private final Map<String, Problem> problems = new LinkedHashMap<>();

    /** A text cannot refer to a file, so nothing is read from the disk. */
    Problem problem(JsonNode request) {
        String text = request.path("problem").toString();
        synchronized (problems) {
            Problem known = problems.get(text);
            if (known != null) {
                return known;
            }
        }
        Problem read = ProblemFile.parse(text, "problem");
        synchronized (problems) {
            if (problems.size() >= PROBLEMS_KEPT) {
                problems.remove(problems.keySet().iterator().next());
            }
            problems.put(text, read);
        }
        return read;
    }

    static DrawnTruss truss(JsonNode request) {
        return TrussFile.parseDrawn(request.path("truss").toString(), "truss");
    }

    /** The model with the truss's own forces, if it came with forces that balance. */
    static Optional<Model> withOwnForces(Problem problem, DrawnTruss truss) {
        try {
            return truss.forces().isEmpty() ? Optional.empty() : Optional.of(Model.withOwnForces(problem, truss));
        } catch (InvalidInputException | NoAdmissibleModelException unfit) {
            return Optional.empty();
        }
    }

    /** Each line with the path of the field that it is about, which is empty if it names none. */
    static List<Map<String, Object>> located(List<String> lines) {
        return lines.stream()
                .map(FAULT::matcher)
                .filter(Matcher::matches)
                .map(parts -> object("path", Objects.requireNonNullElse(parts.group(1), ""), "text", parts.group(2)))
                .toList();
    }
}
