package stt.bench.internal.plot;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.lang.ref.SoftReference;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;

/**
 * Paints pictures on pixels that are used again, and a large one in bands from the top down. New images, at megabytes each,
 * would be a quarter of all that a comparison allocates.
 */
final class Canvas {
    /** Enough for any figure of one truss. */
    private static final int PIXELS = 2_000_000;

    private static final DirectColorModel RGB = new DirectColorModel(24, 0xff0000, 0xff00, 0xff);
    private static final Deque<SoftReference<int[]>> SPARE = new ConcurrentLinkedDeque<>();

    private Canvas() {}

    /** The PNG file of what a painter draws. It must cover every pixel, and is called once for each band. */
    static byte[] png(int width, int height, Consumer<Graphics2D> painter) {
        SoftReference<int[]> spare = SPARE.poll();
        int[] pixels = spare == null ? null : spare.get();
        if (pixels == null || pixels.length < width) {
            pixels = new int[Math.max(width, PIXELS)];
        }
        Png png = new Png(width, false);
        int rows = pixels.length / width;
        for (int top = 0; top < height; top += rows) {
            BufferedImage band = image(pixels, width, Math.min(rows, height - top));
            Graphics2D graphics = band.createGraphics();
            graphics.translate(0, -top);
            painter.accept(graphics);
            graphics.dispose();
            png.add(band);
        }
        SPARE.push(new SoftReference<>(pixels));
        return png.finish();
    }

    private static BufferedImage image(int[] pixels, int width, int height) {
        DataBufferInt buffer = new DataBufferInt(pixels, width * height);
        return new BufferedImage(
                RGB, Raster.createPackedRaster(buffer, width, height, width, RGB.getMasks(), null), false, null);
    }
}
