package stt.bench.internal.plot;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * Encodes an image as 8-bit RGB or RGBA PNG (ISO/IEC 15948). Every row takes the Up filter, which leaves a line drawing as
 * long runs of zeros. ImageIO at its quickest makes files a third smaller, but takes several times as long.
 */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte RGB = 2;
    private static final byte RGBA = 6;
    private static final byte UP = 2;

    /** The bytes of a chunk's length, type and checksum. */
    private static final int FRAME = 12;

    private final int width;
    private final int channels;
    private final RunLengthDeflater deflater = new RunLengthDeflater();
    private final int[] lastRow;
    private int height;

    Png(int width, boolean alpha) {
        this.width = width;
        channels = alpha ? 4 : 3;
        lastRow = new int[width];
    }

    /** The file of a whole image. */
    static byte[] encode(BufferedImage image) {
        Png png = new Png(image.getWidth(), image.getColorModel().hasAlpha());
        png.add(image);
        return png.finish();
    }

    /** Adds rows at the bottom. The image must be as wide as this one, and hold its pixels as one int each. */
    void add(BufferedImage rows) {
        int[] pixels = ((DataBufferInt) rows.getRaster().getDataBuffer()).getData();
        for (int row = 0; row < rows.getHeight(); row++) {
            deflater.run(UP, 1, 1);
            filter(pixels, row * width, row == 0 ? lastRow : pixels, Math.max(0, row - 1) * width);
        }
        System.arraycopy(pixels, (rows.getHeight() - 1) * width, lastRow, 0, width);
        height += rows.getHeight();
    }

    /** The file. Nothing may be added afterwards. */
    byte[] finish() {
        ByteBuffer size = ByteBuffer.allocate(13).putInt(width).putInt(height);
        byte[] header = size.put((byte) 8).put(channels == 4 ? RGBA : RGB).array();
        byte[] data = deflater.finish();
        byte[] file = new byte[SIGNATURE.length + header.length + data.length + 3 * FRAME];
        ByteBuffer chunks = ByteBuffer.wrap(file).put(SIGNATURE);
        chunk(chunks, "IHDR", header);
        chunk(chunks, "IDAT", data);
        chunk(chunks, "IEND", new byte[0]);
        return file;
    }

    /** Most of a row is like the one above, and the search for the next difference is vectorised. */
    private void filter(int[] pixels, int start, int[] above, int offset) {
        for (int x = 0, run; x < width; x += run) {
            int pixel = pixels[start + x];
            int over = above[offset + x];
            if (pixel == over) {
                int same = Arrays.mismatch(pixels, start + x, start + width, above, offset + x, offset + width);
                run = same < 0 ? width - x : same;
            } else {
                run = 1;
                while (x + run < width && pixels[start + x + run] == pixel && above[offset + x + run] == over) {
                    run++;
                }
            }
            deflater.run(difference(pixel, over, channels), channels, run);
        }
    }

    /** Of each channel, in the file's order: red, green, blue and any alpha. */
    private static int difference(int pixel, int above, int channels) {
        int colour = (channel(pixel, above, 16) << 16) | (channel(pixel, above, 8) << 8) | channel(pixel, above, 0);
        return channels == 4 ? (colour << 8) | channel(pixel, above, 24) : colour;
    }

    private static int channel(int pixel, int above, int shift) {
        return ((pixel >> shift) - (above >> shift)) & 0xff;
    }

    private static void chunk(ByteBuffer file, String type, byte[] data) {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        file.putInt(data.length).put(name).put(data).putInt((int) checksum.getValue());
    }
}
