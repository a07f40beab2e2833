package stt.bench.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import picocli.CommandLine;
import stt.bench.internal.run.GeneratorLoader;
import stt.common.InvalidInputException;
import stt.common.generator.Generator;
import stt.common.generator.Generators;
import stt.common.internal.Spelling;

/** The option {@code --plugin}, as a picocli mixin. */
public final class Plugins {
    @CommandLine.Option(
            names = "--plugin",
            paramLabel = "PATH",
            description = "A jar, a folder of jars or a folder of classes with more generators. May be repeated.")
    List<Path> paths = new ArrayList<>();

    /** The paths as given. */
    public List<Path> paths() {
        return List.copyOf(paths);
    }

    /**
     * Loads the built-in generators, in the order of their names, and then those of each plug-in.
     *
     * @throws InvalidInputException if a path holds no generator, or one whose name is taken or not allowed
     */
    public List<Generator> generators() {
        return GeneratorLoader.load(paths);
    }

    /** One of the loaded generators. If no name is like the one given, the user may have left out the plug-in. */
    static Generator named(String name, List<Generator> loaded) {
        try {
            return Generators.named(name, loaded);
        } catch (InvalidInputException unknown) {
            List<String> names = loaded.stream().map(Generator::name).toList();
            throw Spelling.nearest(name, names).isPresent()
                    ? unknown
                    : new InvalidInputException(unknown.faults().get(0) + "; load others with --plugin");
        }
    }

    /** The names of the built-in generators, for shell completion. */
    static final class GeneratorNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Generators.all().stream().map(Generator::name).iterator();
        }
    }
}
