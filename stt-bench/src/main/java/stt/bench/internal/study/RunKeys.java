package stt.bench.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import stt.bench.internal.external.ExternalGenerator;
import stt.bench.internal.run.GeneratorLoader;
import stt.common.InvalidInputException;
import stt.common.Version;
import stt.common.design.DesignOptions;
import stt.common.generator.Generator;
import stt.common.model.Model;

/**
 * Names a run by all that decides its result: its inputs, the version, and the compiled code of the judge and of its
 * generator. The code counts because a version stays the same while someone edits a generator. Paths and dates do not.
 */
public final class RunKeys {
    /** 96 bits: among the most runs that a study may have, a collision is less likely than 1 in 10^18. */
    private static final int KEY_BYTES = 12;

    private final Map<String, String> codeByGenerator = new HashMap<>();
    private final Map<Path, String> codeByPath = new HashMap<>();

    private final String judge;

    /** For the built-in generators and those of these plug-ins. */
    public RunKeys(List<Path> plugins) {
        judge = Version.current() + code(home(Model.class));
        for (Generator generator : GeneratorLoader.load(List.of())) {
            codeByGenerator.put(generator.name(), judge + code(home(generator.getClass())));
        }
        for (Path plugin : plugins) {
            GeneratorLoader.load(List.of(plugin))
                    .forEach(generator -> codeByGenerator.putIfAbsent(generator.name(), judge + code(plugin)));
        }
    }

    String of(StudyRun run, Optional<DesignOptions> design) {
        String designed = design.map(options ->
                        "\n" + options.objective().key() + " " + options.ties().key())
                .orElse("");
        Generator generator = run.method().generator();
        String code = codeByGenerator.computeIfAbsent(
                generator.name(),
                name -> judge
                        + (generator instanceof ExternalGenerator program
                                ? code(program)
                                : code(home(generator.getClass()))));
        return digest((code + run.inputs() + designed).getBytes(UTF_8));
    }

    private String code(Path path) {
        return codeByPath.computeIfAbsent(path, RunKeys::fingerprint);
    }

    /** Its words, and the content of each that names a file, such as its script. */
    private static String code(ExternalGenerator program) {
        StringBuilder code = new StringBuilder();
        for (String word : program.command()) {
            code.append('\n').append(word);
            if (new File(word).isFile()) {
                try {
                    code.append(digest(Files.readAllBytes(Path.of(word))));
                } catch (IOException unreadable) {
                    throw new InvalidInputException(word + ": cannot be read: " + unreadable.getMessage());
                }
            }
        }
        return code.toString();
    }

    /** Of a jar's entries by their checksums, or of the classes and jars in a folder. */
    private static String fingerprint(Path path) {
        try {
            if (Files.isDirectory(path)) {
                try (Stream<Path> files = Files.walk(path.toRealPath())) {
                    return digest(files.filter(file ->
                                    Files.isRegularFile(file) && file.toString().matches("(?s).*\\.(class|jar)"))
                            .map(RunKeys::fingerprint));
                }
            }
            if (path.toString().endsWith(".class")) {
                return digest(Files.readAllBytes(path));
            }
            try (ZipFile jar = new ZipFile(path.toFile())) {
                return digest(jar.stream()
                        .filter(entry -> !entry.getName().startsWith("META-INF/"))
                        .map((ZipEntry entry) -> entry.getName() + entry.getCrc()));
            }
        } catch (IOException unreadable) {
            throw new InvalidInputException(path + ": cannot be read: " + unreadable.getMessage());
        }
    }

    private static Path home(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException malformed) {
            throw new IllegalStateException(malformed);
        }
    }

    private static String digest(Stream<String> parts) {
        return digest(parts.sorted().collect(Collectors.joining("\n")).getBytes(UTF_8));
    }

    private static String digest(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content), 0, KEY_BYTES);
        } catch (NoSuchAlgorithmException inEveryJava) {
            throw new IllegalStateException(inEveryJava);
        }
    }
}
