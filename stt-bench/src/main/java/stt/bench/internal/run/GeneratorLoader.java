package stt.bench.internal.run;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stt.common.InvalidInputException;
import stt.common.generator.Generator;
import stt.common.generator.Generators;
import stt.common.generator.Option;
import stt.common.generator.Options;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.model.Model;
import stt.common.problem.Problem;

/**
 * Finds the built-in generators and those of plug-ins. Each plug-in has a class loader of its own, and is asked for its
 * name and options once, under guard. One that fails even at that is listed all the same, and fails when it is run.
 */
public final class GeneratorLoader {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]{0,79}");
    private static final String SERVICES = "META-INF/services/" + Generator.class.getName();

    /** For a generator to be made and to say what it is. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private GeneratorLoader() {}

    /** Throws {@link InvalidInputException} if a path holds no generator, or one whose name is taken or not allowed. */
    public static List<Generator> load(List<Path> plugins) {
        List<Generator> all = new ArrayList<>(Generators.all());
        for (Path plugin : plugins.stream().distinct().toList()) {
            try {
                for (Generator generator : generatorsOf(plugin)) {
                    requireFreeName(generator.name(), all);
                    all.add(generator);
                }
            } catch (InvalidInputException wrong) {
                throw wrong.in("--plugin " + plugin);
            }
        }
        return List.copyOf(all);
    }

    private static List<Generator> generatorsOf(Path plugin) {
        ClassLoader loader = new PluginClasses(classPath(plugin));
        List<Generator> found = new ArrayList<>();
        try {
            ServiceLoader.load(Generator.class, loader).stream().forEach(provider -> found.add(introduce(provider)));
        } catch (ServiceConfigurationError | LinkageError unloadable) {
            throw new InvalidInputException("its classes cannot be loaded: " + unloadable.getMessage());
        }
        if (found.isEmpty()) {
            throw new InvalidInputException("no generator found; a plug-in names its classes in " + SERVICES);
        }
        return found;
    }

    private static Generator introduce(ServiceLoader.Provider<Generator> provider) {
        Outcome<Generator> outcome = GuardedRun.call(PATIENCE, () -> {
            try {
                Generator made = provider.get();
                return new Introduced(
                        made.name(),
                        String.valueOf(made.description()),
                        made.isBaseline(),
                        made.takesAnyOption(),
                        List.copyOf(made.options()),
                        () -> made);
            } catch (ServiceConfigurationError wrapper) {
                throw new IllegalStateException(String.valueOf(wrapper.getCause()), wrapper);
            }
        });
        return outcome.value().orElseGet(() -> {
            String name = provider.type()
                    .getSimpleName()
                    .replaceAll("[^A-Za-z0-9]", "")
                    .toLowerCase(Locale.ROOT);
            String why = "it failed to start: " + outcome.reason();
            return new Introduced(name, why, false, false, List.of(), () -> {
                throw new IllegalStateException(why);
            });
        });
    }

    /** Throws {@link InvalidInputException} if the name is not allowed, or one of the others has it. */
    public static void requireFreeName(String name, List<Generator> others) {
        if (name == null || !NAME.matcher(name).matches()) {
            throw new InvalidInputException(
                    "the generator's name \"" + name + "\" must be lower-case letters, digits and hyphens");
        }
        if (name.equals(Model.DRAWN)
                || others.stream().anyMatch(other -> other.name().equals(name))) {
            throw new InvalidInputException("the name " + name + " is taken; give the generator another");
        }
    }

    private static URL[] classPath(Path plugin) {
        if (!Files.exists(plugin)) {
            throw new InvalidInputException("no such file or folder");
        }
        try (Stream<Path> entries = Files.isDirectory(plugin) ? Files.list(plugin) : Stream.empty()) {
            List<URL> urls = new ArrayList<>(List.of(plugin.toUri().toURL()));
            for (Path jar : entries.filter(entry -> entry.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                urls.add(jar.toUri().toURL());
            }
            return urls.toArray(URL[]::new);
        } catch (IOException unreadable) {
            throw new InvalidInputException("cannot be read: " + unreadable.getMessage());
        }
    }

    /** Shares stt's classes with a plug-in, but not its list of generators. It stays open while the process lives. */
    private static final class PluginClasses extends URLClassLoader {
        PluginClasses(URL[] classPath) {
            super(classPath, Generator.class.getClassLoader());
        }

        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
            return name.equals(SERVICES) ? findResources(name) : super.getResources(name);
        }
    }

    private record Introduced(
            String name,
            String description,
            boolean isBaseline,
            boolean takesAnyOption,
            List<Option<?>> options,
            Supplier<Generator> method)
            implements Generator {
        @Override
        public Solution generate(Problem problem, Options values, Progress progress) {
            Generator generator = method.get();
            Thread.currentThread().setContextClassLoader(generator.getClass().getClassLoader());
            return generator.generate(problem, values, progress);
        }
    }
}
