package cz.vzpk.app.wiring;

import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.modbus.Space;
import cz.vzpk.io.wiring.ModuleTopics;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.tables.source.Spelling;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the plain topics of a wiring file, and sees that no two things share one. */
final class TopicReader {
  private static final String NUMBER = "{n}";
  private static final Pattern KEY =
      Pattern.compile("(input|input-register|coil)( (0|[1-9]\\d{0,4}))?|poll");

  /**
   * Nothing in it means anything to a broker or to an ACL file, and it lies outside the links'
   * topics.
   */
  private static final Pattern TOPIC = Pattern.compile("(?!vzpk/v\\d)[\\p{L}\\d_./:% -]{1,200}");

  private final Map<String, Object> owners = new HashMap<>();

  /** The topic of a terminal that has no contacts. */
  String terminal(Entry entry) {
    return claim(entry, entry.text(), new Object());
  }

  private String claim(Entry entry, String topic, Object owner) {
    if (!TOPIC.matcher(topic).matches()) {
      throw entry.error(
          WiringFileText.WILL_NOT_DO_TOPIC.of(Spelling.quote(topic)),
          WiringFileText.USE_UP_LETTERS_DIGITS.of());
    }
    // The bridge would hear its own orders on a shared topic, and take them for the module's word.
    if (!owners.computeIfAbsent(topic, unused -> owner).equals(owner)) {
      throw entry.error(
          WiringFileText.ANOTHER_TERMINAL_MODULE_DIRECTION.of(Spelling.quote(topic)),
          WiringFileText.GIVE_EACH_OWN.of());
    }
    return topic;
  }

  /** The topics of a module's wired pins. */
  ModuleTopics read(Entry mqtt, List<Pin> wired, Pins pins) {
    Map<String, Entry> members = mqtt.members();
    members.values().stream()
        .filter(member -> !KEY.matcher(member.name()).matches())
        .forEach(member -> member.among(List.of("input", "input-register", "coil", "poll"), mqtt));
    Object published = new Object();
    Object subscribed = new Object();
    Map<Pin, ModuleTopics.Reading> inputs = new LinkedHashMap<>();
    Map<Pin, ModuleTopics.Order> coils = new LinkedHashMap<>();
    Map<List<Object>, Text> meanings = new HashMap<>();
    Map<String, Boolean> bare = new HashMap<>();
    for (Pin pin : wired) {
      Entry entry = entry(mqtt, members, pin, pins);
      if (pin.space() == Space.COIL) {
        Entry.Members keys = entry.with(List.of("topic", "on", "off"));
        ModuleTopics.Order order =
            new ModuleTopics.Order(
                claim(keys.get("topic"), fill(keys.get("topic"), pin), subscribed),
                text(keys, "on", "1", pin),
                text(keys, "off", "0", pin));
        distinct(entry, meanings, List.of(order.topic(), order.on()), WiringFileText.ON.of(pin));
        distinct(entry, meanings, List.of(order.topic(), order.off()), WiringFileText.OFF.of(pin));
        coils.put(pin, order);
      } else {
        ModuleTopics.Reading reading = reading(entry, pin, published);
        distinct(
            entry, meanings, List.of(reading.topic(), reading.field()), Text.plain(pin.toString()));
        if (bare.computeIfAbsent(reading.topic(), unused -> reading.field().isEmpty())
            != reading.field().isEmpty()) {
          throw entry.error(
              WiringFileText.READ_BOTH_BARE_JSON.of(Spelling.quote(reading.topic())),
              WiringFileText.GIVE_EVERY_PIN_FIELD.of());
        }
        inputs.put(pin, reading);
      }
    }
    ModuleTopics.Poll poll = null;
    if (members.containsKey("poll")) {
      Entry.Members keys = members.get("poll").with(List.of("topic", "payload", "every"));
      poll =
          new ModuleTopics.Poll(
              claim(keys.get("topic"), keys.get("topic").text(), subscribed),
              keys.get("payload").text(),
              keys.number("every", 50, 1_000, 200));
      distinct(
          keys.whole(),
          meanings,
          List.of(poll.topic(), poll.payload()),
          WiringFileText.THE_POLL.of());
    }
    return new ModuleTopics(inputs, coils, poll);
  }

  private static Entry entry(Entry mqtt, Map<String, Entry> members, Pin pin, Pins pins) {
    String space = Words.of(pin.space());
    if (pin.space() == Space.HOLDING_REGISTER
        || (pin.space() == Space.COIL && !pins.isDriven(pin))) {
      throw mqtt.error(
          WiringFileText.CANNOT_READ_PLAIN_MQTT.of(pin),
          WiringFileText.WIRE_CONTACT_INPUT_INPUT.of());
    }
    Entry entry = members.getOrDefault(space + " " + pin.address(), members.get(space));
    if (entry == null) {
      throw mqtt.error(
          WiringFileText.WIRED_NO_TOPIC.of(pin),
          WiringFileText.ADD_MQTT.of(space, space, pin.address()));
    }
    return entry;
  }

  private ModuleTopics.Reading reading(Entry entry, Pin pin, Object owner) {
    Entry.Members keys =
        entry.with(
            pin.space().isRegister()
                ? List.of("topic", "field", "scale")
                : List.of("topic", "field", "closed", "open"));
    String field = text(keys, "field", "", pin);
    if (!field.isEmpty() && List.of(field.split("\\.", -1)).contains("")) {
      throw keys.get("field")
          .error(
              WiringFileText.NOT_FIELD.of(Spelling.quote(field)),
              WiringFileText.WRITE_LIKE_INPUT_N.of());
    }
    ModuleTopics.Reading reading =
        new ModuleTopics.Reading(
            claim(keys.get("topic"), fill(keys.get("topic"), pin), owner),
            field.isEmpty() ? List.of() : List.of(field.split("\\.", -1)),
            text(keys, "closed", "1", pin),
            text(keys, "open", "0", pin),
            keys.number("scale", 1, 1_000_000, 1));
    if (reading.closed().equalsIgnoreCase(reading.open())) {
      throw entry.error(
          WiringFileText.CLOSED_OPEN_SAME_PAYLOAD.of(), WiringFileText.GIVE_EACH_OWN.of());
    }
    return reading;
  }

  private static void distinct(
      Entry entry, Map<List<Object>, Text> meanings, List<Object> message, Text meaning) {
    Text other = meanings.putIfAbsent(message, meaning);
    if (other != null) {
      throw entry.error(
          WiringFileText.SAME_MESSAGE_WOULD_STAND.of(other, meaning),
          WiringFileText.PUT_TOPIC_FIELD_PAYLOADS.of(NUMBER));
    }
  }

  private static String text(Entry.Members keys, String key, String usual, Pin pin) {
    return keys.find(key).map(entry -> fill(entry, pin)).orElse(usual);
  }

  private static String fill(Entry entry, Pin pin) {
    return entry.text().replace(NUMBER, Integer.toString(pin.address()));
  }
}
