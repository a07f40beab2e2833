package stt.workbench.internal;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import stt.common.problem.Problem;

/** The local server of {@code stt serve}. It listens on loopback alone, from its start until it is closed. */
public final class Workbench implements AutoCloseable {
    static final int LARGEST_REQUEST = 16 << 20;

    /** A browser opens six connections to a server, and there may be two pages. */
    private static final int THREADS = 12;

    /** Work that is not a job has no button to cancel it, so it is stopped after this long. */
    private static final int PATIENCE_SECONDS = 60;

    private final HttpServer server;
    private final ExecutorService connections = Executors.newFixedThreadPool(THREADS, Workbench::daemon);
    private final ExecutorService answers = Executors.newFixedThreadPool(THREADS, Workbench::daemon);
    private final Gate gate;
    private final Routes routes;

    private Workbench(HttpServer server, Routes routes) {
        this.server = server;
        this.gate = new Gate(server.getAddress().getPort());
        this.routes = routes;
    }

    /**
     * Starts a server.
     *
     * @param folder the only place where it reads and writes
     * @param port 0 for any that is free
     * @param first the problem that the page opens with
     * @throws IOException if the port is taken, or the folder is missing
     */
    public static Workbench start(Path folder, int port, Optional<Opening> first, Commands commands)
            throws IOException {
        // Otherwise every answer waits 40 ms for the acknowledgement of its headers, and a drag stutters.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        Routes routes = new Routes(new Folder(folder), first, commands);
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        Workbench workbench = new Workbench(HttpServer.create(new InetSocketAddress(loopback, port), 0), routes);
        workbench.server.createContext("/", workbench::handle);
        workbench.server.setExecutor(workbench.connections);
        workbench.server.start();
        return workbench;
    }

    /** The problem that the page opens with, and its file unless it is a bundled one. */
    public record Opening(Problem problem, Optional<Path> file) {}

    /** The page's address, with its token. */
    public String address() {
        return gate.address();
    }

    InetSocketAddress socket() {
        return server.getAddress();
    }

    @Override
    public void close() {
        server.stop(0);
        routes.cancelJobs();
        answers.shutdownNow();
        connections.shutdownNow();
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "stt-workbench");
        thread.setDaemon(true);
        return thread;
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply;
            try {
                String path = gate.admit(
                        exchange.getRequestHeaders(),
                        String.valueOf(exchange.getRequestURI().getPath()));
                byte[] body = body(exchange);
                boolean us = "us".equals(exchange.getRequestHeaders().getFirst("Stt-Units"));
                reply = inTime(() -> routes.answer(exchange.getRequestMethod(), path, body, us));
            } catch (Refusal refusal) {
                reply = Reply.of(refusal);
            }
            reply.send(exchange);
        }
    }

    private static byte[] body(HttpExchange exchange) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(LARGEST_REQUEST + 1);
        if (body.length > LARGEST_REQUEST) {
            throw new Refusal(Refusal.TOO_LARGE, "a request may have at most " + (LARGEST_REQUEST >> 20) + " MB");
        }
        return body;
    }

    private Reply inTime(Callable<Reply> work) {
        Future<Reply> answer = answers.submit(work);
        try {
            return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException failed) {
            throw Refusal.of(Objects.requireNonNullElse(failed.getCause(), failed));
        } catch (TimeoutException late) {
            throw Refusal.noResult(
                    "stopped after " + PATIENCE_SECONDS + " s; use the command line for so large a case");
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
            throw Refusal.noResult("the server is stopping");
        } finally {
            answer.cancel(true);
        }
    }
}
