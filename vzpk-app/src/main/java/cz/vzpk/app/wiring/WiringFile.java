package cz.vzpk.app.wiring;

import cz.vzpk.io.mqtt.BrokerAddress;
import cz.vzpk.io.wiring.Wiring;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.source.TextFile;
import java.nio.file.Path;

/**
 * A bridge's configuration, read and held against its tables.
 *
 * @param keys the folder of the link keys
 */
public record WiringFile(Wiring wiring, BrokerAddress broker, Path keys) {
  /**
   * Throws {@link BadInputException}, naming every faulty line. It opens no key and no certificate.
   */
  public static WiringFile read(Path file) {
    return new WiringReader(Tables::loadStation).parse(TextFile.read(file), file);
  }
}
