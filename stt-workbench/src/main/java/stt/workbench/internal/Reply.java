package stt.workbench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.Map;

/** An answer, with the policy that says what the browser may do with it. */
record Reply(int status, String type, String policy, byte[] body) {
    private static final String OWN_PAGE =
            "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /** A report has scripts of its own, so it gets an origin of its own and can ask the server nothing. */
    private static final String EXPORTED = "sandbox allow-scripts allow-downloads allow-modals allow-popups;"
            + " default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "json", "application/json",
            "svg", "image/svg+xml",
            "png", "image/png");

    static Reply json(Object value) {
        return ofPage(".json", Json.bytes(value));
    }

    static Reply ofPage(String name, byte[] body) {
        return new Reply(200, typeOf(name), OWN_PAGE, body);
    }

    static Reply exported(String name, byte[] body) {
        return new Reply(200, typeOf(name), EXPORTED, body);
    }

    static Reply of(Refusal refusal) {
        return new Reply(
                refusal.status(),
                "text/plain; charset=utf-8",
                OWN_PAGE,
                refusal.reason().getBytes(UTF_8));
    }

    private static String typeOf(String name) {
        return TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "application/octet-stream");
    }

    void send(HttpExchange exchange) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.getResponseHeaders().set("Content-Security-Policy", policy);
        exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
        exchange.getResponseHeaders().set("Referrer-Policy", "same-origin");
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, empty ? -1 : body.length);
        if (!empty) {
            exchange.getResponseBody().write(body);
        }
    }
}
