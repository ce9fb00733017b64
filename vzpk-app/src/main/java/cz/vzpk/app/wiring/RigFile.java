package cz.vzpk.app.wiring;

import cz.vzpk.bench.room.Harness;
import cz.vzpk.io.mqtt.BrokerAddress;
import java.nio.file.Path;
import java.util.Map;

/**
 * A test rig's configuration, read and held against the wiring of its cabinet.
 *
 * @param cabinet that wiring's file
 * @param broker the cabinet's, as the rig connects to it
 * @param moduleBroker where plain MQTT modules of the rig and the cabinet's plain topics are
 * @param keys those of the links that the cabinet's wiring leaves out, and the rig therefore plays
 */
public record RigFile(
    Harness harness,
    Path cabinet,
    BrokerAddress broker,
    BrokerAddress moduleBroker,
    Path keys,
    Map<String, String> serials,
    Map<String, String> instruments) {
  /**
   * Throws {@link BadInputException}, naming every faulty line. It opens no connection.
   *
   * @param guarded whether the cabinet has the second channel even if its keys are not here to show
   *     it
   */
  public static RigFile read(Path file, boolean guarded) {
    return new RigReader(file).read(guarded);
  }
}
