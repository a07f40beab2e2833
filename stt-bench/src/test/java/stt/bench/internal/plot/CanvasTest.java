package stt.bench.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class CanvasTest {
    private static final int WIDTH = 2100;
    private static final int HEIGHT = 2000;

    @Test
    void imageIoReadsAPictureOfThreeBandsAsJavaPaintsItWhole() throws IOException {
        BufferedImage whole = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        paint(whole.createGraphics());

        BufferedImage read = ImageIO.read(new ByteArrayInputStream(Canvas.png(WIDTH, HEIGHT, CanvasTest::paint)));

        assertThat(read.getHeight()).isEqualTo(HEIGHT);
        assertThat(Arrays.mismatch(pixels(read), pixels(whole))).isEqualTo(-1);
    }

    private static void paint(Graphics2D graphics) {
        Random random = new Random(1);
        graphics.fillRect(0, 0, WIDTH, HEIGHT);
        for (int box = 0; box < 200; box++) {
            graphics.setColor(new Color(random.nextInt()));
            graphics.fillRect(random.nextInt(WIDTH), random.nextInt(HEIGHT), random.nextInt(300), random.nextInt(900));
        }
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH);
    }
}
