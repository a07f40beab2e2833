package stt.bench.internal.plot;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Graphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;

/** Records what a painter draws as a PDF of one page, through PDFBox. Letters are outlines, so the file needs no font. */
final class Pdf {
    /** Points for each CSS pixel. */
    private static final float SCALE = 0.75f;

    private Pdf() {}

    static byte[] of(String title, int width, int height, Consumer<Graphics2D> painter) {
        try (PDDocument document = new PDDocument()) {
            // Its identifier would otherwise come from the clock.
            document.setDocumentId(0L);
            document.getDocumentInformation().setTitle(title);
            PDPage page = new PDPage(new PDRectangle(SCALE * width, SCALE * height));
            document.addPage(page);
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, width, height);
            painter.accept(graphics);
            graphics.dispose();
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(Matrix.getScaleInstance(SCALE, SCALE));
                content.drawForm(graphics.getXFormObject());
            }
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            document.save(file);
            return file.toByteArray();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
