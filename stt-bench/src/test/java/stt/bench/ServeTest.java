package stt.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code stt serve} refuses before it starts. The workbench's own tests try the server and its page. */
class ServeTest {
    @TempDir
    Path temp;

    @Test
    void aPortThatIsTakenIsRefusedWithAWayOut() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            Shell.Result result = Shell.stt("serve", "--no-browser", "--folder", temp, "--port", taken.getLocalPort());

            assertThat(result.status()).isEqualTo(2);
            assertThat(result.err()).contains("cannot serve on port " + taken.getLocalPort(), "--port 0");
            assertThat(result.out()).isEmpty();
        }
    }

    @Test
    void aWrongPortFolderOrProblemIsRefused() {
        assertThat(Shell.stt("serve", "--no-browser", "--port", 70000).err())
                .contains("--port must be from 0 to 65535");
        assertThat(Shell.stt("serve", "--no-browser", "--folder", temp.resolve("none"))
                        .err())
                .contains("is no folder");
        assertThat(Shell.stt("serve", "--no-browser", "daped-end").err()).contains("did you mean dapped-end");
    }
}
