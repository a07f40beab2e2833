package stt.bench.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The folder of one command's results. Files are written to a hidden folder within it, and {@link #commit} then renames
 * them into place and removes what an earlier command wrote and this one did not. Until then the earlier results are
 * untouched, whatever happens. A file that stt did not write, or that has been edited since, is never deleted or
 * overwritten: if it is in the way, it is renamed. Several threads may write at once.
 */
public final class OutputFolder implements AutoCloseable {
    private static final String STAGING = ".stt-staging";
    private static final String LOCK = ".lock";
    private static final Pattern NAME = Pattern.compile("\\w[\\w.+=,@-]*(/\\w[\\w.+=,@-]*)*");

    private final Path root;
    private final Path staging;
    private final FigureChoice figures;
    private final Consumer<String> notices;
    private final FileChannel lock;
    private final Map<String, String> written = new TreeMap<>();
    private final Set<Path> inputs = new HashSet<>();
    private final Thread onInterrupt = new Thread(this::interrupted);
    private boolean finished;

    private OutputFolder(Path root, FigureChoice figures, Consumer<String> notices) throws IOException {
        this.figures = figures;
        this.root = root;
        this.staging = root.resolve(STAGING);
        this.notices = notices;
        makeFolder(root);
        requireOwnFolders(STAGING + "/" + LOCK);
        Files.createDirectories(staging);
        lock = FileChannel.open(staging.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (isInUse()) {
            lock.close();
            throw new OutputException(
                    root, "another stt command is writing there; wait for it or choose another --out");
        }
        clearStaging();
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /**
     * Makes the folder if need be, and finds out at once whether it can be written.
     *
     * @param notices hears lines for the user, such as that a file was renamed
     * @throws OutputException if it cannot
     */
    public static OutputFolder open(Path folder, Consumer<String> notices) {
        return open(folder, FigureChoice.USUAL, notices);
    }

    /** The same with the user's choice of figures. */
    public static OutputFolder open(Path folder, FigureChoice figures, Consumer<String> notices) {
        try {
            return new OutputFolder(folder, figures, notices);
        } catch (IOException failure) {
            throw new OutputException(folder, failure);
        }
    }

    /** The figures that are wanted in it. */
    public FigureChoice figures() {
        return figures;
    }

    /** Where a file will be after the commit. */
    public Path resolve(String name) {
        return root.resolve(name);
    }

    /** Names a file that the command read, which the commit must then neither remove nor replace. */
    public synchronized void protect(Path input) {
        try {
            if (Files.isRegularFile(input)) {
                inputs.add(input.toRealPath());
            }
        } catch (IOException failure) {
            throw new OutputException(root, failure);
        }
    }

    /** Writes text as UTF-8. */
    public void write(String name, String text) {
        write(name, text.getBytes(UTF_8));
    }

    /** Writes a file, whose name has forward slashes between parts that are constants or from {@link FileNames}. */
    public synchronized void write(String name, byte[] content) {
        if (finished) {
            throw new CancellationException("the output folder is closed");
        }
        if (!NAME.matcher(name).matches() || written.containsKey(name)) {
            throw new IllegalArgumentException("the file name " + name + " is unsafe or has been used");
        }
        try {
            Path draft = staging.resolve(name);
            makeFolder(Objects.requireNonNull(draft.getParent()));
            Files.write(draft, content);
        } catch (IOException failure) {
            throw new OutputException(root, failure);
        }
        written.put(name, Manifest.line(name, content));
    }

    /** Puts the new results in the place of the earlier ones. Ctrl-C waits until that is done. */
    public synchronized void commit() {
        if (finished) {
            throw new CancellationException("the output folder is closed");
        }
        try {
            for (String name : written.keySet()) {
                requireReplaceable(name);
            }
            // All that needs room on the disk comes before the first earlier file is touched.
            for (String name : written.keySet()) {
                makeFolders(name);
            }
            Set<String> earlier = Manifest.read(root);
            Set<String> both = new TreeSet<>(earlier);
            both.addAll(written.values());
            // Listing both sets first lets the next command clear up, should this one be killed half-way.
            WholeFile.write(root.resolve(Manifest.NAME), Manifest.content(both));
            Path finalList = Files.write(staging.resolve(Manifest.NAME), Manifest.content(written.values()));
            for (String name : earlier.stream().map(Manifest::name).distinct().toList()) {
                removeIfStale(name, earlier);
            }
            for (String name : written.keySet()) {
                moveIntoPlace(name, both);
            }
            Files.move(finalList, root.resolve(Manifest.NAME), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw new OutputException(root, failure);
        }
        discard();
    }

    /** Drops whatever has not been committed. */
    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running already, and finds nothing to do.
            return;
        }
    }

    private synchronized void interrupted() {
        if (!finished) {
            discard();
            notices.accept("interrupted: no new results were written, and earlier ones in " + root + " are intact");
        }
    }

    private synchronized void discard() {
        if (finished) {
            return;
        }
        finished = true;
        try {
            clearStaging();
            lock.close();
            Files.deleteIfExists(staging.resolve(LOCK));
            Files.deleteIfExists(staging);
        } catch (IOException failure) {
            notices.accept("could not remove " + staging + ", which holds no results");
        }
    }

    private boolean isInUse() {
        try {
            return lock.tryLock() == null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return true;
        } catch (IOException noLocksOnThisFileSystem) {
            return false;
        }
    }

    private void clearStaging() throws IOException {
        try (Stream<Path> entries = Files.walk(staging)) {
            for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
                if (!entry.equals(staging) && !entry.equals(staging.resolve(LOCK))) {
                    Files.delete(entry);
                }
            }
        }
    }

    private void requireReplaceable(String name) throws IOException {
        requireOwnFolders(name);
        Path file = root.resolve(name);
        if (isInput(file)) {
            throw new OutputException(file, "it is an input of this command; choose another --out");
        }
        Path folder = file;
        do {
            folder = Objects.requireNonNull(folder.toAbsolutePath().getParent());
        } while (!Files.exists(folder));
        if (!Files.isWritable(folder)) {
            throw new OutputException(folder, "permission denied");
        }
    }

    private void requireOwnFolders(String name) {
        obstacle(name).ifPresent(path -> {
            throw new OutputException(path, "it is a file or a link, not a folder; move it or choose another --out");
        });
    }

    /** A file or link where the name needs a folder. A link could lead out of the output folder. */
    private Optional<Path> obstacle(String name) {
        return IntStream.range(0, name.length())
                .filter(end -> name.charAt(end) == '/')
                .mapToObj(end -> root.resolve(name.substring(0, end)))
                .filter(path -> exists(path) && !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                .findFirst();
    }

    private void removeIfStale(String name, Set<String> ours) throws IOException {
        if (written.containsKey(name)
                || !NAME.matcher(name).matches()
                || obstacle(name).isPresent()) {
            return;
        }
        Path file = root.resolve(name);
        if (isOurs(name, ours) && !isInput(file)) {
            Files.delete(file);
            removeEmptyFolders(name);
        } else if (exists(file)) {
            notices.accept(file + " is from an earlier command, and is kept because it was edited or is an input");
        }
    }

    private void removeEmptyFolders(String name) throws IOException {
        for (int end = name.lastIndexOf('/'); end > 0; end = name.lastIndexOf('/', end - 1)) {
            try {
                Files.delete(root.resolve(name.substring(0, end)));
            } catch (DirectoryNotEmptyException inUse) {
                return;
            }
        }
    }

    private void moveIntoPlace(String name, Set<String> ours) throws IOException {
        Path file = root.resolve(name);
        if (exists(file) && !isOurs(name, ours)) {
            Path kept = root.resolve(name + ".kept");
            for (int copy = 2; exists(kept); copy++) {
                kept = root.resolve(name + ".kept-" + copy);
            }
            Files.move(file, kept);
            notices.accept(file + " was not as stt wrote it, so it is kept as " + kept.getFileName());
        }
        makeFolders(name);
        Files.move(staging.resolve(name), file, StandardCopyOption.ATOMIC_MOVE);
    }

    private void makeFolders(String name) throws IOException {
        if (name.contains("/")) {
            makeFolder(root.resolve(name.substring(0, name.lastIndexOf('/'))));
        }
    }

    /** Looks first, since Java learns that a folder exists only by throwing an exception and catching it. */
    private static void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    private boolean isOurs(String name, Set<String> ours) throws IOException {
        Path file = root.resolve(name);
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || !Files.isReadable(file)) {
            return false;
        }
        String ending = " " + Files.size(file) + " " + name;
        return ours.stream().anyMatch(line -> line.endsWith(ending))
                && ours.contains(Manifest.line(name, Files.readAllBytes(file)));
    }

    private boolean isInput(Path file) throws IOException {
        return Files.exists(file) && inputs.contains(file.toRealPath());
    }

    private static boolean exists(Path path) {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    }
}
