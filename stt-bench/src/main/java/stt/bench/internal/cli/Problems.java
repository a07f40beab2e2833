package stt.bench.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import stt.bench.internal.output.DisplayUnits;
import stt.common.InvalidInputException;
import stt.common.generator.Generator;
import stt.common.internal.Spelling;
import stt.common.io.ProblemFile;
import stt.common.problem.Problem;

/** Finds the problem that a word on the command line stands for: a file, or else one of those packed with stt. */
public final class Problems {
    /** For the help of a command that takes a problem. */
    public static final String HELP = "A problem file, or the name of a bundled problem such as rectangular-corbel.";

    private static final String BUNDLED = "/stt/bench/examples/";
    private static final List<String> FOLDERS = List.of("problems/", "schlaich/", "members/", "reference/", "suite/");

    private Problems() {}

    /**
     * Reads it, and tells the user of anything that was mended.
     *
     * @throws InvalidInputException with every fault of the file, or if there is none of that name
     */
    public static Problem read(Path word, Console console) {
        Problem problem = read(word);
        DisplayUnits.current().keep(problem.name());
        Stream.concat(problem.givenLoadCases().stream(), problem.loadCases().stream())
                .forEach(loadCase -> DisplayUnits.current().keep(loadCase.name()));
        problem.notes().forEach(note -> console.notice(word + ": " + note));
        return problem;
    }

    /** Some bundled problems and then some files, with the names in their options checked. A file that is named twice is read once. */
    static Map<Path, Problem> readAll(
            List<Path> files, List<String> bundled, List<Generator> known, InputFaults faults, Console console) {
        Map<Path, Problem> problems = new LinkedHashMap<>();
        bundled.forEach(name -> problems.put(Path.of(name), bundled(name).orElseThrow()));
        files.stream().distinct().forEach(file -> faults.attempt(() -> problems.put(file, read(file, console))));
        problems.forEach(
                (file, problem) -> faults.attempt(() -> OptionAssignments.checkNames(file, problem, known, console)));
        return problems;
    }

    private static Problem read(Path word) {
        String name = word.toString();
        if (Files.isRegularFile(word) || !name.matches("[\\w-]+")) {
            return ProblemFile.read(word);
        }
        return bundled(name)
                .orElseThrow(() -> new InvalidInputException(
                        name + ": no such file or bundled problem" + Spelling.hint(name, bundledNames())));
    }

    /** The bundled problem of this name, whatever files there are. */
    public static Optional<Problem> bundled(String name) {
        for (String folder : FOLDERS) {
            try (InputStream stream = Problems.class.getResourceAsStream(BUNDLED + folder + name + ".json")) {
                if (stream != null) {
                    return Optional.of(ProblemFile.parse(new String(stream.readAllBytes(), UTF_8), name));
                }
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        return Optional.empty();
    }

    /** All of them, by folder and name. */
    static List<Problem> allBundled() {
        return bundledNames().stream().flatMap(name -> bundled(name).stream()).toList();
    }

    private static List<String> bundledNames() {
        return FOLDERS.stream()
                .flatMap(folder -> namesIn(BUNDLED + folder).stream())
                .toList();
    }

    private static List<String> namesIn(String resource) {
        try {
            URI folder =
                    Objects.requireNonNull(Problems.class.getResource(resource)).toURI();
            try (FileSystem jar =
                            folder.getScheme().equals("jar") ? FileSystems.newFileSystem(folder, Map.of()) : null;
                    Stream<Path> files = Files.list(jar == null ? Path.of(folder) : jar.getPath(resource))) {
                return files.map(file -> String.valueOf(file.getFileName()).replaceFirst("\\.json$", ""))
                        .sorted()
                        .toList();
            }
        } catch (IOException | URISyntaxException unreadable) {
            throw new IllegalStateException(unreadable);
        }
    }
}
