package stt.workbench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A server in a folder of the test's, and a client that can send it any header. */
final class Session implements AutoCloseable {
    static final String BEAM =
            """
            {"name": "beam", "outline": [[0, 0], [4000, 0], [4000, 1900], [0, 1900]], "thickness": 300,
             "concrete": {"fck": 30}, "steel": {"fyk": 500},
             "supports": [{"at": [200, 0], "width": 400, "fix": "xy"}, {"at": [3800, 0], "width": 400, "fix": "y"}],
             "loadCases": [{"name": "ULS", "loads": [{"at": [2000, 1900], "width": 300, "fy": -1000}]}]}""";

    final Workbench server;
    final URI address;

    record Answer(int status, String head, String body) {
        JsonNode json() {
            assertThat(status).as(body).isEqualTo(200);
            return Json.parse(body);
        }
    }

    Session(Path folder, Commands commands) throws IOException {
        server = Workbench.start(folder, 0, Optional.empty(), commands);
        address = URI.create(server.address());
    }

    Answer ask(String method, String path, Object body) throws IOException {
        byte[] bytes = body instanceof String text ? text.getBytes(UTF_8) : Json.bytes(body);
        return send(method + " " + address.getPath() + path, List.of("Host: " + address.getAuthority()), bytes);
    }

    Answer get(String path) throws IOException {
        return ask("GET", path, "");
    }

    Answer send(String line, List<String> headers, byte[] body) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            List<String> head = new ArrayList<>(List.of(line + " HTTP/1.1"));
            head.addAll(headers);
            head.addAll(List.of("Connection: close", "Content-Length: " + body.length, "", ""));
            socket.getOutputStream().write(String.join("\r\n", head).getBytes(UTF_8));
            socket.getOutputStream().write(body);
            String[] answer = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            return new Answer(Integer.parseInt(answer[0].split(" ")[1]), answer[0], answer[1]);
        }
    }

    /** The job's status once it no longer runs. */
    JsonNode ended(String id) throws IOException, InterruptedException {
        JsonNode status = get("jobs/" + id).json();
        while (status.path("state").asText().equals("running")) {
            Thread.sleep(10);
            status = get("jobs/" + id).json();
        }
        return status;
    }

    @Override
    public void close() {
        server.close();
    }
}
