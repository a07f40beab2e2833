package stt.workbench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static stt.common.internal.text.JsonText.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.InvalidInputException;
import stt.common.internal.dxf.DrawnRegion;
import stt.common.internal.dxf.DxfDrawing;
import stt.common.internal.text.Faults;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.SizeLimit;
import stt.common.internal.text.Source;
import stt.common.internal.text.Unit;
import stt.common.io.ModelFile;
import stt.common.io.ProblemFile;
import stt.common.io.TrussFile;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.truss.DrawnTruss;
import stt.common.truss.Truss;

/** Opens and saves the ordinary files: problems, trusses, models and drawings. */
final class ProjectFiles {
    private static final int MOST_LISTED = 200;
    private static final Pattern OPENABLE = Pattern.compile("(?is).*\\.(json|dxf)");
    private static final Pattern HIDDEN = Pattern.compile("(?s)(.*[/\\\\])?\\..*");

    private final Folder folder;

    ProjectFiles(Folder folder) {
        this.folder = folder;
    }

    /** Those in the folder itself, and then those one level down. */
    List<String> list() {
        List<String> top = folder.list("").stream()
                .filter(HIDDEN.asMatchPredicate().negate())
                .toList();
        return Stream.concat(top.stream(), top.stream().flatMap(name -> folder.list(name).stream()))
                .filter(name -> OPENABLE.matcher(name).matches()
                        && !HIDDEN.matcher(name).matches())
                .limit(MOST_LISTED)
                .toList();
    }

    /** Reads a file of the folder, or one whose {@code content} the browser has sent. */
    Map<String, Object> open(JsonNode request) {
        String name = Json.text(request, "name");
        if (!request.has("content")) {
            byte[] content = folder.read(name);
            Map<String, Object> opened = read(folder.resolve(name), name, request, true);
            opened.put("file", object("name", name, "digest", digest(content)));
            return opened;
        }
        String copy = Drafts.HOME + "/" + Gate.randomName() + (isDrawing(name) ? ".dxf" : ".json");
        Path file = folder.write(copy, decoded(Json.text(request, "content")));
        try {
            return read(file, name, request, false);
        } catch (InvalidInputException wrong) {
            throw Refusal.noResult(String.valueOf(wrong.getMessage())
                    .replace(file.toString(), name)
                    .replace(String.valueOf(file.getFileName()), name));
        } finally {
            folder.delete(copy);
        }
    }

    /** What the command line has read already, as if the page had opened it. */
    Map<String, Object> opened(Workbench.Opening first) {
        Problem problem = first.problem();
        Map<String, Object> opened = object("notes", problem.notes(), "problem", ShortProblem.of(problem));
        first.file().filter(Files::isRegularFile).ifPresent(file -> {
            JsonField root = JsonField.root(Source.read(file, SizeLimit.DATA), SizeLimit.DATA);
            opened.put("problem", described(problem, root));
        });
        return opened;
    }

    /**
     * Writes a file. One that exists is replaced only if it is as the page last saw it, or the user has agreed.
     */
    synchronized Map<String, Object> save(JsonNode request) {
        String name = Json.text(request, "name");
        folder.resolve(name);
        if (!name.toLowerCase(Locale.ROOT).endsWith(".json")
                || HIDDEN.matcher(name).matches()) {
            throw Refusal.noResult(Faults.quote(name) + " must end in .json, and no part of it may start with a dot");
        }
        byte[] content = Json.file(request.path("content")).getBytes(UTF_8);
        if (folder.has(name) && !request.path("replace").asBoolean()) {
            String there = digest(folder.read(name));
            if (!there.equals(request.path("digest").asText()) && !there.equals(digest(content))) {
                throw new Refusal(Refusal.CONFLICT, name + " exists, and holds something else");
            }
        }
        folder.write(name, content);
        return object("digest", digest(content));
    }

    private Map<String, Object> read(Path file, String name, JsonNode request, boolean inFolder) {
        if (isDrawing(name)) {
            return drawing(file, name, request);
        }
        Source source = Source.read(file, SizeLimit.DATA);
        JsonField root = JsonField.root(source, SizeLimit.DATA);
        List<String> notes = new ArrayList<>(source.notes());
        Map<String, Object> opened = object("notes", notes);
        if (root.find("members").isPresent() && root.find("problem").isPresent()) {
            Model model = ModelFile.parse(source.text(), name);
            opened.putAll(object("problem", ShortProblem.of(model.problem()), "truss", ModelJson.truss(model)));
        } else if (root.find("members").isPresent()) {
            opened.put("truss", truss(TrussFile.parseDrawn(source.text(), name), root));
        } else {
            if (inFolder) {
                requireReferencesInside(file, root);
            }
            Problem problem = inFolder ? ProblemFile.read(file) : ProblemFile.parse(source.text(), name);
            notes.addAll(problem.notes());
            opened.put("problem", described(problem, root));
        }
        return opened;
    }

    /** The library ignores a description, but the file that is saved must keep it. */
    private static JsonNode described(Problem problem, JsonField root) {
        ObjectNode json = (ObjectNode) ShortProblem.of(problem);
        return root.find("description").isText()
                ? json.put("description", root.find("description").text())
                : json;
    }

    /** In mm and kN, with any forces that it came with and the name of their author. */
    private static JsonNode truss(DrawnTruss drawn, JsonField root) {
        ObjectNode json = (ObjectNode) Json.parse(TrussFile.toJson(drawn.truss(), drawn.detailing()));
        drawn.forces()
                .forEach((loadCase, forces) -> IntStream.range(0, forces.size()).forEach(m -> json.path("members")
                        .path(m)
                        .withObjectProperty("forces")
                        .put(loadCase, forces.get(m))));
        Stream.of("name", "description", "generator", "version", "options", "design")
                .filter(key -> root.find(key).isGiven())
                .forEach(key -> json.set(key, Json.tree(root.find(key).plain())));
        return json;
    }

    /** Any text of a problem but a name or a description might be read as a file, so none may lead out of the folder. */
    private void requireReferencesInside(Path file, JsonField field) {
        if (field.isObject() || field.isList()) {
            (field.isObject() ? field.entries() : field.items())
                    .stream()
                            .filter(inner ->
                                    !List.of("name", "description", "$schema").contains(inner.key()))
                            .forEach(inner -> requireReferencesInside(file, inner));
        } else if (field.isText()) {
            for (String text : List.of(field.text(), Source.trim(field.text()))) {
                if (leadsOut(file, text) || leadsOut(file, text.replace('\\', '/'))) {
                    throw folder.outside(text);
                }
            }
        }
    }

    private boolean leadsOut(Path file, String reference) {
        try {
            return !folder.holds(file.resolveSibling(reference));
        } catch (InvalidPathException noFile) {
            return false;
        }
    }

    private static Map<String, Object> drawing(Path file, String name, JsonNode request) {
        List<String> layers =
                request.path("layers").valueStream().map(JsonNode::asText).toList();
        Optional<Unit> unit = Optional.of(request.path("unit").asText())
                .filter(word -> !word.isEmpty())
                .map(word -> Unit.Dimension.LENGTH
                        .unit(word)
                        .orElseThrow(() -> new Refusal(Refusal.BAD_REQUEST, "unknown unit " + Faults.quote(word))));
        if (request.path("as").asText().equals("truss")) {
            List<String> notes = new ArrayList<>();
            Truss truss = TrussFile.readDxf(file, layers, unit.map(Unit::symbol).orElse(null), notes::add);
            return object("notes", notes, "truss", Json.parse(TrussFile.toJson(truss)));
        }
        DrawnRegion region = DrawnRegion.of(DxfDrawing.read(file, layers, unit, Unit.MM), name, List.of());
        return object("notes", region.notes(), "rings", region.rings());
    }

    private static boolean isDrawing(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".dxf");
    }

    private static byte[] decoded(String content) {
        try {
            return Base64.getDecoder().decode(content);
        } catch (IllegalArgumentException malformed) {
            throw new Refusal(Refusal.BAD_REQUEST, "the content of a file must be in Base64");
        }
    }

    private static String digest(byte[] content) {
        return UUID.nameUUIDFromBytes(content).toString();
    }
}
