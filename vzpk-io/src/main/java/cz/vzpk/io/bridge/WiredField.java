package cz.vzpk.io.bridge;

import cz.vzpk.core.input.Source;
import cz.vzpk.io.field.FieldNode;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.ChannelLinks;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field node that exists only while its modules are in service. Without it the link is silent,
 * which its controller takes for a failure (E4), and each new one starts at Stůj from the barriers
 * as it finds them.
 */
final class WiredField implements Participant {
  private final Served crossing;
  private final Strip strip;
  private final RemoteEquipment equipment;
  private final Network network;
  private @Nullable FieldNode node;

  WiredField(Served crossing, Strip strip, Alarms alarms, Network network) {
    this.crossing = crossing;
    this.strip = strip;
    this.network = network;
    equipment = new RemoteEquipment(crossing.table(), strip, alarms);
  }

  /** Called after every scan, so that no break in service goes unnoticed. */
  void scanned() {
    if (!strip.isServing()) {
      node = null;
      strip.release();
    }
  }

  @Override
  public List<Address> addresses() {
    return ChannelLinks.addresses(Source.FIELD, crossing);
  }

  @Override
  public void receive(Telegram telegram, long nowMillis) {
    if (node != null) {
      node.receive(telegram, nowMillis);
    }
  }

  @Override
  public long advance(long nowMillis) {
    if (node == null && strip.isServing()) {
      node = new FieldNode(crossing, equipment, network, nowMillis);
    }
    return node == null ? Long.MAX_VALUE : node.advance(nowMillis);
  }
}
