package cz.vzpk.io.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.scenario.ScenarioReader;
import cz.vzpk.bench.stage.MemoryStore;
import cz.vzpk.io.controller.Controller;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Rejections;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Switchboard;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.link.Wire;
import cz.vzpk.io.log.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the controllers and peers of release 0.1.0 sent each other, in the scenario of each name.
 */
@ParameterizedClass
@ValueSource(strings = {"barriers", "driver", "neighbours", "siding"})
class ReleasedTelegramsTest {
  private static final Path RELEASE = Path.of("src/test/released/0.1.0");

  /** Their values are for people, or are chosen at random. */
  private static final Pattern FREE_TEXT =
      Pattern.compile("causes|interrupted|volno-withheld|faults|withheld .*|text|token");

  private final String name;
  private final List<Sent> telegrams = new ArrayList<>();
  private final Set<String> statusFields = new TreeSet<>();
  private List<Served> crossings;
  private KeyRing keys;

  private record Sent(long millis, String topic, String payload, Telegram telegram) {}

  ReleasedTelegramsTest(String name) {
    this.name = name;
  }

  /** Each payload must pass today's check of its signature, and today's parser. */
  @BeforeEach
  void open() throws IOException, RejectedException {
    Path folder = RELEASE.resolve("telegrams").resolve(name);
    Path scenario = RELEASE.resolve("scenarios").resolve(name + ".scn");
    crossings = new ScenarioReader().readAll(List.of(scenario)).get(0).crossings();
    keys = KeyRing.load(folder.resolve("keys"), crossings);
    for (String line : Files.readAllLines(folder.resolve("telegrams.txt"))) {
      String[] parts = line.split(" ", 3);
      String[] levels = parts[1].split("/");
      Address address = new Address(levels[2], levels[3], levels[4]);
      byte[] payload = parts[2].getBytes(UTF_8);
      if (address.receiver().equals("status")) {
        TelegramJson.readStatus(payload)
            .keySet()
            .forEach(f -> statusFields.add(parts[1] + " " + f));
      } else {
        Telegram telegram = Envelope.open(payload, address, keys.of(address));
        telegrams.add(new Sent(Long.parseLong(parts[0]), parts[1], parts[2], telegram));
      }
    }
  }

  @Test
  void aTelegramThatEchoesOursIsBelieved() {
    assertThat(telegrams)
        .filteredOn(sent -> !sent.telegram().echoSession().isEmpty())
        .isNotEmpty()
        .allSatisfy(
            sent -> {
              Telegram telegram = sent.telegram();
              long session = Long.parseUnsignedLong(telegram.echoSession(), 16);
              Network network =
                  new Network(new Exchange(), new Rejections(Log.NONE), () -> session);
              Link link = new Link(telegram.address().reversed(), telegram.table(), network);
              long now = 0;
              for (long counter = 0; counter < telegram.echoCounter(); counter++) {
                now += Link.CYCLE_MILLIS;
                link.flush(now);
              }
              assertThat(link.receive(telegram, now)).isNotNull();
              assertThat(link.heard(now)).isEqualTo(telegram.state());
            });
  }

  @Test
  void aTelegramIsSentOnItsTopicWithEveryMember() throws RejectedException {
    assertThat(telegrams).isNotEmpty();
    for (Sent sent : telegrams) {
      Address address = sent.telegram().address();
      byte[] today = Envelope.seal(sent.telegram(), keys.of(address));
      assertThat(address.topic()).isEqualTo(sent.topic());
      assertThat(members(new String(today, UTF_8))).containsAll(members(sent.payload()));
      assertThat(Envelope.open(today, address, keys.of(address))).isEqualTo(sent.telegram());
    }
  }

  /** Each member of a payload that is a text or a number, as it is written; not the signature. */
  private static List<String> members(String payload) {
    return Pattern.compile("\"(?!mac\")[^\"]+\":(\"[^\"]*\"|\\d+|[\\[{])")
        .matcher(payload)
        .results()
        .map(member -> member.group())
        .toList();
  }

  /** Times are left out: a rule may change when a thing is said, but not the words for it. */
  @Test
  void toldWhatReleasedPeersToldItAControllerSaysAllThatTheReleasedOneSaid() {
    Exchange exchange = new Exchange();
    Set<String> released = new TreeSet<>(statusFields);
    for (Sent sent : telegrams) {
      if (isFromController(sent.telegram())) {
        released.addAll(fields(sent.telegram()));
      } else {
        exchange.runUntil(sent.millis());
        exchange.repeat(sent.telegram());
      }
    }
    exchange.runUntil(telegrams.get(telegrams.size() - 1).millis() + Link.LEASE_MILLIS);
    // The released ones also told of an emergency at their start, until the radio was heard.
    exchange.silence("radio");
    assertThat(released).anyMatch(field -> field.endsWith("aspect=stuj"));
    assertThat(released.stream().filter(field -> !exchange.said.contains(field)))
        .as("no longer said")
        .isEmpty();
  }

  private boolean isFromController(Telegram telegram) {
    return crossings.stream().anyMatch(each -> each.name().equals(telegram.address().sender()));
  }

  private static List<String> fields(Telegram telegram) {
    List<String> fields = new ArrayList<>();
    String topic = telegram.address().topic();
    telegram.state().forEach((field, value) -> fields.add(topic + " " + entry(field, value)));
    for (Telegram.Note note : telegram.events()) {
      note.fields().forEach((field, value) -> fields.add(topic + " event " + entry(field, value)));
    }
    return fields;
  }

  private static String entry(String field, String value) {
    return FREE_TEXT.matcher(field).matches() ? field : field + "=" + value;
  }

  /** Today's controllers, and links on which the released peers' states and events go out anew. */
  private final class Exchange implements Wire {
    final Set<String> said = new TreeSet<>();

    private final Queue<Telegram> flying = new ArrayDeque<>();
    private final Network network =
        new Network(this, new Rejections(Log.NONE), new SplittableRandom(1));
    private final Map<Address, Link> peers = new LinkedHashMap<>();
    private final Map<Address, Long> lastEvents = new HashMap<>();
    private final Map<Address, String> tokens = new HashMap<>();
    private final Switchboard controllers =
        new Switchboard(
            crossings.stream()
                .map(each -> new Controller(each, new MemoryStore(), Journal.NONE, network, 0))
                .toList());
    private long now;

    void repeat(Telegram telegram) {
      Address address = telegram.address();
      Link link = peers.computeIfAbsent(address, to -> new Link(to, telegram.table(), network));
      link.say(telegram.state());
      for (Telegram.Note note : telegram.events()) {
        if (note.id() > lastEvents.getOrDefault(address, 0L)) {
          lastEvents.put(address, note.id());
          Map<String, String> fields = new HashMap<>(note.fields());
          if (!note.get("token").isEmpty()) {
            fields.put("token", tokens.getOrDefault(address, ""));
          }
          link.post(fields, false, now);
        }
      }
    }

    void silence(String peer) {
      peers.keySet().removeIf(address -> address.sender().equals(peer));
      runUntil(now + 2 * Link.LEASE_MILLIS);
    }

    void runUntil(long millis) {
      for (settle(); now < millis; settle()) {
        now = Math.min(now + 10, millis);
      }
    }

    private void settle() {
      do {
        for (Telegram telegram = flying.poll(); telegram != null; telegram = flying.poll()) {
          Link peer = peers.get(telegram.address().reversed());
          if (!controllers.deliver(telegram, now) && peer != null) {
            peer.receive(telegram, now);
          }
        }
        controllers.advance(now);
        peers.values().forEach(link -> link.flush(now));
      } while (!flying.isEmpty());
    }

    @Override
    public void send(Telegram telegram) {
      flying.add(telegram);
      if (isFromController(telegram)) {
        said.addAll(fields(telegram));
        telegram.events().stream()
            .filter(note -> !note.get("token").isEmpty())
            .forEach(note -> tokens.put(telegram.address().reversed(), note.get("token")));
      }
    }

    @Override
    public void status(Address address, Map<String, String> status) {
      status.keySet().forEach(field -> said.add(address.topic() + " " + field));
    }
  }
}
