package stt.common.codes.internal.provisions;

/** Takes the requirements that the rules find, as numbers. */
@FunctionalInterface
public interface Requirements {
    /**
     * Takes one requirement.
     *
     * @param loadCase its index
     * @param member its index, or -1
     * @param node its index, or -1
     * @param part tells apart the requirements that agree in all the above: a side, a plate, a section or a second member
     * @param capacity 0 where there is nothing to count on
     * @param detail for the report: the strength in MPa where the demand is a width, or a width or depth in mm where it is not
     */
    void add(Rule rule, int loadCase, int member, int node, int part, double demand, double capacity, double detail);
}
