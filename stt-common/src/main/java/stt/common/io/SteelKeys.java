package stt.common.io;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import stt.common.InvalidInputException;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.SizeLimit;
import stt.common.internal.text.Source;
import stt.common.internal.text.Unit;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarCosts;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.BarStock;
import stt.common.reinforcement.Cage;
import stt.common.reinforcement.CageFile;
import stt.common.reinforcement.Reinforcement;
import stt.common.reinforcement.ReinforcementFile;
import stt.common.reinforcement.SteelReader;

/** Reads the keys of a problem that say which steel is already there, and which may be added. */
final class SteelKeys {
    private static final Map<String, BarStock> STOCKS =
            new TreeMap<>(Map.of("metric", BarStock.METRIC, "us", BarStock.US));

    private static final List<BarEnd> DEVICES = List.of(BarEnd.LOOPED, BarEnd.HEADED, BarEnd.PLATED, BarEnd.WELDED);

    private SteelKeys() {}

    /** A cage or a reinforcement, as an object in the problem's units or as the name of a file beside the problem. */
    static void readExisting(
            JsonField field, Optional<Path> folder, Units units, Problem.Builder problem, List<String> notes) {
        if (field.isObject()) {
            take(new SteelReader(field, units.length(), units.stress()), field, problem);
        } else if (field.isText() && !field.text().isBlank()) {
            String name = field.text().strip();
            try {
                Path file = folder.orElseThrow(() -> new InvalidInputException(
                                "only a problem file can refer to another file; give the bars here, as an object"))
                        .resolve(name.replace('\\', '/'));
                Source source = Source.read(file, SizeLimit.DESCRIPTION);
                JsonField root = JsonField.root(source, SizeLimit.DESCRIPTION);
                take(new SteelReader(root), root, problem);
                root.faults().refuseIfAny();
                notes.addAll(source.notes());
            } catch (InvalidPathException unnameable) {
                field.expected("the name of a file");
            } catch (InvalidInputException wrong) {
                int more = wrong.faults().size() - 1;
                field.fault(wrong.faults().get(0) + (more > 0 ? " (and " + more + " more in that file)" : ""));
            }
        } else if (field.isGiven()) {
            field.expected("an object with bars or a mesh, or the name of a file that holds one");
        }
    }

    /** By its name, or as a list of sizes. */
    static void readStock(JsonField field, Units units, Problem.Builder problem) {
        if (field.isList()) {
            List<Double> sizes = field.items().stream()
                    .map(size -> SteelReader.size(size, units.length()))
                    .toList();
            if (!field.isFaulty()) {
                problem.stock(new BarStock(sizes));
            }
        } else if (field.isGiven()) {
            field.choice(List.copyOf(STOCKS.entrySet()), Map.Entry::getKey)
                    .ifPresent(named -> problem.stock(named.getValue()));
        }
    }

    /** The ends that design may use, and the weights of the cost. */
    static void readPreferences(JsonField ends, JsonField costs, Problem.Builder problem) {
        if (ends.isGiven()) {
            problem.ends(ends.optionalItems().stream()
                    .flatMap(end -> end.choice(DEVICES, BarEnd::key).stream())
                    .collect(Collectors.toSet()));
        }
        if (costs.isGiven()) {
            Map<String, Double> usual = BarCosts.DEFAULT.byName();
            JsonField.Members given = costs.object(List.copyOf(usual.keySet()));
            double[] weights = usual.entrySet().stream()
                    .mapToDouble(each -> given.get(each.getKey()).number(Unit.ONE, each.getValue()))
                    .toArray();
            problem.costs(
                    new BarCosts(weights[0], weights[1], weights[2], weights[3], weights[4], weights[5], weights[6]));
        }
    }

    static void write(Problem problem, Map<String, Object> file) {
        file.put(
                "ends",
                DEVICES.stream()
                        .filter(problem.ends()::contains)
                        .map(BarEnd::key)
                        .toList());
        file.put("costs", problem.costs().byName());
        problem.stock()
                .ifPresent(stock -> file.put(
                        "stock",
                        STOCKS.entrySet().stream()
                                .filter(named -> named.getValue().equals(stock))
                                .<Object>map(Map.Entry::getKey)
                                .findFirst()
                                .orElse(stock.diameters())));
        problem.existingCage()
                .map(CageFile::plain)
                .or(() -> problem.existing().map(ReinforcementFile::plain))
                .ifPresent(steel -> file.put("existing", steel));
    }

    private static void take(SteelReader reader, JsonField field, Problem.Builder problem) {
        if (reader.isCage()) {
            Cage cage = reader.cage();
            if (!field.isFaulty()) {
                problem.existingCage(cage);
            }
        } else {
            Reinforcement steel = reader.reinforcement();
            if (!field.isFaulty()) {
                problem.existing(steel);
            }
        }
    }
}
