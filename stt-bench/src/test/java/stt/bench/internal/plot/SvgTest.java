package stt.bench.internal.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The expected markup is worked by hand from the SVG 1.1 recommendation. */
class SvgTest {
    @Test
    void aPathKeepsItsSegmentsToAHundredth() throws Exception {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        path.moveTo(-0.004, 1.05);
        path.lineTo(-0.5, 99.996);
        path.quadTo(1, 2, 3.1, 4);
        path.curveTo(1, 2, 3, 4, 5, -6.256);
        path.closePath();

        Element filled = elements("path", graphics -> graphics.fill(path)).get(0);

        assertThat(filled.getAttribute("d")).isEqualTo("M0 1.05L-0.5 100Q1 2 3.1 4C1 2 3 4 5 -6.26Z");
        assertThat(filled.getAttribute("fill-rule")).isEqualTo("evenodd");
    }

    @Test
    void aStrokeKeepsItsStyleAndBothOpacities() {
        String svg = Svg.of("", 9, 9, graphics -> {
            graphics.setColor(new Color(0, 10, 255, 102));
            graphics.setComposite(AlphaComposite.SrcOver.derive(0.5f));
            graphics.setStroke(
                    new BasicStroke(1.5f, BasicStroke.CAP_SQUARE, BasicStroke.JOIN_ROUND, 1, new float[] {5, 2.5f}, 1));
            graphics.drawLine(0, 0, 3, 4);
        });

        assertThat(svg)
                .contains(
                        "fill=\"none\"",
                        "stroke=\"#000aff\"",
                        "stroke-opacity=\"0.2\"",
                        "stroke-width=\"1.5\"",
                        "stroke-linecap=\"square\"",
                        "stroke-linejoin=\"round\"",
                        "stroke-dasharray=\"5 2.5\"",
                        "stroke-dashoffset=\"1\"");
    }

    @Test
    void aCopyOfTheGraphicsHasItsOwnCoordinatesAndClip() throws Exception {
        Consumer<Graphics2D> painter = graphics -> {
            graphics.translate(10, 20);
            Graphics2D turned = (Graphics2D) graphics.create();
            turned.rotate(Math.PI / 6);
            turned.clip(new Rectangle(1, 2, 3, 4));
            turned.drawString("a < b & c", 0, 0);
            graphics.drawString("level", 0, 0);
        };

        List<Element> texts = elements("text", painter);
        Element turned = (Element) texts.get(0).getParentNode();
        Element level = (Element) texts.get(1).getParentNode();
        Element clip = elements("clipPath", painter).get(0);

        assertThat(texts.get(0).getTextContent()).isEqualTo("a < b & c");
        assertThat(turned.getAttribute("transform")).isEqualTo("matrix(0.86603 0.5 -0.5 0.86603 10 20)");
        assertThat(turned.getAttribute("clip-path")).isEqualTo("url(#" + clip.getAttribute("id") + ")");
        assertThat(((Element) clip.getFirstChild()).getAttribute("d")).startsWith("M1 2L4 2L4 6L1 6");
        assertThat(level.getAttribute("transform")).isEqualTo("matrix(1 0 0 1 10 20)");
        assertThat(level.hasAttribute("clip-path")).isFalse();
    }

    private static List<Element> elements(String tag, Consumer<Graphics2D> painter) throws Exception {
        NodeList found = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(Svg.of("title", 50, 50, painter).getBytes(UTF_8)))
                .getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }
}
