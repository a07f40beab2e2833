package stt.bench.internal.plot;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import stt.bench.internal.output.DisplayUnits;
import stt.bench.internal.output.Texts;
import stt.common.Numbers;

/** A size and weight of the figures' typeface, and the room that a text takes in it. */
record Lettering(Font font) {
    static final Lettering TITLE = of(Font.BOLD, 13);
    static final Lettering BODY = of(Font.PLAIN, 12);
    static final Lettering SMALL = of(Font.PLAIN, 11);

    /** A longer text is cut short, so that no name can make a figure enormous. */
    private static final int LONGEST = 240;

    private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

    private static Lettering of(int style, int size) {
        return new Lettering(new Font(Font.SANS_SERIF, style, size));
    }

    /** The text on one line, in the reader's units, without the characters that XML forbids. */
    static String printable(String text) {
        return Texts.shortened(Texts.oneLine(DisplayUnits.current().text(text)), LONGEST);
    }

    /** A number with a true minus sign and three digits, or all those of its whole part. */
    static String number(double value) {
        String digits = Math.abs(value) >= 100
                ? Numbers.decimals(value, 0)
                : BigDecimal.valueOf(value)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toString();
        return digits.contains("E+") ? Numbers.decimals(value, 0).replace('-', '−') : digits.replace('-', '−');
    }

    /** The same for a value in one of the library's units, converted to the reader's. */
    static String number(double value, String unit) {
        return number(DisplayUnits.current().value(value, unit));
    }

    /** And with its unit. */
    static String quantity(double value, String unit) {
        return number(value, unit) + " " + DisplayUnits.current().unit(unit);
    }

    double height() {
        return font.getSize();
    }

    double width(String text) {
        return font.getStringBounds(printable(text), SMOOTH).getWidth();
    }

    /** The text in lines no wider than given, broken at spaces where it has any. */
    List<String> wrapped(String text, double width) {
        List<String> lines = new ArrayList<>();
        String rest = printable(text);
        while (width(rest) > width && rest.length() > 1) {
            int fits = (int) (rest.length() * width / width(rest));
            while (fits > 1 && width(rest.substring(0, fits)) > width) {
                fits--;
            }
            int space = rest.lastIndexOf(' ', fits);
            int end = space > 0 ? space : Math.max(1, fits);
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        }
        lines.add(rest);
        return lines;
    }
}
