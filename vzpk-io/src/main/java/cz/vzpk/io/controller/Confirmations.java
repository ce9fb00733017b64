package cz.vzpk.io.controller;

import cz.vzpk.core.input.Command;
import cz.vzpk.core.output.Outputs;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.text.Text;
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

  private record Offer(Request confirmation, Text overrides, long expiresMillis) {}

  Confirmations(Network network) {
    this.network = network;
  }

  /**
   * Null if the request confirms an offer, and overrides just what that offer showed. Otherwise the
   * reply to give.
   */
  @Nullable Reply demand(Request request, Text overrides, long nowMillis) {
    if (!OPERATOR.matcher(request.operator()).matches()) {
      return Reply.refused(ControllerText.DOCUMENTED_COMMAND_NEEDS_OPERATOR.of());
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
  static Text overrides(Command command, Outputs without, Outputs with) {
    List<Text> lines = new ArrayList<>();
    lines.add(
        switch (command.verb()) {
          case NOT -> ReplyText.NO_STUJ_UNTIL_ZNOT.of();
          case EXCLUDE -> ReplyText.NO_STUJ_ON_TRACK.of();
          case ENTRY -> ReplyText.UNANNOUNCED.of();
          default -> ReplyText.YOU_VOUCH.of();
        });
    Stream.of(without.causes(), without.interrupted(), without.volnoWithheld())
        .flatMap(List::stream)
        .filter(
            reason ->
                reason.why() != Why.STUJ
                    && !with.causes().contains(reason)
                    && !with.volnoWithheld().contains(reason))
        .filter(reason -> without.causes().contains(reason) || !with.interrupted().contains(reason))
        .forEach(reason -> lines.add(ReplyText.OVERRIDDEN.of(reason)));
    without.permits().stream()
        .filter(permit -> permit.isOn() && !with.permits(permit.movement()))
        .forEach(permit -> lines.add(ReplyText.WITHDRAWN.of(permit.movement().name())));
    return Text.all(Text.join(". ", lines), ".");
  }
}
