package cz.vzpk.bench.cabinet;

import cz.vzpk.bench.report.Glossary;
import cz.vzpk.bench.room.Harness;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.wiring.Circuits;

/** Names a wire so that a fitter finds it. */
final class WireNames {
  private WireNames() {}

  /** A contact, with its pin in the cabinet. */
  static Text of(Harness.Feed feed) {
    Circuits.Contact contact = feed.contact();
    return RigText.WIRE.of(
        Glossary.contact(feed.part(), contact.terminal(), contact.role()),
        Glossary.sense(contact.sense()));
  }

  static Text of(Harness.Tap tap) {
    return tap.isWatchdog()
        ? RigText.WATCHDOG_OF.of(tap.relay().coil().module())
        : Glossary.terminal(tap.part(), tap.relay().name());
  }
}
