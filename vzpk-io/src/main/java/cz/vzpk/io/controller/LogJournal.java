package cz.vzpk.io.controller;

import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.output.Change;
import cz.vzpk.core.text.Terms;
import cz.vzpk.core.text.Text;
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
    if (!stored.damageText().isEmpty()) {
      log.line(ControllerText.STUJ_GIVEN_UNTIL_ZUZ.of(prefix, stored.damageText()));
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
                  log.line(Text.all(prefix, Terms.reading(name, value)));
                }
              });
    }
    if (event instanceof Event.Radio) {
      log.line(Text.all(prefix, Terms.name(event.text())));
    }
  }

  @Override
  public void changed(Change change, long nowMillis) {
    log.line(Text.all(prefix, change));
  }

  @Override
  public void answered(Request request, Reply reply, long nowMillis) {
    Text by = request.operator().isEmpty() ? Text.NONE : ControllerText.BY.of(request.operator());
    log.line(
        Text.all(
            prefix,
            Log.harmless(Text.all(Terms.name(request.text()), by), 200),
            ": ",
            Text.term(reply.kind()),
            reply.textText().isEmpty() ? "" : Text.all(": ", reply.textText())));
  }

  @Override
  public void noted(String text, long nowMillis) {
    noted(Text.plain(text), nowMillis);
  }

  @Override
  public void noted(Text text, long nowMillis) {
    log.line(Text.all(prefix, text));
  }
}
