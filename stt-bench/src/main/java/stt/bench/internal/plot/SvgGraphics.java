package stt.bench.internal.plot;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.jspecify.annotations.Nullable;

/**
 * Passes what is drawn on it to an {@link Svg}. Batik keeps the state, and reduces Java's many drawing methods to these few. It
 * takes what figures and charts use: plain colours, basic strokes and buffered images. Anything else throws,
 * but a clip is widened to its bounding box.
 */
final class SvgGraphics extends AbstractGraphics2D {
    private final Svg svg;

    /** Measures texts as the PNG does, so that a chart is laid out alike in both. */
    private final Graphics2D measuring;

    SvgGraphics(Svg svg) {
        super(false);
        this.svg = svg;
        gc = new GraphicContext();
        gc.setFont(Lettering.BODY.font());
        measuring = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        measuring.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        gc.setRenderingHints(measuring.getRenderingHints());
    }

    private SvgGraphics(SvgGraphics parent) {
        super(parent);
        svg = parent.svg;
        measuring = parent.measuring;
    }

    @Override
    public Graphics create() {
        return new SvgGraphics(this);
    }

    @Override
    public void fill(Shape shape) {
        framed().fill(shape, ink());
    }

    @Override
    public void draw(Shape shape) {
        framed().stroke(shape, ink(), (BasicStroke) getStroke());
    }

    @Override
    public void drawString(String words, float x, float y) {
        framed().text(words, x, y, getFont(), ink());
    }

    @Override
    public void drawString(AttributedCharacterIterator words, float x, float y) {
        new TextLayout(words, getFontRenderContext()).draw(this, x, y);
    }

    @Override
    public boolean drawImage(Image image, int x, int y, @Nullable ImageObserver observer) {
        return drawImage(image, x, y, image.getWidth(observer), image.getHeight(observer), observer);
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, @Nullable ImageObserver observer) {
        framed().image((BufferedImage) image, new Rectangle(x, y, width, height));
        return true;
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return measuring.getFontMetrics(font);
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        return measuring.getDeviceConfiguration();
    }

    @Override
    public void dispose() {
        // The document outlives every graphics object that writes to it.
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw new UnsupportedOperationException("an SVG takes only buffered images");
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw new UnsupportedOperationException("an SVG takes only buffered images");
    }

    @Override
    public void setXORMode(Color other) {
        throw new UnsupportedOperationException("an SVG has no pixels to invert");
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int right, int down) {
        throw new UnsupportedOperationException("an SVG has no pixels to copy");
    }

    private Svg framed() {
        Shape clip = getClip();
        svg.frame(getTransform(), clip == null ? null : clip.getBounds2D());
        return svg;
    }

    private Color ink() {
        Color color = (Color) getPaint();
        float opacity = ((AlphaComposite) getComposite()).getAlpha();
        return opacity == 1 ? color : Inks.faded(color, opacity * color.getAlpha() / 255.0);
    }
}
