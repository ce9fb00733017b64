package cz.vzpk.app.wiring;

import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.store.GuardChoice;
import cz.vzpk.io.wiring.Wiring;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.source.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A bridge's configuration, read and held against its tables.
 *
 * @param keys the folder of the link keys
 * @param moduleBroker where the plain MQTT modules and the plain topics are
 */
public record WiringFile(
    Wiring wiring, BrokerAddress broker, Path keys, BrokerAddress moduleBroker) {
  /** With one broker for all. */
  public WiringFile(Wiring wiring, BrokerAddress broker, Path keys) {
    this(wiring, broker, keys, broker);
  }

  /**
   * Throws {@link BadInputException}, naming every faulty line. It opens no key and no certificate.
   */
  public static WiringFile read(Path file) {
    return new WiringReader(Tables::loadStation).parse(TextFile.read(file), file);
  }

  /** The tables that a wiring file names. It throws as {@link #read} does. */
  public static List<LoadedTable> tables(Path file) {
    List<LoadedTable> loaded = new ArrayList<>();
    new WiringReader(
            paths -> {
              loaded.addAll(Tables.loadStation(paths));
              return loaded;
            })
        .parse(TextFile.read(file), file);
    return loaded;
  }

  /** Whether its folder of keys shows that the installation has chosen the second channel. */
  public boolean isGuarded() {
    return GuardChoice.hasKeys(keys, wiring.crossings());
  }
}
