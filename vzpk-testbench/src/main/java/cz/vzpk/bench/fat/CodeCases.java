package cz.vzpk.bench.fat;

import static cz.vzpk.bench.fat.Script.HAIR;
import static cz.vzpk.bench.fat.Script.REACT;
import static cz.vzpk.bench.fat.Script.RECOVER;
import static java.util.Objects.requireNonNull;

import cz.vzpk.bench.judge.Judge;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.neighbours.CodedStretch;
import cz.vzpk.tables.neighbours.MainAspect;
import java.math.BigDecimal;
import java.util.List;

/** The cab code before one main signal, and that the crossing leaves it alone. */
final class CodeCases {
  /** TS 1/2012-Z 5.2. */
  private static final long DUE = 2_000;

  /** TS 1/2012-Z 5.8. */
  private static final long GAP = 5_000;

  private static final long ENTERS = 2_000;

  private final Sheet sheet;
  private final CodedStretch stretch;
  private final String signal;
  private final String last;

  CodeCases(Sheet sheet, CodedStretch stretch) {
    this.sheet = sheet;
    this.stretch = stretch;
    signal = stretch.signal().name();
    last = stretch.parts().get(stretch.parts().size() - 1).section();
  }

  void write() {
    byAspect();
    crossingFails();
    lockOut();
    if (stretch.parts().size() > 1) {
      firstTrainOnly();
    }
    stretch.parts().stream()
        .filter(part -> part.role() != CodedStretch.Role.MAIN)
        .forEach(this::beforeDistant);
  }

  private Script script(Text what, String covers, String section) {
    return sheet
        .script(CaseText.CODE.of(signal, what), covers)
        .at(REACT, "announce " + signal)
        .at(ENTERS, "section " + section + " occupied");
  }

  private String code(MainAspect aspect) {
    return "code " + last + " " + Words.of(requireNonNull(stretch.codes().get(aspect)));
  }

  private void byAspect() {
    long at = ENTERS + DUE + REACT;
    Script script =
        script(CaseText.CODE_FOLLOWS.of(), "LS-3.1 LS-5.2", last)
            .expect(0, ENTERS - HAIR, "code " + last + " off")
            .expect(ENTERS + DUE, at - HAIR, code(MainAspect.STOP))
            .at(at, Sheet.set(stretch.signal(), "proceed"));
    for (MainAspect aspect :
        List.of(
            MainAspect.RESTRICTED,
            MainAspect.CAUTION,
            MainAspect.EXPECT_RESTRICTED,
            MainAspect.CLEAR)) {
      script
          .at(at, "shows " + signal + " " + Words.of(aspect))
          .between(at, at + 2 * REACT, code(aspect));
      at += 2 * REACT;
    }
    script
        .at(at, Sheet.set(stretch.signal(), "unknown"))
        .between(at, at + 2 * REACT, code(MainAspect.DARK))
        .done();
  }

  private void crossingFails() {
    long fails = ENTERS + DUE;
    long back = fails + 2 * RECOVER;
    script(CaseText.CODE_STAYS.of(), "LS-3.6", last)
        .at(fails, "link field down")
        .expect(fails + RECOVER, back - HAIR, "health failure")
        .expect(fails, back + RECOVER, code(MainAspect.STOP))
        .at(back, "link field up")
        .done();
  }

  private void lockOut() {
    long first = ENTERS + DUE + REACT;
    long second = first + GAP + DUE + REACT;
    long back = second + GAP + REACT / 2;
    long next = back + DUE + 2 * REACT;
    String section = "section " + last;
    script(CaseText.CODE_SHUNT.of(), "LS-5.8", last)
        .at(first, section + " free")
        .at(first + GAP - REACT / 2, section + " occupied")
        .expect(first + GAP + DUE, second - HAIR, code(MainAspect.STOP))
        .at(second, section + " free")
        .at(back, section + " occupied")
        .between(second, next, "code " + last + " off")
        .at(next, "block-condition " + signal)
        .expect(next + DUE, next + DUE, code(MainAspect.STOP))
        .done();
  }

  private void firstTrainOnly() {
    String behind = stretch.parts().get(stretch.parts().size() - 2).section();
    long follows = ENTERS + DUE + REACT;
    script(CaseText.CODE_FIRST.of(), "LS-5.4", last)
        .at(follows, "announce " + signal, "section " + behind + " occupied")
        .expect(follows, follows + 2 * DUE, "code " + behind + " off")
        .expect(follows, follows + 2 * DUE, code(MainAspect.STOP))
        .done();
  }

  private void beforeDistant(CodedStretch.Part part) {
    boolean green = part.role() == CodedStretch.Role.GREEN;
    BigDecimal after = stretch.startAfter();
    long due =
        green || after == null ? ENTERS + DUE : Math.max(ENTERS, REACT + Judge.millis(after)) + DUE;
    String code = "code " + part.section() + " ";
    script(
            (green ? CaseText.CODE_GREEN : CaseText.CODE_DISTANT).of(part.section()),
            green ? "LS-3.4 LS-5.7" : "LS-3.2 LS-3.3 LS-5.6",
            part.section())
        .expect(due, due + REACT - HAIR, code + (green ? "green" : "yellow"))
        .at(due + REACT, Sheet.set(stretch.signal(), "proceed"), "shows " + signal + " caution")
        .between(due + REACT, due + 3 * REACT, code + "green")
        .at(due + 3 * REACT, "shows " + signal + " restricted")
        .between(due + 3 * REACT, due + 5 * REACT, code + (green ? "green" : "yellow"))
        .done();
  }
}
