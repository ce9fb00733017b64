package cz.vzpk.bench.rig;

import cz.vzpk.core.input.Source;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Participant;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * Stands in for some of a rig's peers, as a bridge and its wires do. It must read the rig's
 * interlocking and drive its equipment itself.
 *
 * @param peers those that the rig is to leave out
 * @param builder makes what runs in their place, given the rig and its network
 */
public record Hardware(Set<Source> peers, BiFunction<Rig, Network, List<Participant>> builder) {
  /** The rig runs all its peers itself. */
  public static final Hardware NONE = new Hardware(Set.of(), (rig, network) -> List.of());

  /**
   * The same, with the guards in a program of their own.
   *
   * @param run is given true to start that program afresh, and false to kill it
   */
  public Hardware withGuardElsewhere(Consumer<Boolean> run) {
    return new Hardware(
        peers,
        (rig, network) -> {
          rig.secondChannel().runElsewhere(run);
          return builder.apply(rig, network);
        });
  }
}
