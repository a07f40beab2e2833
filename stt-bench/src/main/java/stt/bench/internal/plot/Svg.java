package stt.bench.internal.plot;

import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Base64;
import java.util.Locale;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.constants.XMLConstants;
import org.apache.batik.svggen.DefaultErrorHandler;
import org.apache.batik.svggen.DefaultExtensionHandler;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.DefaultStyleHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.apache.batik.util.SVGConstants;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Records what a painter draws as an SVG document, through Batik. */
final class Svg {
    private Svg() {}

    static String of(String title, int width, int height, Consumer<Graphics2D> painter) {
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
            SVGGraphics2D graphics = new SVGGraphics2D(new Context(document), false);
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            painter.accept(graphics);
            Element root = graphics.getRoot();
            root.setAttribute("width", Integer.toString(width));
            root.setAttribute("height", Integer.toString(height));
            root.setAttribute("viewBox", "0 0 " + width + " " + height);
            Element name = document.createElementNS(SVGConstants.SVG_NAMESPACE_URI, "title");
            name.setTextContent(title);
            root.insertBefore(name, root.getFirstChild());
            StringWriter text = new StringWriter();
            graphics.stream(root, text, false, false);
            return fromRoot(text.toString());
        } catch (ParserConfigurationException | IOException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Drops the document type, which readers would try to fetch, and the platform's line ends. */
    private static String fromRoot(String text) {
        return text.substring(text.indexOf("<svg")).replace("\r\n", "\n");
    }

    /** Batik's own context shares its number formats between threads, and needs a codec module for images. */
    private static final class Context extends SVGGeneratorContext {
        Context(Document document) {
            super(document);
            decimalFormat = new DecimalFormat("0.###", DecimalFormatSymbols.getInstance(Locale.ROOT));
            setIDGenerator(new SVGIDGenerator());
            setExtensionHandler(new DefaultExtensionHandler());
            setStyleHandler(new DefaultStyleHandler());
            setErrorHandler(new DefaultErrorHandler());
            setImageHandler(new EmbeddedImages());
            // Batik's default font has a name that no font has, and Java would read them all in search of it.
            GraphicContextDefaults defaults = new GraphicContextDefaults();
            defaults.setFont(Lettering.BODY.font());
            setGraphicContextDefaults(defaults);
        }
    }

    private static final class EmbeddedImages extends DefaultImageHandler {
        @Override
        protected void handleHREF(Image image, Element element, SVGGeneratorContext context) {
            String data = Base64.getEncoder().encodeToString(Png.encode((BufferedImage) image));
            element.setAttributeNS(XMLConstants.XLINK_NAMESPACE_URI, "xlink:href", "data:image/png;base64," + data);
        }
    }
}
