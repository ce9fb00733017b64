package cz.vzpk.bench.stage;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.rig.Rest;
import cz.vzpk.bench.rig.SimulatedEquipment;
import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.Logic;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Aspect;
import cz.vzpk.core.output.Change;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.controller.Controller;
import cz.vzpk.io.controller.Journal;
import cz.vzpk.io.controller.Reply;
import cz.vzpk.io.controller.Request;
import cz.vzpk.io.field.FieldNode;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Link;
import cz.vzpk.io.link.Network;
import cz.vzpk.io.link.Participant;
import cz.vzpk.io.link.Peer;
import cz.vzpk.io.link.Rejections;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.link.Switchboard;
import cz.vzpk.io.link.Telegram;
import cz.vzpk.io.link.Wire;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.store.StateStore;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One controller, with hand-driven peers and a disk in the test's hands. */
class ControllerTest {
  private final Served served = Examples.served("borek-vzpk2");
  private final Queue<Telegram> flying = new ArrayDeque<>();
  private final Map<Source, Link> links = new EnumMap<>(Source.class);
  private final List<Reply> replies = new ArrayList<>();
  private final List<Change> changes = new ArrayList<>();
  private final SimulatedEquipment equipment = new SimulatedEquipment(served.table());
  private final Disk disk = new Disk();
  private Map<String, String> status = Map.of();
  private Switchboard board;
  private long now;

  private static final class Disk implements StateStore {
    final List<String> records = new ArrayList<>();
    Stored stored = new Stored(Map.of(), Text.NONE);
    boolean stalled;
    long saved;
    long durable;

    @Override
    public Stored load() {
      return stored;
    }

    @Override
    public void save(long version, SortedMap<String, String> facts) {
      saved = version;
    }

    @Override
    public long durableVersion() {
      durable = stalled ? durable : saved;
      return durable;
    }

    @Override
    public void record(String line) {
      records.add(line);
    }
  }

  private void start(Function<Crossing, Logic> logic) {
    Network network =
        new Network(
            new Wire() {
              @Override
              public void send(Telegram telegram) {
                flying.add(telegram);
              }

              @Override
              public void status(Address address, Map<String, String> latest) {
                status = latest;
              }
            },
            new Rejections(Log.NONE),
            new SplittableRandom(3));
    Journal journal =
        new Journal() {
          @Override
          public void changed(Change change, long nowMillis) {
            changes.add(change);
          }
        };
    List<Participant> all =
        new ArrayList<>(
            List.of(
                new Controller(served, logic, disk, journal, network, 0),
                new FieldNode(served, equipment, network, 0)));
    for (Source source : List.of(Source.SZZ, Source.PANEL, Source.RADIO)) {
      Peer peer =
          new Peer(
              source,
              List.of(served),
              network,
              new Peer.Behaviour() {
                @Override
                public void event(String crossing, Telegram.Note note, long nowMillis) {
                  Reply.read(note).ifPresent(replies::add);
                }

                @Override
                public long advance(Map<String, Link> own, long nowMillis) {
                  return Long.MAX_VALUE;
                }
              });
      links.put(source, peer.link(served.name()));
      all.add(peer);
    }
    board = new Switchboard(all);
    links.get(Source.RADIO).say(Map.of("receiver R1", "ok"));
    report(Map.of());
  }

  private void start() {
    start(crossing -> crossing);
  }

  private void run(long millis) {
    for (long end = now + millis; now < end; now += 50) {
      board.wakeAll();
      board.advance(now);
      while (!flying.isEmpty()) {
        board.deliver(flying.remove(), now);
      }
    }
  }

  private void report(Map<String, String> differences) {
    Map<String, String> report = Rest.report(served.table());
    report.putAll(differences);
    report.values().removeIf(String::isEmpty);
    links.get(Source.SZZ).say(report);
    run(500);
  }

  private Reply ask(Source source, String text, String operator, String token) {
    replies.clear();
    links.get(source).post(new Request(source, text, operator, token).write(), false, now);
    run(100);
    return replies.isEmpty() ? null : replies.get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "FREE", "vacant"})
  void anInputThatIsMissingOrMeansNothingIsUnknown(String value) {
    start();
    assertThat(equipment.aspect()).isEqualTo(Aspect.IDLE);
    report(Map.of("section B2I", value));
    assertThat(equipment.aspect()).isEqualTo(Aspect.STUJ);
    assertThat(status.get("causes")).contains("B2I");
  }

  @Test
  void aPeerCannotReportAnotherPeersInputsOrEvents() {
    start();
    links.get(Source.RADIO).say(Map.of("receiver R1", "ok", "section B2I", "occupied"));
    assertThat(ask(Source.RADIO, "command UZ", "", "").text())
        .contains("not taken from the link to radio");
    assertThat(ask(Source.PANEL, "radio 5", "", "").kind()).isEqualTo(Reply.Kind.REFUSED);
    assertThat(ask(Source.PANEL, "command NUP 9", "", "").text()).contains("no such track");
    assertThat(equipment.aspect()).isEqualTo(Aspect.IDLE);
  }

  @Test
  @Tag("clause-3.6")
  void aDocumentedCommandIsShownConfirmedNamedAndCounted() {
    start();
    report(Map.of("section B2I", "occupied"));
    assertThat(ask(Source.SZZ, "command NOT", "", "").text()).contains("operator's name");
    Reply offer = ask(Source.SZZ, "command NOT", "post 1", "");
    assertThat(offer.kind()).isEqualTo(Reply.Kind.CONFIRM);
    assertThat(offer.text()).contains("Overridden: section B2I is occupied");
    assertThat(ask(Source.SZZ, "command NOT", "post 2", offer.token()).kind())
        .isEqualTo(Reply.Kind.CONFIRM);
    assertThat(ask(Source.SZZ, "command VOP> 2", "post 1", offer.token()).kind())
        .isEqualTo(Reply.Kind.CONFIRM);
    assertThat(equipment.aspect()).isEqualTo(Aspect.STUJ);
    assertThat(disk.records).isEmpty();

    assertThat(ask(Source.SZZ, "command NOT", "post 1", offer.token()).text())
        .isEqualTo("documented as number 1");
    assertThat(equipment.aspect()).isEqualTo(Aspect.IDLE);
    assertThat(disk.records).singleElement().asString().startsWith("1\tpost 1\tcommand NOT\t");
    assertThat(ask(Source.SZZ, "command NOT", "post 1", offer.token()).kind())
        .isEqualTo(Reply.Kind.CONFIRM);
  }

  @Test
  void aConfirmationLapsesWhenItWouldOverrideMoreOrAfterAMinute() {
    start();
    Reply offer = ask(Source.PANEL, "command NOT", "post 1", "");
    report(Map.of("section B4I", "occupied"));
    Reply again = ask(Source.PANEL, "command NOT", "post 1", offer.token());
    assertThat(again.text()).contains("B4I");
    run(60_000);
    assertThat(ask(Source.PANEL, "command NOT", "post 1", again.token()).kind())
        .isEqualTo(Reply.Kind.CONFIRM);
    assertThat(equipment.aspect()).isEqualTo(Aspect.STUJ);
  }

  @Test
  void stujWaitsForNoDiskButItsEndAndTheAnswerDo() {
    start();
    disk.stalled = true;
    assertThat(ask(Source.PANEL, "command UZ", "", "")).isNull();
    assertThat(equipment.aspect()).isEqualTo(Aspect.STUJ);
    ask(Source.PANEL, "command ZUZ", "", "");
    report(Map.of("route Lc2-2aK", "locked"));
    assertThat(equipment.aspect()).isEqualTo(Aspect.STUJ);
    assertThat(status).containsEntry("permit Lc2-2aK", "off").containsEntry("health", "ready");
    run(1_500);
    assertThat(status).containsEntry("health", "failure");
    assertThat(replies).isEmpty();

    disk.stalled = false;
    run(100);
    assertThat(replies)
        .extracting(Reply::kind)
        .containsExactly(Reply.Kind.ACCEPTED, Reply.Kind.ACCEPTED);
    assertThat(equipment.aspect()).isEqualTo(Aspect.IDLE);
    assertThat(status).containsEntry("permit Lc2-2aK", "on").containsEntry("health", "ready");
  }

  @ParameterizedTest
  @CsvSource({
    "operator, '', its checksum is wrong",
    "movement renamed, armed demand, ''",
    "operator, later-word, ''",
    "calling-on PN-S-4K, phase=later, ''"
  })
  void aStateThatIsDamagedOrFitsNothingGivesStujUntilZuz(String name, String words, String damage) {
    disk.stored =
        new StateStore.Stored(words.isEmpty() ? Map.of() : Map.of(name, words), Text.plain(damage));
    start();
    ask(Source.RADIO, "radio 5", "", "");
    assertThat(equipment.aspect()).isEqualTo(Aspect.STUJ);
    assertThat(status).containsEntry("health", "emergency");
    ask(Source.PANEL, "command ZUZ", "", "");
    assertThat(equipment.aspect()).isEqualTo(Aspect.IDLE);
    assertThat(status.get("volno-withheld")).contains("calling-on");
  }

  @Test
  void logicThatThrowsIsNeverObeyedAgainAndSaysWhy() {
    start(
        crossing ->
            (state, inputs, event, at) -> {
              if (event != null) {
                throw new IllegalStateException("planted");
              }
              return crossing.step(state, inputs, null, at);
            });
    report(Map.of("route Lc2-2aK", "locked"));
    assertThat(status).containsEntry("permit Lc2-2aK", "on");
    ask(Source.RADIO, "radio 5", "", "");
    report(Map.of());
    assertThat(ask(Source.PANEL, "command NOT", "post 1", "").kind()).isEqualTo(Reply.Kind.REFUSED);
    assertThat(equipment.aspect()).isEqualTo(Aspect.STUJ);
    assertThat(status).containsEntry("permit Lc2-2aK", "off").containsEntry("health", "failure");
    assertThat(status.get("causes")).contains("planted");
  }

  @Test
  void everyChangeOfAnOutputCarriesAReason() {
    start();
    ask(Source.RADIO, "radio 5", "", "");
    report(Map.of("route Lc2-2aK", "locked", "section 2K", "occupied"));
    run(301_000);
    report(Map.of());
    assertThat(changes)
        .extracting(change -> change.output() + " " + change.value())
        .contains(
            "aspect volno",
            "aspect stuj",
            "aspect idle",
            "health ready",
            "permit Lc2-2aK on",
            "permit Lc2-2aK off",
            "long-warning on",
            "long-warning off");
    assertThat(changes)
        .allSatisfy(change -> assertThat(change.because()).as(change.output()).isNotBlank());
  }

  @Test
  @Tag("clause-3.6")
  @Tag("clause-5.3")
  @Tag("clause-5.4")
  @Tag("clause-B.2")
  void anOperatorIsToldEverythingUnderLiAndOnlyTheAlarmsUnderL() {
    start();
    ask(Source.PANEL, "command UZ", "", "");
    ask(Source.PANEL, "command DEPART 4 even", "", "");
    for (Source operator : List.of(Source.SZZ, Source.PANEL)) {
      assertThat(links.get(operator).heard(now))
          .containsAllEntriesOf(
              Map.of(
                  "aspect",
                  "stuj",
                  "light-proven",
                  "yes",
                  "uz",
                  "on",
                  "not",
                  "off",
                  "vop 2",
                  "off",
                  "depart 4 even",
                  "on",
                  "depart 4 odd",
                  "off",
                  "long-warning",
                  "off"));
    }
    Stage loop = new VirtualStage(List.of(Examples.served("dubina-vzpk")));
    loop.runUntil(1_000);
    assertThat(loop.rig().panel().heard("VZPK", 1_000))
        .containsKeys("health", "long-warning", "info", "permit X79-1K")
        .doesNotContainKeys("aspect", "causes");
  }
}
