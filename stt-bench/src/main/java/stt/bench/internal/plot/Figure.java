package stt.bench.internal.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stt.bench.internal.output.OutputFolder;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;

/** A finished picture, measured in CSS pixels, that can be written as PNG, SVG and PDF. */
public final class Figure {
    /** Pixels of the PNG for each unit: 300 dpi when the figure is printed with 6 pt lettering. */
    static final int DENSITY = 2;

    private final String title;
    private final int width;
    private final int height;
    private final Consumer<Graphics2D> painter;
    private final List<Hotspot> hotspots;
    private @Nullable String svg;

    Figure(String title, int width, int height, Consumer<Graphics2D> painter, List<Hotspot> hotspots) {
        this.title = title;
        this.width = width;
        this.height = height;
        this.painter = painter;
        this.hotspots = List.copyOf(hotspots);
    }

    /** Rows of figures, none of them scaled, as one figure. */
    public static Figure grid(String title, List<List<Figure>> rows) {
        Sheet sheet = new Sheet();
        int top = 0;
        for (List<Figure> row : rows) {
            int left = 0;
            for (Figure figure : row) {
                sheet.place(figure, left, top);
                left += figure.width;
            }
            top += row.stream().mapToInt(Figure::height).max().orElse(0);
        }
        return sheet.figure(title, 0);
    }

    /** The same with the figures of each column centred under one another. */
    public static Figure aligned(String title, List<List<Figure>> rows) {
        Map<Integer, Integer> widths = new HashMap<>();
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(column -> widths.merge(column, row.get(column).width, Math::max)));
        return grid(
                title,
                rows.stream()
                        .map(row -> IntStream.range(0, row.size())
                                .mapToObj(column -> row.get(column).widened(widths.getOrDefault(column, 0)))
                                .toList())
                        .toList());
    }

    /** A sentence in red, in the place of a figure that could not be made. */
    public static Figure failure(String sentence) {
        Sheet sheet = new Sheet();
        List<String> lines = Lettering.BODY.wrapped(sentence, Plan.NARROWEST);
        for (int line = 0; line < lines.size(); line++) {
            sheet.text(lines.get(line), new Point(0, 16.0 * line), Lettering.BODY, Inks.FAILING);
        }
        return sheet.figure(sentence, 12);
    }

    private Figure widened(int newWidth) {
        int margin = (newWidth - width) / 2;
        Consumer<Graphics2D> centred = graphics -> {
            graphics.translate(margin, 0);
            paint(graphics);
        };
        return new Figure(title, newWidth, height, centred, List.of());
    }

    public String title() {
        return title;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** What a page shows when the pointer rests on a part of the figure. */
    public List<Hotspot> hotspots() {
        return hotspots;
    }

    /** The figure as a PNG file. */
    public synchronized byte[] png() {
        BufferedImage image = new BufferedImage(DENSITY * width, DENSITY * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(DENSITY, DENSITY);
        whiten(graphics);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        paint(graphics);
        graphics.dispose();
        return Png.encode(image);
    }

    /** The figure as an SVG file, its lettering kept as text. */
    public synchronized String svg() {
        if (svg == null) {
            svg = Svg.of(Lettering.printable(title), width, height, graphics -> {
                whiten(graphics);
                paint(graphics);
            });
        }
        return svg;
    }

    /** The figure as a PDF file. */
    public synchronized byte[] pdf() {
        return Pdf.of(Lettering.printable(title), width, height, this::paint);
    }

    /** Writes the formats that the folder takes, under a name that lacks the extension. */
    public void writeTo(OutputFolder folder, String name) {
        folder.write(name + ".svg", svg());
        folder.write(name + ".png", png());
        if (folder.figures().pdf()) {
            folder.write(name + ".pdf", pdf());
        }
    }

    /** The figure for a page alone. It cannot be painted again, and so lets go of the megabytes that a shaded field takes. */
    public Figure withSvgOnly() {
        Figure kept = new Figure(title, width, height, Figure::refusePainting, hotspots);
        kept.svg = svg();
        return kept;
    }

    private static void refusePainting(Graphics2D graphics) {
        throw new IllegalStateException("the figure has only its SVG");
    }

    void paint(Graphics2D graphics) {
        painter.accept(graphics);
    }

    private void whiten(Graphics2D graphics) {
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
    }

    /** A line of the figure, or a point if its ends coincide, and the lines of text that belong to it. */
    public record Hotspot(Segment place, String text) {
        Hotspot shifted(Point shift) {
            return new Hotspot(new Segment(place.from().plus(shift), place.to().plus(shift)), text);
        }
    }
}
