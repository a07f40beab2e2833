package stt.workbench.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import stt.common.internal.text.Faults;

/** The folder in which the server reads and writes. No name leads out of it, by its own steps or by a link. */
final class Folder {
    private static final int LARGEST_FILE = 256 << 20;

    private final Path root;

    Folder(Path root) throws IOException {
        this.root = root.toRealPath();
    }

    Path root() {
        return root;
    }

    /** The file of a name, which need not exist. */
    Path resolve(String name) {
        try {
            Path file = root.resolve(name);
            if (holds(file)) {
                return file.normalize();
            }
        } catch (InvalidPathException unnameable) {
            throw new Refusal(Refusal.BAD_REQUEST, Faults.quote(name) + " cannot be the name of a file");
        }
        throw outside(name);
    }

    Refusal outside(String name) {
        return new Refusal(Refusal.BAD_REQUEST, Faults.quote(name) + " is outside the workbench's folder, " + root);
    }

    /** Whether a path stays inside, both as it is written and with its steps upward cancelled. */
    boolean holds(Path path) {
        return path.normalize().startsWith(root) && leadsInside(path) && leadsInside(path.normalize());
    }

    private boolean leadsInside(Path path) {
        Path existing = path;
        while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        try {
            return existing != null && existing.toRealPath().startsWith(root);
        } catch (IOException dangling) {
            return false;
        }
    }

    boolean has(String name) {
        return Files.isRegularFile(resolve(name));
    }

    byte[] read(String name) {
        if (!has(name)) {
            throw new Refusal(Refusal.UNKNOWN, Faults.quote(name) + " is no file in " + root);
        }
        try {
            if (Files.size(resolve(name)) > LARGEST_FILE) {
                throw new Refusal(Refusal.TOO_LARGE, Faults.quote(name) + " is too large for the workbench");
            }
            return Files.readAllBytes(resolve(name));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Writes beside the file and renames, so that a server that is killed leaves the old file or the new one. */
    Path write(String name, byte[] content) {
        Path file = resolve(name);
        if (Files.isDirectory(file)) {
            throw Refusal.noResult(Faults.quote(name) + " is a folder");
        }
        Path part = file.resolveSibling(".stt-" + Gate.randomName() + ".part");
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            try {
                Files.write(part, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.DSYNC);
                return Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    void delete(String name) {
        try {
            Files.deleteIfExists(resolve(name));
        } catch (IOException undeletable) {
            throw new UncheckedIOException(undeletable);
        }
    }

    /** The names of what a folder within this one holds, in order, without links that lead out. None if it cannot be read. */
    List<String> list(String name) {
        try (Stream<Path> entries = Files.list(resolve(name))) {
            return entries.filter(this::holds)
                    .map(entry -> root.relativize(entry).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
        } catch (IOException missing) {
            return List.of();
        }
    }
}
