package cz.vzpk.app.wiring;

import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.modbus.Space;
import cz.vzpk.io.wiring.Pin;
import cz.vzpk.io.wiring.Sense;
import cz.vzpk.tables.source.Spelling;
import cz.vzpk.tables.source.Typing;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Reads contacts and coils, and sees that no two share a pin. */
final class Pins {
  private static final int LAST = 65_535;
  private static final int WHOLE = -1;
  private static final Text FORMS = WiringFileText.WRITE_LIKE_POSTS_INPUT.of();

  private final Set<String> modules;
  private final Map<Pin, Map<Integer, Text>> users = new HashMap<>();

  private final Set<Pin> driven = new HashSet<>();

  Pins(Set<String> modules) {
    this.modules = modules;
  }

  /** The pins of a module that have been wired so far. */
  List<Pin> of(String module) {
    return users.keySet().stream()
        .filter(pin -> pin.module().equals(module))
        .sorted(Comparator.comparing(Pin::space).thenComparingInt(Pin::address))
        .toList();
  }

  /** Whether it is wired as an output. */
  boolean isDriven(Pin pin) {
    return driven.contains(pin);
  }

  Pin coil(Entry entry, String user) {
    List<String> words = words(entry);
    if (words.get(0).equals("not")) {
      throw entry.error(
          WiringFileText.OUTPUT_CANNOT_INVERTED_DEAD.of(),
          WiringFileText.WIRE_SO_PERMITS_WHILE.of());
    }
    if (words.size() != 3 || !words.get(1).equals("coil")) {
      throw entry.error(
          WiringFileText.NOT_COIL.of(Spelling.quote(entry.text())),
          WiringFileText.WRITE_LIKE_POSTS_COIL.of());
    }
    Pin coil = claim(entry, pin(entry, words), WHOLE, Text.plain(user));
    driven.add(coil);
    return coil;
  }

  Sense sense(Entry entry, Text user) {
    List<String> all = words(entry);
    boolean inverted = all.get(0).equals("not");
    List<String> words = all.subList(inverted ? 1 : 0, all.size());
    if (words.size() >= 3) {
      Pin pin = pin(entry, words);
      List<String> rest = words.subList(3, words.size());
      boolean register = pin.space().isRegister();
      if (!register && rest.isEmpty()) {
        return new Sense(claim(entry, pin, WHOLE, user), WHOLE, 1, 1, inverted);
      }
      if (register && rest.size() == 2 && rest.get(0).equals("bit")) {
        int bit = entry.number(WiringFileText.A_BIT.of(), rest.get(1), 0, 15);
        return new Sense(claim(entry, pin, bit, user), bit, 1, 1, inverted);
      }
      if (register && rest.size() == 4 && rest.get(0).equals("from") && rest.get(2).equals("to")) {
        // From 1, because a dead transducer reads 0.
        int least = entry.number(WiringFileText.LOWER_THRESHOLD.of(), rest.get(1), 1, LAST);
        return new Sense(
            claim(entry, pin, WHOLE, user),
            WHOLE,
            least,
            entry.number(WiringFileText.UPPER_THRESHOLD.of(), rest.get(3), least, LAST),
            inverted);
      }
    }
    throw entry.error(WiringFileText.NOT_CONTACT.of(Spelling.quote(entry.text())), FORMS);
  }

  private static List<String> words(Entry entry) {
    return List.of(Typing.hyphens(entry.text()).split(" ", -1));
  }

  private Pin pin(Entry entry, List<String> words) {
    if (!modules.contains(words.get(0))) {
      throw entry.error(
          WiringFileText.THERE_NO_MODULE.of(Spelling.quote(words.get(0))),
          modules.isEmpty()
              ? WiringFileText.ADD_MODULES.of()
              : Spelling.suggestText(words.get(0), modules));
    }
    Space space =
        Words.parse(Space.class, words.get(1))
            .orElseThrow(
                () ->
                    entry.error(
                        WiringFileText.MODULE_NO.of(Spelling.quote(words.get(1))),
                        Spelling.suggestText(words.get(1), Words.all(Space.class))));
    return new Pin(
        words.get(0), space, entry.number(WiringFileText.AN_ADDRESS.of(), words.get(2), 0, LAST));
  }

  private Pin claim(Entry entry, Pin pin, int bit, Text user) {
    Map<Integer, Text> bits = users.computeIfAbsent(pin, unused -> new TreeMap<>());
    bits.forEach(
        (taken, other) -> {
          if (bit == WHOLE || taken == WHOLE || taken == bit) {
            throw entry.error(
                WiringFileText.ALREADY_WIRED.of(pin, other), WiringFileText.GIVE_PIN_OWN.of(user));
          }
        });
    bits.put(bit, user);
    return pin;
  }
}
