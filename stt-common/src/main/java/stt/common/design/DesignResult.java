package stt.common.design;

import java.util.List;
import java.util.Optional;
import stt.common.codes.CheckLine;
import stt.common.internal.reactions.ElasticReactions;
import stt.common.model.Model;

/**
 * A design beside the proposal that it came from. If nothing that was tried passes, it is the best that was found.
 *
 * @param proposal the model that was given
 * @param model the design, which is admissible and is judged like any other model. Its metrics hold the figures of this record too, and its
 *     warnings say what the search added or gave up.
 * @param nodeShift the furthest that a node of the design lies from its place in the proposal, in mm. An added node
 *     counts from the nearest node of the proposal.
 * @param membersAdded the members of the design that the proposal lacks
 * @param membersRemoved the members of the proposal that the design lacks
 * @param loadShare the share of the loads under which every line passes: 1 for a design that passes, and 0 if a line
 *     fails under any load, as an angle does
 * @param remedies changes to the problem that would mend a design that fails; empty if it passes
 */
public record DesignResult(
        Model proposal,
        Model model,
        double nodeShift,
        int membersAdded,
        int membersRemoved,
        double loadShare,
        List<String> remedies) {
    /** Copies the list. */
    public DesignResult {
        remedies = List.copyOf(remedies);
    }

    /** {@return whether every line of the check passes, and the reactions are within the problem's redistribution} */
    public boolean passes() {
        return model.design().passes()
                && ElasticReactions.of(model.problem()).warnings(model.forces()).isEmpty();
    }

    /** {@return the worst line that fails; empty if every line passes} */
    public Optional<CheckLine> governing() {
        return model.design().failures().stream().findFirst();
    }
}
