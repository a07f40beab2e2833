package stt.bench.internal.plot;

import java.util.Arrays;

/**
 * Writes runs of equal values as a zlib stream (RFC 1950) of one block with the fixed codes of RFC 1951. Its time goes with
 * the number of runs, whereas that of {@link java.util.zip.Deflater}, which offers no run-length mode, goes with their length.
 */
final class RunLengthDeflater {
    private static final int ADLER_MODULUS = 65521;
    private static final int END_OF_BLOCK = 256;
    private static final int SHORTEST_COPY = 3;
    private static final int LONGEST_COPY = 258;

    /** By symbol, its code with the bits reversed, as they are sent, and their number. */
    private static final int[] CODES = new int[286];

    private static final int[] LENGTHS = new int[CODES.length];

    /** The same for the distances from one to four. */
    private static final int[] DISTANCE_CODES = {0b00000, 0b10000, 0b01000, 0b11000};

    private static final int DISTANCE_BITS = 5;

    static {
        assign(256, 280, 7, 0);
        assign(0, 144, 8, 0x30);
        assign(280, 286, 8, 0xc0);
        assign(144, 256, 9, 0x190);
    }

    private byte[] stream = new byte[1 << 16];
    private int size;
    private long pending;
    private int pendingBits;
    private long sum = 1;
    private long sumOfSums;

    RunLengthDeflater() {
        bits(0x0178, 16);
        // The last block, with fixed codes.
        bits(0b011, 3);
    }

    private static void assign(int from, int to, int length, int firstCode) {
        for (int symbol = from; symbol < to; symbol++) {
            CODES[symbol] = Integer.reverse(firstCode + symbol - from) >>> (Integer.SIZE - length);
            LENGTHS[symbol] = length;
        }
    }

    /** Adds the lowest one to four bytes of a value, the highest of them first, from once to ten million times. */
    void run(int value, int bytes, int times) {
        int period = value == 0 ? 1 : bytes;
        int left = bytes * times;
        do {
            literals(value, period);
            left -= period;
        } while (left > 0 && left < SHORTEST_COPY);
        if (left > 0) {
            addToChecksum(value, period, left / period);
        }
        if (sum > Integer.MAX_VALUE || sumOfSums > Long.MAX_VALUE / 4) {
            sum %= ADLER_MODULUS;
            sumOfSums %= ADLER_MODULUS;
        }
        while (left > 0) {
            int copied = left <= LONGEST_COPY ? left : Math.min(LONGEST_COPY, left - SHORTEST_COPY);
            copy(copied, period);
            left -= copied;
        }
    }

    /** The whole stream. Nothing may be added afterwards. */
    byte[] finish() {
        bits(CODES[END_OF_BLOCK], LENGTHS[END_OF_BLOCK]);
        bits(0, -pendingBits & 7);
        int checksum = Integer.reverseBytes((int) (((sumOfSums % ADLER_MODULUS) << 16) | (sum % ADLER_MODULUS)));
        bits(checksum & 0xffff, 16);
        bits(checksum >>> 16, 16);
        return Arrays.copyOf(stream, size);
    }

    private void literals(int value, int bytes) {
        long codes = 0;
        int count = 0;
        for (int shift = 8 * (bytes - 1); shift >= 0; shift -= 8) {
            int next = (value >>> shift) & 0xff;
            codes |= (long) CODES[next] << count;
            count += LENGTHS[next];
            sum += next;
            sumOfSums += sum;
        }
        bits(codes, count);
    }

    /** Adler's two sums over the copies of a value, in closed form. */
    private void addToChecksum(int value, int bytes, long copies) {
        long ofValue = 0;
        long ofSums = 0;
        for (int shift = 8 * (bytes - 1); shift >= 0; shift -= 8) {
            ofValue += (value >>> shift) & 0xff;
            ofSums += ofValue;
        }
        sumOfSums += copies * (bytes * sum + ofSums) + ((copies * (copies - 1)) >> 1) * bytes * ofValue;
        sum += copies * ofValue;
    }

    /** Repeats what lies one to four bytes back. Four symbols share each number of extra bits. */
    private void copy(int length, int distance) {
        int excess = length - SHORTEST_COPY;
        int extraBits =
                length == LONGEST_COPY ? 0 : Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(excess) - 3);
        int symbol =
                length == LONGEST_COPY ? CODES.length - 1 : END_OF_BLOCK + 1 + 4 * extraBits + (excess >> extraBits);
        int rest = (DISTANCE_CODES[distance - 1] << extraBits) | (excess & ((1 << extraBits) - 1));
        bits(CODES[symbol] | (rest << LENGTHS[symbol]), LENGTHS[symbol] + extraBits + DISTANCE_BITS);
    }

    private void bits(long value, int count) {
        if (size + Long.BYTES > stream.length) {
            stream = Arrays.copyOf(stream, 2 * size);
        }
        pending |= value << pendingBits;
        for (pendingBits += count; pendingBits >= 8; pendingBits -= 8) {
            stream[size++] = (byte) pending;
            pending >>>= 8;
        }
    }
}
