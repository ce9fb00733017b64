package cz.vzpk.bench.stage;

import cz.vzpk.bench.rig.Hardware;
import cz.vzpk.core.input.Source;
import cz.vzpk.io.field.FieldNode;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.link.Wire;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** A field peer that keeps its link and proves its lamps, but can be made to report otherwise. */
final class FaultyField {
  private final String crossing;
  private volatile Map<String, String> stuck = Map.of();

  FaultyField(String crossing) {
    this.crossing = crossing;
  }

  /** From now on it reports these entries, whatever it is told. */
  void stick(Map<String, String> entries) {
    stuck = entries;
  }

  /** The fields of all crossings, with this one among them. */
  Hardware hardware() {
    return new Hardware(
        Set.of(Source.FIELD),
        (rig, network) ->
            rig.crossings().stream()
                .<Participant>map(
                    served ->
                        new FieldNode(served, rig.equipment(served.name()), of(served, network), 0))
                .toList());
  }

  private Network of(Served served, Network network) {
    if (!served.name().equals(crossing)) {
      return network;
    }
    return network.over(
        new Wire() {
          @Override
          public void send(Telegram sound) {
            Map<String, String> state = new HashMap<>(sound.state());
            state.putAll(stuck);
            network
                .wire()
                .send(
                    new Telegram(
                        sound.address(),
                        sound.session(),
                        sound.counter(),
                        sound.table(),
                        sound.echoSession(),
                        sound.echoCounter(),
                        sound.ack(),
                        state,
                        sound.events()));
          }

          @Override
          public void status(Address address, Map<String, String> status) {
            network.wire().status(address, status);
          }
        });
  }
}
