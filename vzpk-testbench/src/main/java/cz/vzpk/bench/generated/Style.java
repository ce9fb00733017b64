package cz.vzpk.bench.generated;

import java.util.List;

/**
 * What a generated station has throughout.
 *
 * @param tracks how many running tracks; they are numbered from 1, which is the main one
 * @param half metres from its middle to its exit signals
 * @param crossed the tracks that its crossings pass over
 * @param control the first letter of the crossings' kind
 * @param parted whether a crossing in the middle parts the tracks, as in Annex E
 */
record Style(
    Signalling signalling,
    int tracks,
    int half,
    List<Integer> crossed,
    char control,
    boolean parted) {
  /** What holds its trains. */
  enum Signalling {
    SIGNALS,
    MARKERS,
    LOOP
  }

  boolean isLoop() {
    return signalling == Signalling.LOOP;
  }

  /** Whether a loop's departures wait for their driver. */
  boolean waitsForDriver() {
    return control == 'R';
  }

  /** The section of a track that lies at one end of the station. */
  String berth(int track, int side) {
    return track + (parted && side > 0 && crossed.contains(track) ? "aK" : "K");
  }

  /** Adds a main signal, or a stop marker. */
  void mainSignal(PlanText plan, String name, String role, String spot) {
    boolean marker = signalling == Signalling.MARKERS;
    plan.add(
        marker ? "stopMarkers" : "signals",
        "name: %s, %srole: %s, %s",
        name,
        marker ? "" : "kind: main, ",
        role,
        spot);
  }
}
