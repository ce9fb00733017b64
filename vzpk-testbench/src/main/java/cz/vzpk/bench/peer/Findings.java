package cz.vzpk.bench.peer;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.log.Log;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** Which rules a peer has been seen to keep, and how it first broke each of the others. */
public final class Findings {
  private final Set<PeerRule> tried = EnumSet.noneOf(PeerRule.class);
  private final Map<PeerRule, Text> breaches = new EnumMap<>(PeerRule.class);

  Findings() {}

  void expect(PeerRule rule, boolean holds, Text otherwise) {
    tried.add(rule);
    if (!holds) {
      breaches.putIfAbsent(rule, Log.harmless(otherwise, 400));
    }
  }

  /** Whether anything happened by which a rule could be judged. */
  public boolean wasTried(PeerRule rule) {
    return tried.contains(rule);
  }

  /** What was seen of each rule that was broken. */
  public Map<PeerRule, Text> breaches() {
    return Collections.unmodifiableMap(breaches);
  }
}
