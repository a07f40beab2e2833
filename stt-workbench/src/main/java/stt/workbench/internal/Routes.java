package stt.workbench.internal;

import static stt.common.internal.text.JsonText.object;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import stt.common.internal.text.Faults;

/** Every request that the page can make. */
final class Routes {
    private static final String PAGE = "/stt/workbench/page/";
    private static final String WEBJAR = "/META-INF/resources/webjars/lit-html/3.2.1/";
    private static final Pattern RESOURCE = Pattern.compile("[a-z-]+(/[a-z-]+){0,3}\\.(html|css|js|svg)");

    private final Folder folder;
    private final Commands commands;
    private final Catalogue catalogue;
    private final Drafts drafts;
    private final ProjectFiles files;
    private final LiveAnswers live;
    private final Stages stages;
    private final Jobs jobs;

    Routes(Folder folder, Optional<Workbench.Opening> first, Commands commands) {
        Inputs inputs = new Inputs();
        this.folder = folder;
        this.commands = commands;
        this.drafts = new Drafts(folder);
        this.files = new ProjectFiles(folder);
        this.catalogue = new Catalogue(folder, first.map(files::opened), commands);
        this.live = new LiveAnswers(inputs, commands);
        this.stages = new Stages(inputs, folder, commands);
        this.jobs = new Jobs(drafts);
    }

    /** With {@code us}, the sentences of the answer are in US units. */
    Reply answer(String method, String path, byte[] body, boolean us) {
        Function<Object, Reply> worded =
                answer -> Reply.json(us ? UsSentences.of(Json.parse(Json.bytes(answer)), commands) : answer);
        String[] parts = path.split("/", 2);
        String name = parts.length > 1 ? parts[1] : "";
        return switch (method + " " + parts[0] + (parts.length > 1 ? "/" : "")) {
            case "GET catalogue" -> Reply.json(catalogue.all());
            case "POST template" -> Reply.json(catalogue.fromTemplate(Json.parse(body)));
            case "POST example" -> Reply.json(catalogue.example(Json.parse(body)));
            case "POST problem" -> worded.apply(live.problem(Json.parse(body)));
            case "POST trajectories" -> Reply.json(live.trajectories(Json.parse(body)));
            case "POST section" -> Reply.json(live.section(Json.parse(body)));
            case "POST check" -> worded.apply(live.check(Json.parse(body)));
            case "POST drag" -> worded.apply(live.drag(Json.parse(body)));
            case "POST jobs" -> Reply.json(object("id", jobs.start(stages.named(Json.parse(body)))));
            case "GET jobs/" -> worded.apply(jobs.status(name));
            case "DELETE jobs/" -> Reply.json(jobs.cancel(name));
            case "GET results/" -> worded.apply(Json.parse(drafts.result(name)));
            case "GET drafts" -> Reply.json(drafts.list());
            case "GET drafts/" -> Reply.json(drafts.read(name));
            case "PUT drafts/" -> Reply.json(drafts.write(name, Json.parse(body)));
            case "DELETE drafts/" -> Reply.json(drafts.delete(name));
            case "GET files" -> Reply.json(files.list());
            case "POST open" -> Reply.json(files.open(Json.parse(body)));
            case "POST save" -> Reply.json(files.save(Json.parse(body)));
            case "GET exports/" -> Reply.exported(name, folder.read(Stages.exported(name)));
            default -> resource(method, path.isEmpty() ? "index.html" : path);
        };
    }

    void cancelJobs() {
        jobs.cancelAll();
    }

    private static Reply resource(String method, String path) {
        if (method.equals("GET") && RESOURCE.matcher(path).matches()) {
            String place = path.startsWith("lit-html/") ? WEBJAR + path.substring("lit-html/".length()) : PAGE + path;
            try (InputStream stream = Routes.class.getResourceAsStream(place)) {
                if (stream != null) {
                    return Reply.ofPage(path, stream.readAllBytes());
                }
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        throw new Refusal(Refusal.UNKNOWN, "there is no such thing to " + method + ": " + Faults.quote(path));
    }
}
