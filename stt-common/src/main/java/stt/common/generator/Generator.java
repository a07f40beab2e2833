package stt.common.generator;

import java.util.List;
import stt.common.problem.Problem;

/**
 * A method of finding a strut-and-tie model. Implementations are found by {@link java.util.ServiceLoader}, keep no
 * state, print nothing, and give the same solution for the same input.
 */
public interface Generator {
    /** Its name in commands and files: lower-case letters, digits and hyphens. */
    String name();

    /** One line on the method. */
    String description();

    /** Whether it is there to measure other methods by, so that a comparison or a study runs it only if it is named. */
    default boolean isBaseline() {
        return false;
    }

    /** Its options, from which validation and help derive. */
    List<Option<?>> options();

    /** Whether it also takes options that it does not list, with any values, as one does that passes them to a program. */
    default boolean takesAnyOption() {
        return false;
    }

    /**
     * Finds a model. The caller checks and measures it.
     *
     * @throws stt.common.NoAdmissibleModelException if the method finds none, with the reason
     * @throws stt.common.InvalidInputException if the options do not suit each other or the problem
     * @throws java.util.concurrent.CancellationException soon after the thread is interrupted
     */
    Solution generate(Problem problem, Options options, Progress progress);
}
