package stt.workbench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;

/**
 * Lets in the requests of the workbench's own page alone. The token keeps out other users of the machine, the Host a site
 * that has pointed its name at loopback, and the Origin a site that is open in the same browser.
 */
final class Gate {
    private static final int TOKEN_BYTES = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final String token = randomName();
    private final int port;

    Gate(int port) {
        this.port = port;
    }

    /** A name that cannot be guessed. */
    static String randomName() {
        byte[] bytes = new byte[TOKEN_BYTES];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    String address() {
        return "http://127.0.0.1:" + port + "/" + token + "/";
    }

    /** The path after the token, or else a {@link Refusal}. */
    String admit(Headers headers, String path) {
        List<String> host = headers.getOrDefault("Host", List.of());
        if (host.size() != 1
                || !List.of("127.0.0.1:" + port, "localhost:" + port).contains(host.get(0))) {
            throw new Refusal(Refusal.FORBIDDEN, "this server answers only to 127.0.0.1:" + port);
        }
        if (!headers.getOrDefault("Origin", List.of()).stream().allMatch(("http://" + host.get(0))::equals)) {
            throw new Refusal(Refusal.FORBIDDEN, "this server answers only to its own page");
        }
        String[] parts = path.split("/", 3);
        if (parts.length < 3 || !MessageDigest.isEqual(parts[1].getBytes(UTF_8), token.getBytes(UTF_8))) {
            throw new Refusal(
                    Refusal.FORBIDDEN, "open the whole address that stt serve printed; it is new at every start");
        }
        return parts[2];
    }
}
