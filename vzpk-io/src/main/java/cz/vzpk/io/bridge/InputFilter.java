package cz.vzpk.io.bridge;

import cz.vzpk.io.wiring.Input;
import cz.vzpk.io.wiring.Sense;
import cz.vzpk.io.wiring.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes one value of an input's contacts. A value is given up at once, and a new one believed only
 * after a wait.
 */
final class InputFilter {
  private static final String DISAGREE = "";

  private final Input input;
  private final Terminal.Kind kind;
  private String value = Terminal.UNKNOWN;
  private @Nullable String seen;
  private long sinceMillis;
  private boolean discrepant;

  InputFilter(Input input) {
    this.input = input;
    kind = input.terminal().kind();
  }

  String value() {
    return value;
  }

  /** Whether its contacts have disagreed for the discrepancy time. */
  boolean isDiscrepant() {
    return discrepant;
  }

  void forget() {
    value = Terminal.UNKNOWN;
    seen = null;
    discrepant = false;
  }

  void take(Scan scan) {
    String now = decode(scan);
    if (!now.equals(seen)) {
      seen = now;
      sinceMillis = scan.atMillis();
    }
    long stood = scan.atMillis() - sinceMillis;
    boolean disagree = now.equals(DISAGREE);
    discrepant = disagree && stood >= input.discrepancyMillis();
    if (discrepant) {
      value = Terminal.UNKNOWN;
    } else if (Terminal.OVERRULING.contains(now)
        || (!disagree && stood >= input.debounceMillis())) {
      value = now;
    } else if (kind == Terminal.Kind.SECTION) {
      // While its relay changes over, a section stays as it was. Unknown would cost every train its
      // delay, and an occupation that no contact shows would give a broken wire one (S3, S5).
      value = now.equals(kind.unproven()) ? now : value;
    } else if (!value.equals(Terminal.UNKNOWN) && !Terminal.OVERRULING.contains(value)) {
      // Calling-on and an emergency route only restrict, so they come at once and go late.
      value = kind.unproven();
    }
  }

  private String decode(Scan scan) {
    List<String> closed = new ArrayList<>(2);
    for (Map.Entry<String, Sense> contact : input.contacts().entrySet()) {
      if (scan.isClosed(contact.getValue())) {
        if (Terminal.OVERRULING.contains(contact.getKey())) {
          return contact.getKey();
        }
        closed.add(contact.getKey());
      }
    }
    if (closed.isEmpty()) {
      boolean antivalent =
          kind == Terminal.Kind.STATE
              || ((kind == Terminal.Kind.SECTION || kind == Terminal.Kind.BUTTON)
                  && input.contacts().size() > 1);
      return antivalent ? DISAGREE : kind.unproven();
    }
    if (kind == Terminal.Kind.KEYS) {
      return String.join(" ", closed);
    }
    return closed.size() == 1 ? closed.get(0) : DISAGREE;
  }
}
