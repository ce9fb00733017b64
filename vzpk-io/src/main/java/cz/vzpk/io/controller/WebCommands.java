package cz.vzpk.io.controller;

import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.GuardAddresses;
import cz.vzpk.io.link.LinkToGuard;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import java.util.List;

/**
 * The web panel's link to a crossing's guard. It carries each request as the operator made it, and
 * nothing that the controller decided.
 */
final class WebCommands implements Participant {
  private final LinkToGuard guard;

  WebCommands(Served crossing, Network network) {
    guard = new LinkToGuard(GuardAddresses.toWeb(crossing.table()), crossing, network);
  }

  void pass(Request request, long nowMillis) {
    guard.post(request.write(), false, true, nowMillis);
  }

  @Override
  public List<Address> addresses() {
    return List.of(guard.link().incoming());
  }

  @Override
  public void receive(Telegram telegram, long nowMillis) {
    guard.receive(telegram, nowMillis);
  }

  @Override
  public long advance(long nowMillis) {
    return guard.link().flush(nowMillis);
  }
}
