package stt.bench.internal.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class SvgTest {
    @Test
    void letteringStaysTextAndImagesAreEmbedded() throws Exception {
        String svg = Svg.of("a <title>", 50, 40, graphics -> {
            graphics.drawString("a < b & c", 0, 0);
            graphics.drawImage(new BufferedImage(3, 2, BufferedImage.TYPE_INT_ARGB), 0, 0, null);
        });

        Element root = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
                .getDocumentElement();
        assertThat(root.getAttribute("viewBox")).isEqualTo("0 0 50 40");
        assertThat(root.getElementsByTagName("title").item(0).getTextContent()).isEqualTo("a <title>");
        assertThat(root.getElementsByTagName("text").item(0).getTextContent()).isEqualTo("a < b & c");
        assertThat(svg).startsWith("<svg").contains("data:image/png;base64,iVBOR");
    }
}
