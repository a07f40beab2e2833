package stt.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a tree of its own, with scripts that stand in for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String GOOD_BUILD = "echo built; touch stt-bench/target/stt.jar";

    @TempDir
    Path temp;

    private Path root;

    @BeforeEach
    void layOutATreeWithSpacesAndALinkToItsLauncher() throws IOException {
        root = Files.createDirectories(temp.resolve("my clone")).toRealPath();
        Files.createDirectories(root.resolve("stt-bench/src/main"));
        Files.copy(Path.of("../stt"), root.resolve("stt"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createSymbolicLink(
                Files.createDirectories(temp.resolve("bin")).resolve("link"), Path.of("../my clone/stt"));
        script("java", "printf '<%s>' \"$@\"; exit 4");
        script("mvn", GOOD_BUILD);
    }

    @Test
    void buildsOnceAndPassesOnArgumentsAndStatus() throws Exception {
        Shell.Result first = launch();

        assertThat(first.err()).contains("built");
        assertThat(first.out()).doesNotContain("built").endsWith("<" + root + "/stt-bench/target/stt.jar><run><a b*>");
        assertThat(first.status()).isEqualTo(4);
        assertThat(launch().err()).doesNotContain("built");
    }

    @Test
    void buildsAgainWhenASourceIsNewer() throws Exception {
        launch();
        Path source = Files.createFile(root.resolve("stt-bench/src/main/New.java"));
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));

        assertThat(launch().err()).contains("built");
    }

    @Test
    void neverRunsTheJarOfAFailedBuild() throws Exception {
        script("mvn", GOOD_BUILD + "; exit 1");
        Shell.Result failed = launch();
        script("mvn", GOOD_BUILD);

        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("the build failed");
        assertThat(launch().err()).contains("built");
    }

    /** Java refuses to start with two collectors. */
    @Test
    void aUsersOwnCollectorStands() throws Exception {
        assertThat(launch().out()).contains("<-XX:+UseSerialGC>");
        assertThat(launch("-XX:+UseG1GC -Xmx1g").out())
                .contains("<-XX:+UseG1GC><-Xmx1g>")
                .doesNotContain("Serial", "-Xmn");
    }

    private void script(String name, String body) throws IOException {
        Path file = Files.writeString(temp.resolve("bin").resolve(name), "#!/bin/sh\n" + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private Shell.Result launch() throws Exception {
        return launch("");
    }

    private Shell.Result launch(String javaOptions) throws Exception {
        ProcessBuilder launcher =
                new ProcessBuilder(temp.resolve("bin/link").toString(), "run", "a b*").directory(temp.toFile());
        launcher.environment().put("STT_JAVA_OPTS", javaOptions);
        launcher.environment().put("JAVA_HOME", temp.toString());
        launcher.environment().put("PATH", temp.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        return Shell.run(launcher);
    }
}
