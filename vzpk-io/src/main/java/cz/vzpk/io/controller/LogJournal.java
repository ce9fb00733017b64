package cz.vzpk.io.controller;

import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.output.Change;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.store.StateStore;
import org.jspecify.annotations.Nullable;

/** Writes a controller's doings as lines for people. */
public final class LogJournal implements Journal {
  private final String prefix;
  private final Log log;

  /** For one crossing. */
  public LogJournal(String crossing, Log log) {
    this.prefix = crossing + ": ";
    this.log = log;
  }

  @Override
  public void started(StateStore.Stored stored, long nowMillis) {
    if (!stored.damage().isEmpty()) {
      log.line(prefix + stored.damage() + ". Stůj is given until ZUZ.");
    }
  }

  @Override
  public void stepped(Inputs before, Inputs inputs, @Nullable Event event, Step step) {
    if (!before.equals(inputs)) {
      inputs
          .changesSince(before)
          .forEach(
              (name, value) -> {
                if (name.startsWith("link ") || name.equals("info")) {
                  log.line(prefix + name + " " + value);
                }
              });
    }
    if (event instanceof Event.Radio) {
      log.line(prefix + event.text());
    }
  }

  @Override
  public void changed(Change change, long nowMillis) {
    log.line(prefix + change.text());
  }

  @Override
  public void answered(Request request, Reply reply, long nowMillis) {
    String by = request.operator().isEmpty() ? "" : " by " + request.operator();
    log.line(
        prefix
            + Log.harmless(request.text() + by)
            + ": "
            + Words.of(reply.kind())
            + (reply.text().isEmpty() ? "" : ": " + reply.text()));
  }

  @Override
  public void noted(String text, long nowMillis) {
    log.line(prefix + text);
  }
}
