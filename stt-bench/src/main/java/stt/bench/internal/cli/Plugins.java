package stt.bench.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import picocli.CommandLine;
import stt.bench.internal.external.ExternalGenerator;
import stt.bench.internal.run.GeneratorLoader;
import stt.common.InvalidInputException;
import stt.common.generator.Generator;
import stt.common.generator.Generators;
import stt.common.internal.Spelling;

/** The options {@code --plugin} and {@code --external}, as a picocli mixin. */
public final class Plugins {
    @CommandLine.Option(
            names = "--plugin",
            paramLabel = "PATH",
            description = "A jar, a folder of jars or a folder of classes with more generators. May be repeated.")
    List<Path> paths = new ArrayList<>();

    @CommandLine.Option(
            names = "--external",
            paramLabel = "NAME=COMMAND",
            description = "A generator in any language, run as COMMAND task.json result.json. May be repeated.")
    List<String> externals = new ArrayList<>();

    /** The paths as given. */
    public List<Path> paths() {
        return List.copyOf(paths);
    }

    /**
     * Loads the built-in generators, in the order of their names, then those of each plug-in, and then the programs.
     *
     * @throws InvalidInputException if a path holds no generator, or one whose name is taken or not allowed
     */
    public List<Generator> generators() {
        List<Generator> all = new ArrayList<>(GeneratorLoader.load(paths));
        externals.forEach(argument -> all.add(defined("--external", "COMMAND", argument, all, ExternalGenerator::of)));
        return List.copyOf(all);
    }

    /** Makes a generator from the NAME=VALUE of a flag. The name must be free among the others. */
    static Generator defined(
            String flag,
            String value,
            String argument,
            List<Generator> others,
            BiFunction<String, String, Generator> maker) {
        try {
            int equals = argument.indexOf('=');
            if (equals < 0) {
                throw new InvalidInputException("expected NAME=" + value);
            }
            GeneratorLoader.requireFreeName(argument.substring(0, equals), others);
            return maker.apply(argument.substring(0, equals), argument.substring(equals + 1));
        } catch (InvalidInputException wrong) {
            throw wrong.in(flag + " " + argument);
        }
    }

    /** Those of some names, or else the usual ones, and in either case the programs, which were given in order to be run. */
    static List<Generator> chosen(
            List<String> names, List<Generator> loaded, Predicate<Generator> usual, InputFaults faults) {
        Set<Generator> chosen = new LinkedHashSet<>();
        names.forEach(name -> faults.attempt(() -> chosen.add(named(name.strip(), loaded))));
        loaded.stream()
                .filter(generator ->
                        generator instanceof ExternalGenerator || (names.isEmpty() && usual.test(generator)))
                .forEach(chosen::add);
        return List.copyOf(chosen);
    }

    /** One of the loaded generators. If no name is like the one given, the user may have left out the plug-in. */
    static Generator named(String name, List<Generator> loaded) {
        try {
            return Generators.named(name, loaded);
        } catch (InvalidInputException unknown) {
            List<String> names = loaded.stream().map(Generator::name).toList();
            throw Spelling.nearest(name, names).isPresent()
                    ? unknown
                    : new InvalidInputException(unknown.faults().get(0) + "; load others with --plugin or --external");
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
