package stt.bench.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import stt.common.Numbers;

/**
 * An SVG 1.1 document, written as its elements come. Lengths are rounded to a hundredth of a unit. Batik's generator builds a
 * tree first, which made it a twentieth of all the work of {@code stt compare --raw}.
 */
final class Svg {
    /** By the constants of {@link BasicStroke}. SVG's defaults come first. */
    private static final String[] CAPS = {"butt", "round", "square"};

    private static final String[] JOINS = {"miter", "round", "bevel"};
    private static final float DEFAULT_MITER_LIMIT = 4;

    /** By the constants of {@link PathIterator}: each kind of segment's letter, and how many numbers follow it. */
    private static final String COMMANDS = "MLQCZ";

    private static final int[] COORDINATES = {2, 2, 4, 6, 0};

    private final StringBuilder text = new StringBuilder();
    private AffineTransform transform = new AffineTransform();
    private @Nullable Rectangle2D clip;
    private int clips;

    private Svg() {}

    /** The document of what a painter draws. Texts must be {@linkplain Lettering#printable printable}. */
    static String of(String title, int width, int height, Consumer<Graphics2D> painter) {
        Svg svg = new Svg();
        svg.text.append(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\""
                        + width + "\" height=\"" + height + "\" viewBox=\"0 0 " + width + " " + height
                        + "\" font-family=\"sans-serif\" text-rendering=\"optimizeLegibility\">\n<title>"
                        + escaped(title)
                        + "</title>\n<g>\n");
        painter.accept(new SvgGraphics(svg));
        return svg.text.append("</g>\n</svg>\n").toString();
    }

    /** Sets the coordinates of the elements that follow, and the box, in those coordinates, that they are cut to. */
    void frame(AffineTransform newTransform, @Nullable Rectangle2D newClip) {
        if (newTransform.equals(transform) && Objects.equals(newClip, clip)) {
            return;
        }
        transform = newTransform;
        clip = newClip;
        text.append("</g>\n");
        if (newClip != null) {
            text.append("<clipPath id=\"clip" + ++clips + "\">");
            startPath(newClip);
            text.append("/></clipPath>\n");
        }
        text.append("<g transform=\"matrix(");
        double[] matrix = new double[6];
        newTransform.getMatrix(matrix);
        for (int entry = 0; entry < matrix.length; entry++) {
            text.append(entry == 0 ? "" : " ").append(Numbers.decimals(matrix[entry], entry < 4 ? 5 : 2));
        }
        text.append(newClip == null ? ")\">\n" : ")\" clip-path=\"url(#clip" + clips + ")\">\n");
    }

    void fill(Shape shape, Color color) {
        startPath(shape);
        paint("fill", color);
        if (shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD) {
            text.append(" fill-rule=\"evenodd\"");
        }
        text.append("/>\n");
    }

    void stroke(Shape shape, Color color, BasicStroke stroke) {
        startPath(shape);
        text.append(" fill=\"none\"");
        paint("stroke", color);
        attribute("stroke-width", stroke.getLineWidth());
        if (stroke.getEndCap() != BasicStroke.CAP_BUTT) {
            text.append(" stroke-linecap=\"" + CAPS[stroke.getEndCap()] + "\"");
        }
        if (stroke.getLineJoin() != BasicStroke.JOIN_MITER) {
            text.append(" stroke-linejoin=\"" + JOINS[stroke.getLineJoin()] + "\"");
        } else if (stroke.getMiterLimit() != DEFAULT_MITER_LIMIT) {
            attribute("stroke-miterlimit", stroke.getMiterLimit());
        }
        float[] dashes = stroke.getDashArray();
        if (dashes != null) {
            text.append(" stroke-dasharray=\"");
            numbers(dashes, dashes.length);
            text.append('"');
            attribute("stroke-dashoffset", stroke.getDashPhase());
        }
        text.append("/>\n");
    }

    /** Words whose baseline starts at a point. */
    void text(String words, double x, double y, Font font, Color color) {
        text.append("<text xml:space=\"preserve\"");
        attribute("x", x);
        attribute("y", y);
        attribute("font-size", font.getSize2D());
        text.append(font.isBold() ? " font-weight=\"bold\"" : "");
        paint("fill", color);
        text.append('>').append(escaped(words)).append("</text>\n");
    }

    void image(BufferedImage image, Rectangle2D box) {
        text.append("<image preserveAspectRatio=\"none\"");
        attribute("x", box.getX());
        attribute("y", box.getY());
        attribute("width", box.getWidth());
        attribute("height", box.getHeight());
        text.append(" xlink:href=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(Png.encode(image)))
                .append("\"/>\n");
    }

    private void startPath(Shape shape) {
        text.append("<path d=\"");
        float[] coordinates = new float[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(coordinates);
            text.append(COMMANDS.charAt(kind));
            numbers(coordinates, COORDINATES[kind]);
        }
        text.append('"');
    }

    private void paint(String property, Color color) {
        String digits = Integer.toHexString(color.getRGB() | 0xff000000).substring(2);
        text.append(' ').append(property).append("=\"#").append(digits).append('"');
        if (color.getAlpha() < 255) {
            attribute(property + "-opacity", color.getAlpha() / 255.0);
        }
    }

    private void attribute(String name, double value) {
        text.append(' ').append(name).append("=\"");
        number(value);
        text.append('"');
    }

    private void numbers(float[] values, int count) {
        for (int index = 0; index < count; index++) {
            if (index > 0) {
                text.append(' ');
            }
            number(values[index]);
        }
    }

    private void number(double value) {
        long hundredths = Math.round(100 * Math.abs(value));
        if (value < 0 && hundredths > 0) {
            text.append('-');
        }
        text.append(hundredths / 100);
        int decimals = (int) (hundredths % 100);
        if (decimals > 0) {
            text.append('.').append((char) ('0' + decimals / 10));
        }
        if (decimals % 10 > 0) {
            text.append((char) ('0' + decimals % 10));
        }
    }

    private static String escaped(String words) {
        return words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
