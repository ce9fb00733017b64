package cz.vzpk.core.crossing;

import cz.vzpk.core.output.Answer;
import cz.vzpk.core.output.Outputs;
import org.jspecify.annotations.Nullable;

/**
 * The result of one step.
 *
 * @param answer to the command of this step, if it had one
 * @param deadlineMillis when the next step is due if nothing happens; {@link Long#MAX_VALUE} for
 *     never
 */
public record Step(State state, Outputs outputs, @Nullable Answer answer, long deadlineMillis) {}
