package stt.bench.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import stt.bench.internal.output.DisplayUnits;
import stt.bench.internal.output.Table;
import stt.bench.internal.plot.Figure;
import stt.common.Version;
import stt.common.geometry.Point;

/**
 * One HTML file that needs no other, built from the top down. Every argument is plain text and is escaped here, so no
 * caller writes markup.
 */
public final class Page {
    /** The width of the text column, in the units of figures, at which they are shown unscaled. */
    private static final double COLUMN = 1336;

    /** The same on A4, where a unit is then 0.18 mm. */
    private static final double PRINTED_COLUMN = 1020;

    /** Figures shrink to no less than this, to fit one more in a row. */
    private static final double SMALLEST_ZOOM = 0.72;

    /** A cell with more characters may wrap. */
    private static final int PROSE = 32;

    /** More characters than the head, the style and the script have. With its figures a page has millions. */
    private static final int ROOM_FOR_FRAME = 50_000;

    private static final Mustache.Compiler TEMPLATES = Mustache.compiler().emptyStringIsFalse(true);
    private static final Template TABLE = TEMPLATES.compile(resource("table.html"));
    private static final Template CALCULATION = TEMPLATES.compile(resource("calculation.html"));
    private static final Template FIGURES = TEMPLATES.compile(resource("figures.html"));

    private final DisplayUnits units = DisplayUnits.current();
    private final String title;
    private final List<String> sections = new ArrayList<>();
    private final List<String> body = new ArrayList<>();

    /** A page with only its title. */
    public Page(String title) {
        this.title = title;
    }

    /** Starts a part that the navigation bar lists. */
    public Page section(String heading) {
        sections.add(heading);
        return add("<h2 id=\"section-" + sections.size() + "\">{{.}}</h2>", heading);
    }

    public Page heading(String heading) {
        return add("<h3>{{.}}</h3>", units.text(heading));
    }

    public Page paragraph(String text) {
        return add("<p>{{.}}</p>", units.text(text));
    }

    /** A line on how to use the page, which is not printed. */
    public Page hint(String text) {
        return add("<p class=\"hint\">{{.}}</p>", units.text(text));
    }

    /** A bulleted list. This and the next two add nothing if there are no lines. */
    public Page list(List<String> lines) {
        return list("plain", lines);
    }

    /** An amber box. */
    public Page warnings(List<String> lines) {
        return list("warnings", lines);
    }

    /** A red box. */
    public Page failures(List<String> lines) {
        return list("failures", lines);
    }

    /** A command, or the text of a file. */
    public Page code(String text) {
        return add("<pre>{{.}}</pre>", text);
    }

    /** Links to files, by their names within the output folder. */
    public Page files(List<String> names) {
        List<Map<String, String>> links = names.stream()
                .map(name -> Map.of("href", name, "text", name.substring(name.lastIndexOf('/') + 1)))
                .toList();
        return add("<p class=\"files\">{{#.}}<a href=\"{{href}}\">{{text}}</a> {{/.}}</p>", links);
    }

    /** A table that sorts by any column. */
    public Page table(Table table) {
        return table(table, (row, column) -> Emphasis.NONE);
    }

    /** The same, with some cells picked out by row and column. */
    public Page table(Table given, BiFunction<Integer, Integer, Emphasis> emphasis) {
        Table table = units.table(given);
        List<String> styles = IntStream.range(0, table.headers().size())
                .mapToObj(column -> table.isNumeric(column) ? "number" : "")
                .toList();
        boolean stacked =
                table.headers().stream().anyMatch(header -> !Table.unit(header).isEmpty());
        List<Map<String, Object>> headers = new ArrayList<>();
        for (String header : table.headers()) {
            headers.add(Map.of(
                    "name",
                    Table.name(header),
                    "unit",
                    Table.unit(header),
                    "stacked",
                    stacked,
                    "style",
                    styles.get(headers.size())));
        }
        List<List<Map<String, String>>> rows = new ArrayList<>();
        for (List<String> texts : table.shown()) {
            List<Map<String, String>> cells = new ArrayList<>();
            for (String text : texts) {
                Object value = table.rows().get(rows.size()).get(cells.size());
                String style = (text.length() > PROSE ? "prose" : styles.get(cells.size()))
                        + emphasis.apply(rows.size(), cells.size()).style;
                cells.add(
                        Map.of("text", text, "style", style, "value", value instanceof Number ? value.toString() : ""));
            }
            rows.add(cells);
        }
        body.add(TABLE.execute(Map.of("headers", headers, "rows", rows)));
        return this;
    }

    /** The lines of the check on one member or node, under a heading. */
    Page calculation(String subject, List<Calculation.Step> steps) {
        List<Map<String, Object>> rows = steps.stream()
                .map(step -> Map.<String, Object>of(
                        "title", step.title(),
                        "references",
                                step.references().stream().map(units::text).toList(),
                        "working", step.working().stream().map(units::text).toList(),
                        "note", units.text(step.note()),
                        "remedy", units.text(step.remedy()),
                        "share", step.share(),
                        "passes", step.passes()))
                .toList();
        body.add(CALCULATION.execute(Map.of("subject", units.text(subject), "steps", rows)));
        return this;
    }

    /** Figures side by side, all shown at one scale, in as many rows as they need. */
    public Page figures(List<PageFigure> plates) {
        return figures(plates, fitting(plates, COLUMN), fitting(plates, PRINTED_COLUMN));
    }

    /** The same with at least so many in a row, however small that makes them. */
    public Page figures(List<PageFigure> plates, int abreast) {
        return figures(plates, abreast, abreast);
    }

    /** Content that opens on a click. */
    public Page folded(String summary, Consumer<Page> content) {
        add("<details><summary>{{.}}</summary>", summary);
        content.accept(this);
        body.add("</details>\n");
        return this;
    }

    /** A menu that shows the content of one choice at a time, at first that of the first. */
    public Page choice(String label, List<String> choices, BiConsumer<Page, Integer> content) {
        add(
                "<div class=\"switch\"><label>{{label}} <select autocomplete=\"off\">{{#choices}}<option>{{.}}</option>{{/choices}}</select></label>",
                Map.of("label", label, "choices", choices));
        for (int choice = 0; choice < choices.size(); choice++) {
            body.add(choice == 0 ? "<div class=\"choice\">" : "<div class=\"choice\" hidden>");
            content.accept(this, choice);
            body.add("</div>\n");
        }
        body.add("</div>\n");
        return this;
    }

    /** The whole file. */
    public String html() {
        StringWriter file =
                new StringWriter(body.stream().mapToInt(String::length).sum() + ROOM_FOR_FRAME);
        TEMPLATES
                .compile(resource("page.html"))
                .execute(
                        Map.of(
                                "title",
                                title,
                                "version",
                                Version.current(),
                                "sections",
                                sections,
                                "body",
                                body,
                                "style",
                                resource("page.css"),
                                "script",
                                resource("page.js")),
                        file);
        return file.toString();
    }

    private Page figures(List<PageFigure> plates, int abreastOnScreen, int abreastOnPaper) {
        double onScreen = Math.max(COLUMN, abreastOnScreen * widest(plates));
        double onPaper = Math.max(PRINTED_COLUMN, abreastOnPaper * widest(plates));
        if (!plates.isEmpty()) {
            body.add(FIGURES.execute(Map.of(
                    "figures",
                    plates.stream()
                            .map(plate -> fields(plate, onScreen, onPaper))
                            .toList())));
        }
        return this;
    }

    private static int fitting(List<PageFigure> plates, double column) {
        return Math.max(1, Math.min(plates.size(), (int) (column / SMALLEST_ZOOM / widest(plates))));
    }

    private static double widest(List<PageFigure> plates) {
        return plates.stream().mapToInt(plate -> plate.figure().width()).max().orElse(1);
    }

    private static Map<String, Object> fields(PageFigure plate, double onScreen, double onPaper) {
        Figure figure = plate.figure();
        return Map.of(
                "title",
                figure.title(),
                "width",
                figure.width(),
                "height",
                figure.height(),
                "share",
                Math.floor(10_000 * figure.width() / onScreen) / 100,
                "printed",
                Math.floor(10_000 * figure.width() / onPaper) / 100,
                "data",
                Base64.getEncoder().encodeToString(figure.svg().getBytes(UTF_8)),
                "hovers",
                !figure.hotspots().isEmpty(),
                "hotspots",
                figure.hotspots().stream().map(Page::fields).toList(),
                "caption",
                DisplayUnits.current().text(plate.caption()),
                "file",
                plate.file().isEmpty() ? "" : Map.of("name", plate.file(), "pdf", plate.hasPdf()));
    }

    private static Map<String, String> fields(Figure.Hotspot spot) {
        Point from = spot.place().from();
        Point to = spot.place().to();
        String path = "M" + Math.round(from.x()) + " " + Math.round(from.y()) + "L" + Math.round(to.x()) + " "
                + Math.round(to.y());
        return Map.of("path", path, "text", DisplayUnits.current().text(spot.text()));
    }

    private Page list(String style, List<String> lines) {
        return lines.isEmpty()
                ? this
                : add(
                        "<ul class=\"" + style + "\">{{#.}}<li>{{.}}</li>{{/.}}</ul>",
                        lines.stream().map(units::text).toList());
    }

    private Page add(String template, Object content) {
        body.add(TEMPLATES.compile(template).execute(content) + '\n');
        return this;
    }

    private static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream(name))) {
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** How a cell stands out. */
    public enum Emphasis {
        NONE(""),
        QUIET(" quiet"),
        GOOD(" good"),
        BAD(" bad");

        private final String style;

        Emphasis(String style) {
            this.style = style;
        }
    }
}
