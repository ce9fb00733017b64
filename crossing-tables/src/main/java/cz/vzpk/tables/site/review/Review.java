package cz.vzpk.tables.site.review;

import cz.vzpk.core.table.Direction;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.site.model.Entry;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Part;
import cz.vzpk.tables.site.model.Shape;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.site.model.Span;
import cz.vzpk.tables.site.model.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gathers what the rules say of one site. */
public final class Review {
  private static final int MOST_NAMED = 3;

  private final Set<Remark> remarks = new LinkedHashSet<>();
  private final Map<Lack, Set<Part>> lacks = new LinkedHashMap<>();

  private final Set<Gap> gaps = new LinkedHashSet<>();

  private record Lack(Rule rule, String key) {}

  /** A piece of track that lacks its code. */
  public record Gap(Span span, Direction direction, Remark.Level level) {}

  /** A finding whose place is a piece of track, and not the part that it is listed under. */
  public void gap(Gap gap, Rule rule, Part part, Text cause) {
    gaps.add(gap);
    remarks.add(new Remark(gap.level(), rule, part.entry(), cause, rule.remedy(), true));
  }

  public List<Gap> gaps() {
    return List.copyOf(gaps);
  }

  public void error(Rule rule, Part part, Text cause) {
    add(Remark.Level.ERROR, rule, part, cause, rule.remedy());
  }

  public void warning(Rule rule, Part part, Text cause) {
    add(Remark.Level.WARNING, rule, part, cause, rule.remedy());
  }

  public void note(Rule rule, Part part, Text cause) {
    add(Remark.Level.NOTE, rule, part, cause, Text.NONE);
  }

  public void add(Remark.Level level, Rule rule, Part part, Text cause, Text remedy) {
    remarks.add(new Remark(level, rule, part.entry(), cause, remedy));
  }

  public void undecided(Rule rule, Part part, Text cause, Text remedy) {
    add(Remark.Level.UNDECIDED, rule, part, cause, remedy);
  }

  /** A rule needs something that lies beyond the site's edge. */
  public void beyondEdge(Rule rule, Part part, Text what) {
    undecided(rule, part, ReviewText.SITE_ENDS_SHORT.of(what), ReviewText.LENGTHEN_SITE.of());
  }

  /** A value that a rule needs. If the file lacks it, the rule is reported as undecided. */
  public <T> Optional<T> need(Rule rule, Part part, Key<T> key) {
    return need(rule, part, key, part.find(key));
  }

  public <T> Optional<T> need(Rule rule, Part part, Key<T> key, Optional<T> value) {
    if (value.isEmpty()) {
      lack(rule, part, key.name());
    }
    return value;
  }

  /** A list that a rule needs, even if only to learn that it is empty. */
  public List<Entry> need(Rule rule, Site site, Shape shape) {
    if (!site.states(shape)) {
      lack(rule, site, shape.key());
    }
    return site.entries(shape);
  }

  private void lack(Rule rule, Part part, String key) {
    lacks
        .computeIfAbsent(new Lack(rule, key), lack -> new LinkedHashSet<>())
        .add(part instanceof Site ? part.entry() : part);
  }

  /** A fact that must be true. */
  public void insist(Rule rule, Part part, Key<Boolean> key, Text otherwise) {
    if (!need(rule, part, key).orElse(true)) {
      error(rule, part, otherwise);
    }
  }

  /** A departure that is an error unless the part records these consents. */
  public void unlessAgreed(Rule rule, Part part, Text cause, Terms.Consent... consents) {
    allow(rule, part, cause, false, List.of(consents));
  }

  /** A departure that is an error unless the part records a justification, and these consents. */
  public void unlessJustified(Rule rule, Part part, Text cause, Terms.Consent... consents) {
    allow(rule, part, cause, true, List.of(consents));
  }

  private void allow(
      Rule rule, Part part, Text cause, boolean justified, List<Terms.Consent> consents) {
    List<Text> grounds = new ArrayList<>();
    if (justified) {
      grounds.add(ReviewText.A_JUSTIFICATION.of());
    }
    if (!consents.isEmpty()) {
      grounds.add(
          ReviewText.THE_CONSENT_OF.of(
              consents.stream()
                  .map(Terms.Consent::name)
                  .collect(Text.joining(ReviewText.AND.of()))));
    }
    Text text = Text.join(ReviewText.AND.of(), grounds);
    if ((!justified || part.find(Key.JUSTIFICATION).isPresent())
        && part.find(Key.CONSENT).orElse(List.of()).containsAll(consents)) {
      note(rule, part, ReviewText.WHICH_RESTS_ON.of(cause, text));
    } else {
      add(
          Remark.Level.ERROR,
          rule,
          part,
          ReviewText.WITHOUT.of(cause, text),
          ReviewText.OR_RECORD_THAT.of(rule.remedy()));
    }
  }

  /** All remarks, the gravest first, and then in the order of the file. */
  public List<Remark> remarks() {
    List<Remark> all = new ArrayList<>(remarks);
    lacks.forEach(
        (lack, parts) ->
            all.add(
                new Remark(
                    Remark.Level.UNDECIDED,
                    lack.rule(),
                    parts.iterator().next().entry(),
                    ReviewText.NOT_GIVEN.of(
                        lack.key(),
                        parts.stream().limit(MOST_NAMED).collect(Text.joining(", ")),
                        parts.size() > MOST_NAMED
                            ? ReviewText.AND_MORE.of(parts.size() - MOST_NAMED)
                            : ""),
                    ReviewText.ADD_IT.of())));
    all.sort(Comparator.comparing(Remark::level).thenComparingInt(Remark::line));
    return List.copyOf(all);
  }
}
