package cz.vzpk.io.link;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The far end of one kind of link, for each crossing of a station: the radio unit, say, or the
 * panel.
 */
public final class Peer implements Participant {
  private final Map<String, Link> links = new LinkedHashMap<>();
  private final Map<String, ChannelLinks> channels = new LinkedHashMap<>();
  private final Map<Address, String> crossingOf = new LinkedHashMap<>();
  private final Behaviour behaviour;

  /** What a peer does with its links. */
  public interface Behaviour {
    /** Takes an event from a crossing's controller. */
    default void event(String crossing, Telegram.Note note, long nowMillis) {}

    /**
     * Reads and writes the links, by crossing, and gives the time at which it must next be called.
     */
    long advance(Map<String, Link> links, long nowMillis);
  }

  /** Opens a link to each of the crossings that has a peer of this kind. */
  public Peer(Source kind, List<Served> crossings, Network network, Behaviour behaviour) {
    this.behaviour = behaviour;
    for (Served crossing : crossings) {
      if (Address.peers(crossing.table()).contains(kind)) {
        ChannelLinks both = new ChannelLinks(kind, crossing, network);
        channels.put(crossing.name(), both);
        links.put(crossing.name(), both.controller());
        ChannelLinks.addresses(kind, crossing)
            .forEach(address -> crossingOf.put(address, crossing.name()));
      }
    }
  }

  /** What a crossing's controller indicates, as far as its guard leases that too. */
  public Map<String, String> agreed(String crossing, long nowMillis) {
    return requireNonNull(channels.get(crossing)).agreed(nowMillis);
  }

  /** Its link to one crossing. */
  public Link link(String crossing) {
    return requireNonNull(links.get(crossing));
  }

  @Override
  public List<Address> addresses() {
    return List.copyOf(crossingOf.keySet());
  }

  @Override
  public void receive(Telegram telegram, long nowMillis) {
    String crossing = crossingOf.getOrDefault(telegram.address(), telegram.address().sender());
    Link.Delivery delivery = requireNonNull(channels.get(crossing)).receive(telegram, nowMillis);
    if (delivery != null) {
      delivery.events().forEach(note -> behaviour.event(crossing, note, nowMillis));
    }
  }

  @Override
  public long advance(long nowMillis) {
    long next = behaviour.advance(links, nowMillis);
    for (ChannelLinks both : channels.values()) {
      next = Math.min(next, both.flush(nowMillis));
    }
    return next;
  }
}
