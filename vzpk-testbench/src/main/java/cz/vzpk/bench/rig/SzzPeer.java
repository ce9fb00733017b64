package cz.vzpk.bench.rig;

import cz.vzpk.bench.neighbours.Surroundings;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Peer;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.peer.InterlockingEnd;
import cz.vzpk.tables.LoadedTable;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The interlocking. It reports what it is told to, and holds the permits that it is given. */
public final class SzzPeer {
  private final InterlockingEnd end;
  private BiFunction<String, Long, Map<String, String>> indications;
  private Surroundings surroundings;

  SzzPeer(List<Served> crossings, Network network) {
    end = new InterlockingEnd(crossings, network, Rest::report);
    indications = end::heard;
    surroundings = new Surroundings(List.of(), Rest::report, end::set);
  }

  /** From now on it also works the neighbours that these tables name, each as if new. */
  public void surround(List<LoadedTable> tables) {
    surroundings = new Surroundings(tables, table -> end.report(table.crossing()), end::set);
  }

  /** Its markers, cab code and releases. */
  public Surroundings surroundings() {
    return surroundings;
  }

  /** Keeps the neighbours' time. It has no link of its own. */
  Participant clock() {
    return new Participant() {
      @Override
      public List<Address> addresses() {
        return List.of();
      }

      @Override
      public void receive(Telegram telegram, long nowMillis) {
        // Nothing is addressed to it.
      }

      @Override
      public long advance(long nowMillis) {
        return surroundings.advance(nowMillis);
      }
    };
  }

  Peer peer() {
    return end.peer();
  }

  /** Changes an input for each crossing that has it. */
  public void set(String input, String value, long nowMillis) {
    surroundings.set(input, value, nowMillis);
  }

  /** What it reports to one crossing. */
  public Map<String, String> report(String crossing) {
    return end.report(crossing);
  }

  /** From now on it learns of a crossing from these relays, rather than from its link. */
  public void listenTo(Function<String, Map<String, String>> relays) {
    indications = (crossing, now) -> relays.apply(crossing);
  }

  /** What a crossing's controller indicates; nothing once its lease has run out. */
  public Map<String, String> heard(String crossing, long nowMillis) {
    return indications.apply(crossing, nowMillis);
  }

  /** Whether it holds the permit of that name. */
  public boolean permits(String crossing, String movement, long nowMillis) {
    return "on".equals(heard(crossing, nowMillis).get("permit " + movement));
  }
}
