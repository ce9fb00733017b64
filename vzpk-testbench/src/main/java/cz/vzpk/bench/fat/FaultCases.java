package cz.vzpk.bench.fat;

import static cz.vzpk.bench.fat.Script.HAIR;
import static cz.vzpk.bench.fat.Script.REACT;
import static cz.vzpk.bench.fat.Script.RECOVER;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.bench.report.Glossary;
import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Receiver;
import cz.vzpk.core.table.Signal;
import cz.vzpk.core.text.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Each single fault, each post lost altogether, and the barriers. Every case mends what it broke,
 * and lets the repair be seen.
 */
final class FaultCases {
  private static final long TURN = 4_000;

  private final Sheet sheet;
  private final CrossingTable table;
  private final long start;

  FaultCases(Sheet sheet) {
    this.sheet = sheet;
    this.table = sheet.table;
    start = sheet.start;
  }

  void write() {
    table.equipment().posts().forEach(this::post);
    Barriers barriers = table.equipment().barriers();
    if (barriers != null) {
      cycle(barriers);
      barriers.names().forEach(name -> barrier(name, barriers));
    }
    for (Signal signal : table.layout().prejezdniky()) {
      String fault = "fault prejezdnik " + signal.name();
      sheet
          .script(CaseText.PREJEZDNIK.of(signal.name()), "3.6")
          .at(start, fault + " stuck")
          .at(start + 6_000, fault + " ok")
          .stuj(start, start + 6_000)
          .expect(start + RECOVER, start + 6_000 - HAIR, "health failure")
          .done();
    }
    for (Receiver receiver : table.equipment().receivers()) {
      String fault = "fault receiver " + receiver.name();
      sheet
          .script(CaseText.RECEIVER.of(receiver.name()), "3.8")
          .at(0, "radio 5 via " + receiver.name())
          .between(sheet.speechMillis(), start, "aspect volno")
          .at(start, fault + " silent")
          .at(start + 6_000, fault + " ok")
          .expect(start + RECOVER, start + 6_000 - HAIR, "health emergency")
          .between(start + 6_000, start + 9_000, "health ready")
          .done();
    }
    links();
  }

  private void post(Post post) {
    for (int part = 1; part <= post.lampParts(); part++) {
      lamps(post, List.of(part), "emergency", CaseText.LAMP.of(part, post.name()));
    }
    if (post.lampParts() > 1) {
      lamps(post, List.of(1, 2), "failure", CaseText.LAMPS.of(post.name()));
    }
    for (int source = 1; source <= post.soundSources(); source++) {
      source(post, source);
    }
    if (post.stujSound() != Post.StujSound.NEVER) {
      List<String> faults =
          IntStream.rangeClosed(1, post.soundSources())
              .mapToObj(source -> "fault sound " + post.name() + " " + source)
              .toList();
      Script script =
          sheet
              .script(CaseText.NO_SOUND.of(post.name()), "2.28")
              .at(0, "radio 5")
              .at(start, "command UZ")
              .at(start, faults.stream().map(fault -> fault + " broken").toList())
              .at(start + TURN, "command ZUZ")
              .expect(start + RECOVER, start + 2 * TURN - HAIR, "health failure")
              .between(start, start + 2 * TURN, "aspect not volno")
              .at(start + 2 * TURN - HAIR, faults.stream().map(fault -> fault + " ok").toList());
      long end = turns(script, post, start + 2 * TURN);
      script.expect(end, end, "health ready").done();
    }
  }

  private void lamps(Post post, List<Integer> parts, String health, Text title) {
    List<String> faults =
        parts.stream().map(part -> "fault lamp " + post.name() + " " + part).toList();
    long mended = start + 2 * TURN;
    sheet
        .script(title, "2.23 2.24")
        .at(REACT, faults.stream().map(fault -> fault + " broken").toList())
        .at(start, "command UZ")
        .at(start + TURN, "command ZUZ")
        .at(mended - REACT, faults.stream().map(fault -> fault + " ok").toList())
        .at(mended, "command UZ")
        .expect(0, start - HAIR, "health ready")
        .expect(start + 2 * REACT, mended - HAIR, "health " + health)
        .expect(mended + 2 * REACT, mended + TURN, "health ready")
        .done();
  }

  /** Whose turn it is cannot be known from outside, so there are as many turns as sources. */
  private void source(Post post, int source) {
    String fault = "fault sound " + post.name() + " " + source;
    Script script =
        sheet
            .script(CaseText.SOURCE.of(source, post.name()), "2.25 2.26 2.27")
            .at(REACT, fault + " broken");
    long tried = turns(script, post, start);
    long end =
        turns(
            script
                .expect(tried - REACT, tried - REACT, "health emergency")
                .at(tried - HAIR, fault + " ok"),
            post,
            tried);
    script.expect(0, end, "health not failure").expect(end, end, "health ready").done();
  }

  /**
   * Gives each source of a post its turn, expects the post to be heard in each, and gives the end.
   */
  private long turns(Script script, Post post, long from) {
    boolean byVolno = post.stujSound() == Post.StujSound.NEVER;
    long at = from;
    if (byVolno) {
      script.at(at, "radio 5");
      at += sheet.speechMillis() + REACT;
    }
    for (int turn = 0; turn < post.soundSources(); turn++, at += 2 * TURN) {
      long heard = byVolno ? at + TURN : at;
      script
          .at(at, "command UZ")
          .at(at + TURN, "command ZUZ")
          .expect(heard + 2 * REACT, heard + TURN - HAIR, "sound " + post.name() + " not off");
    }
    return at;
  }

  private void cycle(Barriers barriers) {
    long falls = start + Judge.millis(barriers.preWarning());
    long down = start + sheet.closeMillis();
    long opened = down + 5_000;
    long up = opened + sheet.riseMillis();
    sheet
        .script(CaseText.BARRIERS.of(), "2.11")
        .at(start, "command UZ")
        .at(opened, "command ZUZ")
        .expect(0, falls - HAIR, "barriers up")
        .between(falls, down, "barriers lowering")
        .between(down, opened, "barriers down")
        .between(opened, up, "barriers raising")
        .between(start, up, "aspect stuj")
        .over(opened)
        .expect(0, up + REACT, "health ready")
        .time(Text.plain("t_zz"), falls - start, start, "barriers", "lowering")
        .done();
    sheet
        .script(CaseText.CUT_OFF.of(), "2.11 2.22")
        .at(start, "link field down")
        .expect(0, falls - HAIR, "barriers up")
        .expect(down + 2 * REACT, opened, "barriers down")
        .at(opened, "link field up")
        .over(opened + RECOVER)
        .done();
  }

  private void barrier(String name, Barriers barriers) {
    String fault = "fault barrier " + name;
    long late = start + Judge.millis(barriers.preWarning()) + 7_000;
    long down = late + 3_000 + Judge.millis(barriers.loweringTime());
    sheet
        .script(CaseText.NOT_DOWN.of(name), "2.11")
        .at(REACT, fault + " stuck")
        .at(start, "command UZ")
        .at(late + 3_000, fault + " ok")
        .expect(0, late - HAIR, "health ready")
        .between(late, down, "health failure")
        .between(down, down + 3_000, "health ready")
        .done();
    long opened = start + sheet.closeMillis() + 3_000;
    long up = opened + 14_000 + sheet.riseMillis();
    long again = up + 3_000 + sheet.closeMillis() + 3_000;
    sheet
        .script(CaseText.NOT_UP.of(name), "2.11")
        .at(start, "command UZ")
        .at(opened - REACT, fault + " stuck")
        .at(opened, "command ZUZ")
        .at(opened + 14_000, fault + " ok")
        .expect(0, opened + 7_000 - HAIR, "health ready")
        .between(opened + 7_000, opened + 10_000, "health emergency")
        .between(opened + 10_000, up, "health failure")
        .between(start, up, "aspect stuj")
        .at(up + 3_000, "command UZ")
        .at(again, "command ZUZ")
        .between(again + sheet.riseMillis(), again + sheet.riseMillis() + 3_000, "health ready")
        .done();
  }

  private void links() {
    long back = start + 8_000;
    for (String peer : List.of("szz", "field")) {
      sheet
          .script(CaseText.SILENT_LINK.of(Glossary.of(peer)), "2.22")
          .volno(0, start)
          .at(start, "link " + peer + " down")
          .at(back, "link " + peer + " up")
          .between(start + REACT, back, "aspect stuj")
          .between(start + REACT, back, "health failure")
          .expect(back + RECOVER, back + RECOVER + REACT, "health ready")
          .over(back + RECOVER)
          .atMost(CaseText.TIME_SILENCE.of(), 2_000, start, "aspect", "stuj")
          .done();
    }
    sheet
        .script(CaseText.RESTART.of(), "2.22")
        .at(start, "command UZ")
        .at(start + 2_000, "restart")
        .at(back, "command ZUZ")
        .stuj(start, back)
        .expect(back, back, "health ready")
        .done();
    BigDecimal opening = table.basic().openingTime();
    long end = start + (opening == null ? 900_000 : Judge.millis(opening));
    Text title = opening == null ? CaseText.NEVER_OPENS.of() : CaseText.OPENS.of();
    failedInterlocking(sheet.script(title, "3.7 3.19"), start, end).done();
    // The same wait can show the long warning, which spares a witness five minutes.
    long alarm = start + 300_000;
    if (alarm + 5_000 < end) {
      failedInterlocking(sheet.script(CaseText.WITH_ALARM.of(title), "3.7 3.18 3.19"), start, end)
          .expect(0, alarm - Script.HAIR, "long-warning off")
          .between(alarm, end, "long-warning on")
          .time(CaseText.TIME_LONG.of(), 300_000, start, "long-warning", "on")
          .done();
    }
  }

  private Script failedInterlocking(Script script, long start, long end) {
    script
        .at(start, "szz failed")
        .between(start, end, "aspect stuj")
        .between(start, end + 12_000, "health failure")
        .at(end - 30_000, "radio 5");
    if (table.basic().openingTime() != null) {
      script
          .between(end + sheet.riseMillis(), end + 12_000, "aspect idle")
          .time(
              sheet.withBarriers(Text.plain("t_ks")),
              end - start + sheet.riseMillis(),
              start,
              "aspect",
              "idle")
          .sooner(sheet.riseMillis());
    }
    return script;
  }
}
