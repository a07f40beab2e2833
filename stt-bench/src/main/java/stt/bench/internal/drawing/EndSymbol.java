package stt.bench.internal.drawing;

import stt.common.geometry.Point;
import stt.common.reinforcement.BarEnd;

/** How an elevation shows the end of a main bar, or a leg that runs across the thickness. */
enum EndSymbol {
    STRAIGHT("end of a bar"),
    ACROSS("bent across the thickness"),
    HEAD("head"),
    PLATE("plate"),
    WELD("weld"),
    RUNS_ON("runs on beyond this region");

    private static final double SIZE = 6;

    final String meaning;

    EndSymbol(String meaning) {
        this.meaning = meaning;
    }

    static EndSymbol of(BarEnd end) {
        return switch (end) {
            case STRAIGHT, HOOKED, LOOPED -> STRAIGHT;
            case HEADED -> HEAD;
            case PLATED -> PLATE;
            case WELDED -> WELD;
            case CONTINUED -> RUNS_ON;
        };
    }

    /** At the tip of a bar of some width on the page, which points onward. */
    void draw(View view, Point tip, Point onward, double width) {
        double size = SIZE + width / 2;
        Point side = onward.left().times(size);
        Point back = onward.times(-size);
        switch (this) {
            case STRAIGHT -> view.line(Pen.END, 1.1, tip, tip.plus(back).plus(side));
            case ACROSS -> view.add(new View.Disc(Pen.END, tip, width / 2 + 2, true));
            case HEAD -> view.line(Pen.END, 3, tip.minus(side), tip.plus(side));
            case PLATE -> view.line(Pen.MARK, 3, tip.minus(side.times(1.6)), tip.plus(side.times(1.6)));
            case WELD -> view.line(Pen.MARK, 1.2, tip.plus(back), tip.plus(side), tip.minus(side), tip.plus(back));
            case RUNS_ON -> view.dashes(Pen.END, 1.4, tip, tip.plus(onward.times(3 * SIZE)));
        }
    }
}
