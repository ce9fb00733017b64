package cz.vzpk.app.panel;

import static java.util.Objects.requireNonNullElse;

import cz.vzpk.app.access.Access;
import cz.vzpk.app.access.Operators;
import cz.vzpk.app.web.Allowance;
import cz.vzpk.app.web.Refusal;
import cz.vzpk.app.web.Routes;
import cz.vzpk.core.input.EventParser;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.WordException;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.controller.Reply;
import cz.vzpk.io.controller.ReplyText;
import cz.vzpk.io.controller.Request;
import cz.vzpk.io.controller.StationService;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.process.Uptime;
import io.javalin.http.Context;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/**
 * Passes an operator's commands to the controller, which judges them and asks for confirmations
 * (K5).
 */
final class Commands {
  /** A command must be given in sight of the state, and must not act late. */
  private static final long OLDEST_STATE_MILLIS = 5_000;

  private static final long ANSWER_MILLIS = 4_000;
  private static final int BURST = 20;
  private static final int PER_SECOND = 2;
  private final Access access;
  private final CompletableFuture<StationService> controllers;
  private final States states;

  /** Each command takes the controller's time, and a place in the recording. */
  private final Allowance allowance = new Allowance(BURST, PER_SECOND, new Uptime());

  Commands(Access access, CompletableFuture<StationService> controllers, States states) {
    this.access = access;
    this.controllers = controllers;
    this.states = states;
  }

  Map<String, Object> signIn(Context http) {
    String token =
        access.signIn(
            Routes.field(http, "name", Operators.LONGEST_NAME),
            Routes.field(http, "password", Operators.LONGEST_PASSWORD));
    return Map.of("token", token, "name", access.operator(token));
  }

  Map<String, Object> signOut(Context http) {
    access.signOut(token(http));
    return Map.of();
  }

  /** Not a cookie, which a browser would also send to every other port of this computer. */
  private static String token(Context http) {
    return requireNonNullElse(http.header("Authorization"), "").replaceFirst("^Bearer ", "");
  }

  Map<String, Object> give(Served crossing, Context http) {
    String operator = access.operator(token(http));
    String text = text(crossing, Routes.field(http, "command", 100));
    String confirmation =
        http.formParam("confirmation") == null ? "" : Routes.field(http, "confirmation", 100);
    if (states.ageMillis(Routes.field(http, "stamp", 100)) > OLDEST_STATE_MILLIS) {
      throw new Refusal(
          409,
          "stale",
          "The state that you saw is over 5 s old, so nothing was done. Look again, and repeat the"
              + " command.");
    }
    StationService service = controllers.getNow(null);
    if (service == null || !allowance.take()) {
      throw Refusal.busy();
    }
    Reply reply =
        replyTo(
            service.command(
                crossing.name(), new Request(Source.PANEL, text, operator, confirmation)));
    Text said = reply.textText();
    return switch (reply.kind()) {
      case ACCEPTED ->
          Map.of(
              "answer",
              reply.kind(),
              "number",
              Text.join("", said.parts()).toString(),
              "unrecorded",
              said.message() == ReplyText.UNRECORDED);
      case REFUSED -> Map.of("answer", reply.kind(), "reason", Reasons.one(said));
      case CONFIRM ->
          Map.of(
              "answer",
              reply.kind(),
              "confirmation",
              reply.token(),
              "overrides",
              Reasons.overrides(said));
    };
  }

  private static String text(Served crossing, String typed) {
    try {
      return EventParser.parse(crossing.table(), "command " + typed).text();
    } catch (WordException e) {
      throw new Refusal(400, "bad-request", Log.harmless(String.valueOf(e.getMessage()), 1_000));
    }
  }

  private static Reply replyTo(CompletableFuture<Reply> reply) {
    try {
      return reply.orTimeout(ANSWER_MILLIS, TimeUnit.MILLISECONDS).join();
    } catch (CompletionException e) {
      throw new Refusal(
          504,
          "no-answer",
          "The controller has not answered. The command may have been carried out: look at the"
              + " state.");
    }
  }
}
