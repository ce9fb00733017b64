package cz.vzpk.io.controller;

import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Change;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.store.StateStore;
import org.jspecify.annotations.Nullable;

/** Is told all that a controller does, on the controller's thread. It must never block. */
public interface Journal {
  /** A journal that nobody keeps. */
  Journal NONE = new Journal() {};

  /** The logic was started from these facts. */
  default void started(StateStore.Stored stored, long nowMillis) {}

  /** The logic took a step. With the start, these calls are enough to repeat it exactly. */
  default void stepped(Inputs before, Inputs inputs, @Nullable Event event, Step step) {}

  /** An output went out with a new value. */
  default void changed(Change change, long nowMillis) {}

  /** The outputs that go out, or their reasons, are new. The first of a start are told too. */
  default void released(Outputs outputs, long nowMillis) {}

  /** The field reports that it gives another aspect; {@code unknown} while it is silent. */
  default void shown(String aspect, long nowMillis) {}

  /** A peer's telegram was believed. */
  default void heard(Source peer, long nowMillis) {}

  /** A command was answered. */
  default void answered(Request request, Reply reply, long nowMillis) {}

  /** The passenger information system has given an announcement (3.20). */
  default void announced(String text, long nowMillis) {
    noted(ControllerText.ANNOUNCED.of(text), nowMillis);
  }

  /** Something else worth keeping happened. */
  default void noted(String text, long nowMillis) {}

  /** The same, in any language. */
  default void noted(Text text, long nowMillis) {
    noted(text.toString(), nowMillis);
  }

  /** The controller has done all that was due, on these inputs. It is told in every link cycle. */
  default void passed(Inputs inputs, long nowMillis) {}

  /** Whether it is failing to keep what it is told (E8). It is asked in every link cycle. */
  default boolean isFailing() {
    return false;
  }

  /** A journal that tells this one, and then another. */
  default Journal and(Journal other) {
    return new JournalPair(this, other);
  }
}
