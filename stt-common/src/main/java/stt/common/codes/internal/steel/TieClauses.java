package stt.common.codes.internal.steel;

import java.util.Arrays;

/**
 * What the clauses for the member ask of the ties of one truss.
 *
 * @param leastAreas for each member, in mm², or 0
 * @param ends for each arm
 */
public record TieClauses(double[] leastAreas, EndClause[] ends) {
    /** Asks nothing of a number of members, until the arrays are filled in. */
    public static TieClauses none(int members) {
        EndClause[] ends = new EndClause[2 * members];
        Arrays.fill(ends, EndClause.NONE);
        return new TieClauses(new double[members], ends);
    }
}
