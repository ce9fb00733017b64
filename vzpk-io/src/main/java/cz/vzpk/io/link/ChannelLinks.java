package cz.vzpk.io.link;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.table.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A peer's link to one crossing's controller and, where there is one, to its guard. All that is
 * said or posted on the first goes out on the second too, and always after it.
 */
public final class ChannelLinks {
  /** The entry by which a peer tells the controller that it obeys a guard. */
  public static final String GUARD = "guard";

  /** That entry while the guard's link is alive. */
  public static final String HEARD = "heard";

  private static final Map<String, String> GUARD_HEARD = Map.of(GUARD, HEARD);
  private static final Map<String, String> GUARD_SILENT = Map.of(GUARD, "silent");

  private final Link controller;
  private final @Nullable LinkToGuard guard;

  private Map<String, String> lastOrder = Map.of();
  private Map<String, String> lastLease = Map.of();
  private Map<String, String> agreed = Map.of();

  /** Opens them, each with a new session. */
  public ChannelLinks(Source peer, Served crossing, Network network) {
    Link first =
        new Link(Address.to(peer, crossing.table()).reversed(), crossing.fingerprint(), network);
    controller = first;
    if (hasGuard(peer, crossing)) {
      LinkToGuard second =
          new LinkToGuard(GuardAddresses.to(peer, crossing.table()), crossing, network);
      first.copyEventsTo(
          (fields, repeatable, now) -> second.post(fields, repeatable, first.isAlive(now), now));
      guard = second;
    } else {
      guard = null;
    }
  }

  private static boolean hasGuard(Source peer, Served crossing) {
    return crossing.guarded() && GuardAddresses.PEERS.contains(peer);
  }

  /** The directions on which such a peer receives. */
  public static List<Address> addresses(Source peer, Served crossing) {
    Address first = Address.to(peer, crossing.table());
    return hasGuard(peer, crossing)
        ? List.of(first, GuardAddresses.to(peer, crossing.table()))
        : List.of(first);
  }

  /** The link to the controller, on which the peer says and posts. */
  public Link controller() {
    return controller;
  }

  /** Whether there is a guard. */
  public boolean isGuarded() {
    return guard != null;
  }

  /** What the guard leases; empty while it is silent, or if there is none. */
  public Map<String, String> leased(long nowMillis) {
    return guard == null ? Map.of() : guard.link().heard(nowMillis);
  }

  /**
   * The controller's indications, with no aspect or permit that the guard does not lease too. The
   * health is failure while the guard vetoes or is silent.
   */
  public Map<String, String> agreed(long nowMillis) {
    Map<String, String> order = controller.heard(nowMillis);
    if (guard == null) {
      return order;
    }
    Map<String, String> lease = leased(nowMillis);
    if (!order.equals(lastOrder) || !lease.equals(lastLease)) {
      lastOrder = order;
      lastLease = lease;
      agreed = new LinkedHashMap<>(order);
      agreed.replaceAll((entry, value) -> limited(entry, value, lease));
    }
    return agreed;
  }

  private static String limited(String entry, String value, Map<String, String> lease) {
    boolean agrees = "no".equals(lease.get("veto"));
    if (entry.startsWith("permit ")) {
      return agrees && "on".equals(lease.get(entry)) ? value : "off";
    } else if (entry.equals("health")) {
      return agrees ? value : "failure";
    } else if (entry.equals("aspect")) {
      Aspect freest = agrees ? aspect(lease.getOrDefault(entry, "")) : Aspect.STUJ;
      return aspect(value).isFreerThan(freest) ? Words.of(freest) : value;
    }
    return value;
  }

  private static Aspect aspect(String word) {
    return Words.parse(Aspect.class, word).orElse(Aspect.STUJ);
  }

  /** Takes a telegram of either channel, and gives what one of the controller brought. */
  public Link.@Nullable Delivery receive(Telegram telegram, long nowMillis) {
    if (guard != null && telegram.address().equals(guard.link().incoming())) {
      guard.receive(telegram, nowMillis);
      return null;
    }
    return controller.receive(telegram, nowMillis);
  }

  /** Sends what is due, and gives the time at which it next needs attention. */
  public long flush(long nowMillis) {
    if (guard == null) {
      return controller.flush(nowMillis);
    }
    Link second = guard.link();
    controller.append(second.isAlive(nowMillis) ? GUARD_HEARD : GUARD_SILENT);
    second.say(controller.said());
    return Math.min(controller.flush(nowMillis), second.flush(nowMillis));
  }
}
