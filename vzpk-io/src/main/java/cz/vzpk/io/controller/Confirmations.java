package cz.vzpk.io.controller;

import cz.vzpk.core.input.Command;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Why;
import cz.vzpk.io.link.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** K5: the documented commands that have been shown to an operator, and await confirmation. */
final class Confirmations {
  private static final long LIFE_MILLIS = 60_000;
  private static final int MOST_OPEN = 16;
  private static final Pattern OPERATOR = Pattern.compile("[^\\p{C}\\s][^\\p{C}]{0,63}");

  private final Deque<Offer> offers = new ArrayDeque<>();
  private final Network network;

  private record Offer(Request confirmation, String overrides, long expiresMillis) {}

  Confirmations(Network network) {
    this.network = network;
  }

  /**
   * Null if the request confirms an offer, and overrides just what that offer showed. Otherwise the
   * reply to give.
   */
  @Nullable Reply demand(Request request, String overrides, long nowMillis) {
    if (!OPERATOR.matcher(request.operator()).matches()) {
      return Reply.refused(
          "a documented command needs the operator's name, of 1 to 64 characters (K5)");
    }
    offers.removeIf(offer -> nowMillis >= offer.expiresMillis());
    boolean confirmed =
        offers.stream()
            .anyMatch(
                offer ->
                    offer.confirmation().equals(request) && offer.overrides().equals(overrides));
    offers.removeIf(offer -> offer.confirmation().equals(request));
    if (confirmed) {
      return null;
    }
    if (offers.size() == MOST_OPEN) {
      offers.removeFirst();
    }
    String token = network.token();
    offers.add(
        new Offer(
            new Request(request.source(), request.text(), request.operator(), token),
            overrides,
            nowMillis + LIFE_MILLIS));
    return new Reply(Reply.Kind.CONFIRM, overrides, token);
  }

  /** What a command takes away, from the outputs without it and with it. */
  static String overrides(Command command, Outputs without, Outputs with) {
    List<String> lines = new ArrayList<>();
    lines.add(
        switch (command.verb()) {
          case NOT -> "No train will start Stůj until ZNOT";
          case EXCLUDE -> "No train on this track will start Stůj until VOP<";
          case ENTRY -> "The train will come in unannounced: warn the passengers, or slow it down";
          default -> "You vouch that no train on this track is moving to the crossing";
        });
    Stream.of(without.causes(), without.interrupted(), without.volnoWithheld())
        .flatMap(List::stream)
        .filter(
            reason ->
                reason.why() != Why.STUJ
                    && !with.causes().contains(reason)
                    && !with.volnoWithheld().contains(reason))
        .filter(reason -> without.causes().contains(reason) || !with.interrupted().contains(reason))
        .forEach(reason -> lines.add("Overridden: " + reason.text()));
    without.permits().stream()
        .filter(permit -> permit.isOn() && !with.permits(permit.movement()))
        .forEach(permit -> lines.add("Withdrawn: the permit of " + permit.movement().name()));
    return String.join(". ", lines) + ".";
  }
}
