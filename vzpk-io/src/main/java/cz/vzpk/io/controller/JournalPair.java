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

/** Tells two journals the same. */
record JournalPair(Journal first, Journal second) implements Journal {
  @Override
  public void started(StateStore.Stored stored, long nowMillis) {
    first.started(stored, nowMillis);
    second.started(stored, nowMillis);
  }

  @Override
  public void stepped(Inputs before, Inputs inputs, @Nullable Event event, Step step) {
    first.stepped(before, inputs, event, step);
    second.stepped(before, inputs, event, step);
  }

  @Override
  public void changed(Change change, long nowMillis) {
    first.changed(change, nowMillis);
    second.changed(change, nowMillis);
  }

  @Override
  public void released(Outputs outputs, long nowMillis) {
    first.released(outputs, nowMillis);
    second.released(outputs, nowMillis);
  }

  @Override
  public void shown(String aspect, long nowMillis) {
    first.shown(aspect, nowMillis);
    second.shown(aspect, nowMillis);
  }

  @Override
  public void heard(Source peer, long nowMillis) {
    first.heard(peer, nowMillis);
    second.heard(peer, nowMillis);
  }

  @Override
  public void answered(Request request, Reply reply, long nowMillis) {
    first.answered(request, reply, nowMillis);
    second.answered(request, reply, nowMillis);
  }

  @Override
  public void announced(String text, long nowMillis) {
    first.announced(text, nowMillis);
    second.announced(text, nowMillis);
  }

  @Override
  public void noted(String text, long nowMillis) {
    noted(Text.plain(text), nowMillis);
  }

  @Override
  public void noted(Text text, long nowMillis) {
    first.noted(text, nowMillis);
    second.noted(text, nowMillis);
  }

  @Override
  public void passed(Inputs inputs, long nowMillis) {
    first.passed(inputs, nowMillis);
    second.passed(inputs, nowMillis);
  }

  @Override
  public boolean isFailing() {
    boolean firstFails = first.isFailing();
    return second.isFailing() || firstFails;
  }
}
