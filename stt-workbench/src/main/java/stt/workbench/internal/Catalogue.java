package stt.workbench.internal;

import static stt.common.internal.text.JsonText.object;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import stt.common.design.DesignOptions;
import stt.common.design.DesignOptions.Objective;
import stt.common.design.DesignOptions.Ties;
import stt.common.generator.Generator;
import stt.common.generator.Option;
import stt.common.generator.Options;
import stt.common.io.ProblemFile;
import stt.common.reinforcement.BarEnd;

/** Every list that the page shows, taken from the library, so that the page has none of its own. */
final class Catalogue {
    private final Map<String, Object> all;
    private final Commands commands;

    Catalogue(Folder folder, Optional<Map<String, Object>> first, Commands commands) {
        this.all = all(folder, first, commands);
        this.commands = commands;
    }

    Map<String, Object> all() {
        return all;
    }

    /** The bundled problem with this index, without its defaults, which take too long to find for all of them. */
    JsonNode example(JsonNode request) {
        int index = request.path("index").asInt(-1);
        if (index < 0 || index >= commands.examples().size()) {
            throw new Refusal(Refusal.BAD_REQUEST, "there is no example " + index);
        }
        return ShortProblem.of(commands.examples().get(index));
    }

    private static Map<String, Object> all(Folder folder, Optional<Map<String, Object>> first, Commands commands) {
        Map<String, Object> json =
                object("build", commands.build(), "folder", folder.root().toString());
        json.put("schema", schema());
        json.put(
                "templates",
                commands.templates().entrySet().stream()
                        .map(template -> object(
                                "name",
                                template.getKey(),
                                "parameters",
                                template.getValue(),
                                "problem",
                                ShortProblem.of(commands.fromTemplate(template.getKey(), Map.of()))))
                        .toList());
        json.put(
                "generators",
                commands.generators().stream().map(Catalogue::generator).toList());
        json.put(
                "examples",
                commands.examples().stream()
                        .map(ProblemFile::toJson)
                        .map(Json::parse)
                        .toList());
        json.put("barEnds", Stream.of(BarEnd.values()).map(BarEnd::key).toList());
        json.put("objectives", Stream.of(Objective.values()).map(Objective::key).toList());
        json.put("ties", Stream.of(Ties.values()).map(Ties::key).toList());
        json.put(
                "design",
                object(
                        "objective",
                        DesignOptions.DEFAULT.objective().key(),
                        "ties",
                        DesignOptions.DEFAULT.ties().key()));
        json.putAll(object("usUnits", commands.usUnits(), "startsInUs", commands.startsInUsUnits()));
        first.ifPresent(opened -> json.put("first", opened));
        return json;
    }

    Map<String, Object> fromTemplate(JsonNode request) {
        String name =
                Json.choice(request, "name", List.copyOf(commands.templates().keySet()), word -> word);
        Map<String, Double> values = new LinkedHashMap<>();
        request.path("values")
                .properties()
                .forEach(value -> values.put(value.getKey(), value.getValue().asDouble()));
        return object("problem", ShortProblem.of(commands.fromTemplate(name, values)));
    }

    static JsonNode schema() {
        try (InputStream stream = Catalogue.class.getResourceAsStream("/stt/workbench/problem.schema.json")) {
            return Json.parse(Objects.requireNonNull(stream).readAllBytes());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static Map<String, Object> generator(Generator generator) {
        return object(
                "name",
                generator.name(),
                "description",
                generator.description(),
                "isBaseline",
                generator.isBaseline(),
                "options",
                Options.declaredBy(generator).stream().map(Catalogue::option).toList());
    }

    private static Map<String, Object> option(Option<?> option) {
        Map<String, Object> json = object("name", option.name(), "help", option.help(), "unit", option.unit());
        json.putAll(object("expects", option.expects(), "usual", option.defaultText(), "choices", option.choices()));
        return json;
    }
}
