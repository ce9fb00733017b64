package cz.vzpk.io.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Text;
import java.util.HexFormat;
import java.util.List;

/** One direction of a link. */
public record Address(String station, String sender, String receiver) implements Spoken {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  /** From a crossing's controller to one of its peers. */
  public static Address to(Source peer, CrossingTable table) {
    return new Address(
        table.station(),
        table.crossing(),
        peer == Source.FIELD ? "field-" + table.crossing() : Words.of(peer));
  }

  /** The peers that a crossing's controller has links to, the field first. */
  public static List<Source> peers(CrossingTable table) {
    return table.announcements() == null
        ? List.of(Source.FIELD, Source.SZZ, Source.RADIO, Source.PANEL)
        : List.of(Source.FIELD, Source.SZZ, Source.RADIO, Source.PANEL, Source.INFO);
  }

  /** Where a crossing's plain status is published. */
  public static Address status(CrossingTable table) {
    return new Address(table.station(), table.crossing(), "status");
  }

  /** The other direction. */
  public Address reversed() {
    return new Address(station, receiver, sender);
  }

  /** Its MQTT topic. */
  public String topic() {
    return "vzpk/v1/" + escape(station) + "/" + escape(sender) + "/" + escape(receiver);
  }

  /**
   * A name as one level of a topic or one file name: each UTF-8 byte but a letter, digit, - or _
   * becomes %XX.
   */
  public static String escape(String name) {
    StringBuilder escaped = new StringBuilder();
    for (byte b : name.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || b == '-' || b == '_')) {
        escaped.append((char) b);
      } else {
        escaped.append('%').append(HEX.toHexDigits(b));
      }
    }
    return escaped.toString();
  }

  @Override
  public Text spoken() {
    return LinkText.FROM_TO.of(sender, receiver);
  }

  @Override
  public String toString() {
    return spoken().toString();
  }
}
