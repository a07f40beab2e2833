package stt.bench.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import picocli.CommandLine.Model.ArgSpec;
import stt.bench.Shell;
import stt.bench.internal.cli.Stt;
import stt.common.generator.Generators;

/** Lists what the stt on the class path offers, to be stored at a release and compared ever after. */
final class ReleaseInventory {
    static final Path STORED = Path.of("src/test/resources/stt/bench/release");

    /** The commits that were released, each of which names a folder. */
    static final List<String> RELEASES = List.of("ba68591", "0b37b66");

    private ReleaseInventory() {}

    /** Stores the three lists in the folder of the commit that it is given. Run it in stt-bench, with the release's jar on the class path. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(STORED.resolve(args[0]));
        Files.write(folder.resolve("signatures.txt"), Signatures.all());
        Files.write(folder.resolve("flags.txt"), flags());
        Files.write(folder.resolve("fields.txt"), fields(Files.createTempDirectory("stt")));
    }

    /** Every command with its flags and required arguments, and every generator with its options. */
    static SortedSet<String> flags() {
        SortedSet<String> lines = new TreeSet<>();
        Stt.commandLine().getSubcommands().forEach((name, command) -> {
            long required = command.getCommandSpec().args().stream()
                    .filter(ArgSpec::required)
                    .count();
            lines.add("stt " + name + " requires " + required + " arguments");
            command.getCommandSpec()
                    .optionsMap()
                    .forEach((flag, option) -> lines.add(
                            "stt " + name + " " + flag + (option.arity().min() > 0 ? " VALUE" : "")));
        });
        Generators.all()
                .forEach(generator ->
                        generator.options().forEach(option -> lines.add(generator.name() + "." + option.name())));
        return lines;
    }

    /** Runs the commands that write, and lists their files other than figures, with each column and JSON field. */
    static SortedSet<String> fields(Path out) throws IOException {
        Path corbel = STORED.resolve("corbel.json");
        Path truss = STORED.resolve("corbel-truss.json");
        run("compare", corbel, "--out", out.resolve("compare"));
        run("check", corbel, truss, "--out", out.resolve("check"));
        run("design", corbel, truss, "--out", out.resolve("design"));
        run("capacity", corbel, out.resolve("design/reinforcement.json"), "--out", out.resolve("capacity"));
        run("predict", STORED.resolve("tests.csv"), "--out", out.resolve("predict"));
        run("show", corbel, "--out", out.resolve("show"));
        run("regions", "dapped-beam", "--out", out.resolve("regions"));
        run("study", STORED.resolve("study.json"), "--out", out.resolve("study"));
        SortedSet<String> lines = new TreeSet<>();
        try (Stream<Path> all = Files.walk(out)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                String name = out.relativize(file).toString().replace('\\', '/').replaceAll("runs/\\w+", "runs/KEY");
                if (name.endsWith(".csv")) {
                    columns(file).forEach(column -> lines.add(name + ": " + column));
                } else if (name.endsWith(".json")) {
                    addFields(name + ": ", new ObjectMapper().readTree(file.toFile()), lines);
                } else if (name.matches(".*\\.(html|md|tex|dxf|vtu)")) {
                    lines.add(name);
                }
            }
        }
        return lines;
    }

    /** A failed design check is a result, so its status 4 is let through. */
    private static void run(Object... args) {
        Shell.Result result = Shell.stt(args);
        assertThat(result.status()).as(result.err()).isIn(0, 4);
    }

    private static List<String> columns(Path table) throws IOException {
        try (Reader reader = Files.newBufferedReader(table)) {
            return CSVFormat.DEFAULT.parse(reader).iterator().next().toList();
        }
    }

    private static void addFields(String path, JsonNode node, SortedSet<String> lines) {
        if (node.isObject()) {
            node.properties().forEach(field -> addFields(path + "/" + field.getKey(), field.getValue(), lines));
        } else if (node.isArray() && node.path(0).isObject()) {
            node.forEach(element -> addFields(path, element, lines));
        } else {
            lines.add(path);
        }
    }
}
