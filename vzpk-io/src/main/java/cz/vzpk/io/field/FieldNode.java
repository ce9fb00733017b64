package cz.vzpk.io.field;

import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Readings.Flag;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.input.Vocabulary;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Words;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.ChannelLinks;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The field's end of its link. Everything permissive is a lease: with none, it obeys {@link
 * FieldOrder#CUT_OFF}. With a guard, it gives only what both channels lease.
 */
public final class FieldNode implements Participant {
  private final CrossingTable table;
  private final List<Address> addresses;
  private final ChannelLinks links;
  private final FieldLogic logic;

  private Map<String, String> heard = Map.of();
  private Map<String, String> leased = Map.of();
  private FieldOrder order = FieldOrder.CUT_OFF;
  private @Nullable Said said;

  private record Said(Inputs report, boolean speech) {}

  /** Starts at Stůj. */
  public FieldNode(Served crossing, FieldEquipment equipment, Network network, long nowMillis) {
    table = crossing.table();
    addresses = ChannelLinks.addresses(Source.FIELD, crossing);
    links = new ChannelLinks(Source.FIELD, crossing, network);
    logic = new FieldLogic(table, new Vocabulary(table), equipment, nowMillis);
  }

  @Override
  public List<Address> addresses() {
    return addresses;
  }

  @Override
  public void receive(Telegram telegram, long nowMillis) {
    links.receive(telegram, nowMillis);
  }

  @Override
  public long advance(long nowMillis) {
    Map<String, String> lease = links.controller().heard(nowMillis);
    Map<String, String> second = links.leased(nowMillis);
    if (!lease.equals(heard) || !second.equals(leased)) {
      heard = lease;
      leased = second;
      order = lease.isEmpty() ? FieldOrder.CUT_OFF : FieldOrder.read(table, lease);
      if (links.isGuarded()) {
        order = GuardLease.read(table, second).limit(order);
      }
    }
    long next = logic.obey(order, nowMillis);
    Said saying = new Said(logic.report(), order.hush().speech());
    if (!saying.equals(said)) {
      said = saying;
      Map<String, String> state = saying.report().report(Source.FIELD);

      state.put("speech", Words.of(Flag.of(saying.speech())));
      links.controller().say(state);
    }
    return Math.min(next, links.flush(nowMillis));
  }
}
