package stt.bench.internal.drawing;

import java.util.ArrayDeque;
import java.util.Deque;

/** Moves labels along a line so that none overlaps, with the least sum of squared moves, by pooling adjacent violators. */
final class Spread {
    private Spread() {}

    /** The centres of labels of some widths, which keep their order, given the centres that they want. */
    static double[] of(double[] wanted, double[] widths) {
        double[] packed = new double[wanted.length];
        Deque<Block> blocks = new ArrayDeque<>();
        for (int label = 0; label < wanted.length; label++) {
            packed[label] = label == 0 ? 0 : packed[label - 1] + (widths[label - 1] + widths[label]) / 2;
            Block block = new Block(1, wanted[label] - packed[label]);
            while (!blocks.isEmpty() && blocks.getLast().shift() > block.shift()) {
                block = blocks.removeLast().with(block);
            }
            blocks.add(block);
        }
        int label = 0;
        for (Block block : blocks) {
            for (int member = 0; member < block.labels(); member++) {
                packed[label++] += block.shift();
            }
        }
        return packed;
    }

    /** Labels that touch, and how far they all are from where they would be if every label touched the last. */
    private record Block(int labels, double shift) {
        Block with(Block next) {
            int both = labels + next.labels;
            return new Block(both, (labels * shift + next.labels * next.shift) / both);
        }
    }
}
