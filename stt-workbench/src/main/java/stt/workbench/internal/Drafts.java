package stt.workbench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static stt.common.internal.text.JsonText.object;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import stt.common.internal.text.Faults;

/**
 * The work in progress, which the page stores after every change, and the results of its jobs. Both lie in a hidden folder.
 *
 * <p>A draft has a {@code writer}, which is new for each loading of the page, and that writer's {@code count} of changes.
 * Another writer may replace it only if it started from this very state, so two tabs never overwrite each other.
 */
final class Drafts {
    static final String HOME = ".stt-workbench";

    private static final Pattern ID = Pattern.compile("[0-9a-f]{32}");

    /** A result this young may belong to a draft that a browser has not stored yet. */
    private static final Duration GRACE = Duration.ofDays(7);

    private final Folder folder;

    Drafts(Folder folder) {
        this.folder = folder;
    }

    /** The newest first. A file that is not a draft is passed over. */
    synchronized List<Map<String, Object>> list() {
        List<Map<String, Object>> found = new ArrayList<>();
        for (String id : ids("drafts")) {
            stored(id)
                    .ifPresent(draft -> found.add(object(
                            "id",
                            id,
                            "time",
                            draft.path("time").asLong(),
                            "problem",
                            draft.at("/history/now/problem"))));
        }
        found.sort(Comparator.comparingLong(draft -> draft.get("time") instanceof Long time ? -time : 0));
        return found;
    }

    synchronized JsonNode read(String id) {
        return stored(id).orElseThrow(() -> new Refusal(Refusal.UNKNOWN, "this folder has no such draft"));
    }

    synchronized Map<String, Object> write(String id, JsonNode draft) {
        String writer = Json.text(draft, "writer");
        Optional<JsonNode> before = stored(id);
        boolean own =
                before.filter(old -> old.path("writer").asText().equals(writer)).isPresent();
        if (!own
                && before.filter(old -> !stamp(old).equals(draft.path("base").asText()))
                        .isPresent()) {
            throw new Refusal(Refusal.CONFLICT, "another tab has changed this draft");
        }
        if (!own
                || draft.path("count").asLong()
                        > before.orElseThrow().path("count").asLong()) {
            folder.write(name("drafts", id), Json.bytes(draft));
        }
        return Map.of();
    }

    /** Also deletes the results that no draft refers to any more. */
    synchronized Map<String, Object> delete(String id) {
        folder.delete(name("drafts", id));
        List<String> texts = ids("drafts").stream()
                .map(other -> new String(folder.read(name("drafts", other)), UTF_8))
                .toList();
        long old = Instant.now().minus(GRACE).toEpochMilli();
        ids("results").stream()
                .filter(result -> texts.stream().noneMatch(text -> text.contains(result)))
                .map(result -> name("results", result))
                .filter(name -> folder.resolve(name).toFile().lastModified() < old)
                .forEach(folder::delete);
        return Map.of();
    }

    void keepResult(String id, Object result) {
        folder.write(name("results", id), Json.bytes(result));
    }

    boolean hasResult(String id) {
        return folder.has(name("results", id));
    }

    byte[] result(String id) {
        return folder.read(name("results", id));
    }

    private static String stamp(JsonNode draft) {
        return draft.path("writer").asText() + ":" + draft.path("count").asLong();
    }

    private Optional<JsonNode> stored(String id) {
        String name = name("drafts", id);
        if (!folder.has(name)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Json.parse(folder.read(name)))
                    .filter(draft -> draft.at("/history/now/problem").isObject());
        } catch (Refusal damaged) {
            return Optional.empty();
        }
    }

    private List<String> ids(String kind) {
        return folder.list(HOME + "/" + kind).stream()
                .map(name -> name.replaceAll("^.*/|\\.json$", ""))
                .filter(ID.asMatchPredicate())
                .toList();
    }

    private static String name(String kind, String id) {
        if (!ID.matcher(id).matches()) {
            throw new Refusal(Refusal.BAD_REQUEST, Faults.quote(id) + " is no id");
        }
        return HOME + "/" + kind + "/" + id + ".json";
    }
}
