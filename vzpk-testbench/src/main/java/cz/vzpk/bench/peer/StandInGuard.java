package cz.vzpk.bench.peer;

import cz.vzpk.core.input.Source;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.GuardAddresses;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import java.util.List;
import java.util.Map;

/**
 * The guard's end of a link to a peer under test. It leases whichever aspect the exam asks for, and
 * never a permit. The exam may steer it from another thread.
 */
public final class StandInGuard implements Participant {
  private static final long LOOK_MILLIS = 20;

  private final Link link;
  private volatile Map<String, String> lease = Map.of();
  private volatile Map<String, String> heard = Map.of();

  /** Opens the link. It is silent until the exam begins. */
  public StandInGuard(Served crossing, Source peer, Network network) {
    link = new Link(GuardAddresses.to(peer, crossing.table()), crossing.fingerprint(), network);
  }

  void lease(String aspect, boolean veto) {
    lease = Map.of("aspect", aspect, "veto", veto ? "yes" : "no");
  }

  void fallSilent() {
    lease = Map.of();
  }

  /** The peer's state; empty while the link is dead. */
  Map<String, String> heard() {
    return heard;
  }

  @Override
  public List<Address> addresses() {
    return List.of(link.incoming());
  }

  @Override
  public void receive(Telegram telegram, long nowMillis) {
    link.receive(telegram, nowMillis);
  }

  @Override
  public long advance(long nowMillis) {
    Map<String, String> leased = lease;
    if (!leased.isEmpty()) {
      link.say(leased);
      link.flush(nowMillis);
    }
    heard = link.heard(nowMillis);
    return nowMillis + LOOK_MILLIS;
  }
}
