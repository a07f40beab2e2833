package stt.bench.internal.plot;

import java.awt.Color;
import stt.common.generator.Layer;

/** The colours of all figures. Red and blue differ in lightness and line style too, so they survive a grey print. */
final class Inks {
    static final Color TEXT = new Color(0x1c2128);
    static final Color QUIET = new Color(0x59636e);
    static final Color GUIDE = new Color(0x7d8791);
    static final Color RULE = new Color(0xe1e4e8);
    static final Color CONCRETE = new Color(0xf4f3ef);
    static final Color TENSION = new Color(0xa5141f);
    static final Color COMPRESSION = new Color(0x17508f);
    static final Color STRUT_BAND = new Color(0xa9cbe8);
    static final Color TIE_BAND = new Color(0xf2bdb4);
    static final Color STIRRUP = new Color(0x0b6e6e);
    static final Color MESH = new Color(0xc6cbd1);
    static final Color EXISTING = new Color(0xb3a78f);
    static final Color PASSING = new Color(0x1b7837);
    static final Color FAILING = new Color(0xc4161c);
    static final Color HIGHLIGHT = new Color(0xe68a00);
    static final Color TENDON = new Color(0x1b7837);

    private Inks() {}

    static Color of(Layer.Role role) {
        return switch (role) {
            case TENSION -> TENSION;
            case COMPRESSION -> COMPRESSION;
            case PRIMARY -> TEXT;
            case GUIDE -> GUIDE;
            case HIGHLIGHT -> HIGHLIGHT;
        };
    }

    static Color faded(Color color, double opacity) {
        return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) Math.round(255 * opacity));
    }
}
