package cz.vzpk.io.recorder;

import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.controller.Reply;
import cz.vzpk.io.controller.Request;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.store.StateStore;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One crossing's journal. On the controller's thread it only stamps values and queues them. */
final class Tape implements Journal {
  private final Backlog backlog;
  private final Scribe scribe;
  private final BooleanSupplier writerFailing;
  private Latest latest = new Latest(null, null, null, "unknown");
  private long lost;
  private long lostFromUtcMillis;

  /** What the controller last told, whether or not there was room for it. */
  record Latest(
      @Nullable Inputs inputs, @Nullable Step step, @Nullable Outputs released, String shown) {}

  Tape(Backlog backlog, Scribe scribe, BooleanSupplier writerFailing) {
    this.backlog = backlog;
    this.scribe = scribe;
    this.writerFailing = writerFailing;
  }

  @Override
  public void started(StateStore.Stored stored, long nowMillis) {
    add(nowMillis, at -> scribe.started(at, stored));
  }

  @Override
  public void stepped(Inputs before, Inputs inputs, @Nullable Event event, Step step) {
    add(step.state().atMillis(), at -> scribe.stepped(at, before, inputs, event, step));
    latest = new Latest(inputs, step, latest.released(), latest.shown());
  }

  @Override
  public void released(Outputs outputs, long nowMillis) {
    add(nowMillis, at -> scribe.released(at, outputs));
    latest = new Latest(latest.inputs(), latest.step(), outputs, latest.shown());
  }

  @Override
  public void shown(String aspect, long nowMillis) {
    add(nowMillis, at -> scribe.shown(at, aspect));
    latest = new Latest(latest.inputs(), latest.step(), latest.released(), aspect);
  }

  @Override
  public void answered(Request request, Reply reply, long nowMillis) {
    // Cut here, so that the backlog's limit in records is one in bytes too.
    Request kept =
        new Request(
            request.source(), Log.harmless(request.text()), Log.harmless(request.operator()), "");
    add(nowMillis, at -> scribe.answered(at, kept, reply));
  }

  @Override
  public void announced(String text, long nowMillis) {
    add(nowMillis, at -> scribe.noted(at, Kind.ANNOUNCEMENT, Text.plain(text)));
  }

  @Override
  public void noted(String text, long nowMillis) {
    noted(Text.plain(text), nowMillis);
  }

  @Override
  public void noted(Text text, long nowMillis) {
    add(nowMillis, at -> scribe.noted(at, Kind.NOTE, text));
  }

  @Override
  public boolean isFailing() {
    if (lost > 0 && backlog.isRoomy()) {
      markLoss();
    }
    return lost > 0 || writerFailing.getAsBoolean();
  }

  /** Queues the gap, if there is one. */
  void markLoss() {
    if (lost > 0) {
      long count = lost;
      long from = lostFromUtcMillis;
      Latest standing = latest;
      lost = 0;
      backlog.add(backlog.now(), at -> scribe.resumed(at, from, count, standing));
    }
  }

  private void add(long nowMillis, Consumer<Stamp> writing) {
    Stamp at = backlog.stamp(nowMillis);
    if (lost == 0 && !backlog.isFull()) {
      backlog.add(at, writing);
      return;
    }
    if (lost++ == 0) {
      lostFromUtcMillis = at.utcMillis();
    }
    backlog.countLoss();
  }
}
