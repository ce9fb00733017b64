package cz.vzpk.tables.read;

import cz.vzpk.core.table.Announcements;
import cz.vzpk.core.table.Basic;
import cz.vzpk.core.table.Condition;
import cz.vzpk.core.table.Cover;
import cz.vzpk.core.table.CrossingKind;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Equipment;
import cz.vzpk.core.table.Layout;
import cz.vzpk.core.table.Movement;
import cz.vzpk.core.table.Remarks;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.SectionRule;
import cz.vzpk.core.table.Track;
import cz.vzpk.tables.figures.Formulas;
import cz.vzpk.tables.neighbours.Neighbours;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Spelling;
import cz.vzpk.tables.yaml.Fields;
import cz.vzpk.tables.yaml.Findings;
import cz.vzpk.tables.yaml.Value;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a parsed document into the table model. */
public final class TableReader {
  private static final int FORMAT = 1;
  private static final int MOST_NOTES = 50;
  private static final Pattern KIND = Pattern.compile("(?:VZPK)?([RAK])(Z?)(LI|L)");
  private static final Pattern NAME_OF_A_PEER =
      Pattern.compile("szz|radio|panel|info|status|field-.*");

  private final Findings findings;
  private final LayoutReader names;

  public TableReader(Findings findings) {
    this.findings = findings;
    this.names = new LayoutReader(findings);
  }

  public CrossingTable read(Node document) {
    Value whole = new Value("the table", document);
    refuseOtherFormats(whole);
    Fields table = findings.fields(whole, Keys.TABLE);
    table.get("format");
    CrossingTable.Interlocking interlocking =
        table.get("interlocking").word(CrossingTable.Interlocking.class);
    Fields figures = findings.fields(table.get("basic"), Keys.BASIC);
    Layout layout = names.read(table, figures.get("V_v").positive());
    Basic basic = findings.from(figures, basic(figures, layout.tracks(), interlocking));
    Equipment equipment = new EquipmentReader(findings, names.tracks).read(table);

    Fields stuj = table.get("stuj").fields(Keys.STUJ);
    BigDecimal km = table.get("km").position(names.kilometrage().main());
    MovementReader rows = new MovementReader(findings, names, basic, km);
    findings.each(stuj.orBlank("movements").items(), rows::read);
    Fields volno = table.get("volno").fields(Keys.VOLNO);
    List<SectionRule> volnoRules = rules(volno.get("alwaysFree"), volno.orBlank("freeUnless"));
    List<SectionRule> occupied = rules(null, stuj.get("occupiedUnless"));
    Set<Cover> covers = new LinkedHashSet<>();
    findings.each(stuj.orBlank("covers").items(), cover -> covers.add(cover(cover, covers)));

    CrossingTable result =
        new CrossingTable(
            table.get("station").text(),
            table.orBlank("line").text(),
            crossingName(table.get("crossing")),
            kind(table.get("kind")),
            km,
            interlocking,
            table.find("emergencyRoutes").map(Value::flag).orElse(false),
            basic,
            layout,
            equipment,
            volnoRules,
            rows.movements.all(),
            occupied,
            List.copyOf(covers),
            table
                .find("announcements")
                .map(value -> announcements(value, rows.movements))
                .orElse(null),
            names.kilometrage(),
            new Remarks(notes(table.orBlank("notes")), stuj.orBlank("unsecuredShunting").text()));
    findings.from(volno, Keys.VOLNO);
    findings.from(stuj, Keys.STUJ);
    return findings.from(table, result);
  }

  /** What stands around the table that has just been read. */
  public Neighbours neighbours(CrossingTable table) {
    return findings
        .origin(table)
        .find("neighbours")
        .map(value -> new NeighboursReader(findings, names).read(value, table))
        .orElse(Neighbours.NONE);
  }

  /**
   * Comes before the keys are checked: a newer format is likely to have keys that we do not know.
   */
  private static void refuseOtherFormats(Value whole) {
    if (!(whole.node() instanceof Node.Mapping)) {
      throw whole.error(
          "syntax", ReadText.NOT_CROSSING_TABLE.of(), ReadText.START_EXAMPLE_TABLE_DOCS.of());
    }
    for (Value.Keyed member : whole.members()) {
      if (member.key().text().equals("format") && member.value().count(1, 999_999) != FORMAT) {
        throw member
            .value()
            .error(
                "format",
                ReadText.RELEASE_READS_TABLES_FORMAT.of(FORMAT),
                ReadText.USE_NEWER_RELEASE.of());
      }
    }
  }

  private static List<String> notes(Value list) {
    if (list.items().size() > MOST_NOTES) {
      throw list.error(
          "limit", ReadText.THERE_OVER_NOTES.of(MOST_NOTES), ReadText.JOIN_REMOVE_SOME.of());
    }
    return list.items().stream().filter(note -> !note.isBlank()).map(Value::text).toList();
  }

  private static String crossingName(Value value) {
    if (NAME_OF_A_PEER.matcher(value.name()).matches()) {
      throw value.error(
          "name",
          ReadText.NAME_PEER_LINKS.of(value.name()),
          ReadText.NAME_CROSSING_LIKE_VZPK2.of());
    }
    return value.name();
  }

  public static CrossingKind kind(Value value) {
    Matcher letters = KIND.matcher(value.text().replace(" ", ""));
    if (!letters.matches()) {
      throw value.error(
          "kind",
          ReadText.NOT_KIND_B.of(Spelling.quote(value.text())),
          ReadText.WRITE_R_K_THEN.of());
    }
    return new CrossingKind(
        CrossingKind.Control.valueOf(letters.group(1)),
        !letters.group(2).isEmpty(),
        letters.group(3).equals("LI"));
  }

  /** The basic figures, with each that is left out computed. */
  public static Basic basic(
      Fields fields, List<Track> tracks, CrossingTable.Interlocking interlocking) {
    BigDecimal crossingLength = fields.get("d_p").positive();
    BigDecimal userLength = fields.get("d_s").amount();
    BigDecimal walkLength = fields.amountOr("d_T", crossingLength.add(userLength));
    BigDecimal walkingSpeed = fields.get("V_s").positive();
    BigDecimal slowestSpeed = fields.get("V_v").positive();
    BigDecimal width = fields.get("s_p").positive();
    int turns = fields.find("turns").map(value -> value.count(0, 20)).orElse(0);
    BigDecimal reaction = fields.get("t_r").amount();
    BigDecimal clearing =
        fields.amountOr("t_v", Formulas.clearingTime(walkLength, walkingSpeed, turns));
    BigDecimal firstMargin = fields.get("t_b1").amount();
    BigDecimal secondMargin = fields.get("t_b2").amount();
    Optional<BigDecimal> opening = Optional.empty();
    if (fields.find("t_ks").isPresent()) {
      opening =
          fields.find("t_ks").filter(value -> !value.text().equals("none")).map(Value::amount);
    } else if (interlocking == CrossingTable.Interlocking.ELECTRONIC
        && !fields.isStruckOut("t_ks")) {
      opening =
          Formulas.leastOpeningTime(tracks, width, slowestSpeed)
              .map(time -> time.setScale(0, RoundingMode.CEILING));
    }
    return new Basic(
        fields.get("V_t").positive(),
        walkingSpeed,
        slowestSpeed,
        crossingLength,
        userLength,
        walkLength,
        width,
        turns,
        reaction,
        clearing,
        firstMargin,
        secondMargin,
        fields.amountOr("t_L", Formulas.warningTime(reaction, clearing, firstMargin, secondMargin)),
        opening.orElse(null));
  }

  private List<SectionRule> rules(@Nullable Value always, Value unless) {
    Map<Section, SectionRule> rules = new LinkedHashMap<>();
    if (always != null) {
      names
          .sections
          .resolveAll(always.items())
          .forEach(section -> rules.put(section, new SectionRule(section, List.of())));
    }
    findings.each(
        unless.members(),
        member -> {
          Section section = names.sections.resolve(member.key());
          SectionRule rule = new SectionRule(section, names.conditions(member.value()));
          if (rules.put(section, findings.at(member.key().place(), rule)) != null) {
            throw member
                .key()
                .error(
                    "duplicate",
                    ReadText.STANDS_BOTH_ALWAYSFREE_FREEUNLESS.of(section.name()),
                    ReadText.KEEP_ONE.of());
          }
        });
    return new ArrayList<>(rules.values());
  }

  private Cover cover(Value value, Set<Cover> earlier) {
    Fields fields = value.fields(Keys.COVER);
    if (fields.find("derailer").isPresent() == fields.find("point").isPresent()) {
      throw value.error(
          "cover", ReadText.COVER_NEEDS_EITHER_DERAILER.of(), ReadText.GIVE_EXACTLY_ONE.of());
    }
    Cover cover =
        new Cover(
            names.tracks.resolve(fields.get("track")),
            fields.find("derailer").isPresent()
                ? new Condition.DerailerOn(names.derailers.resolve(fields.get("derailer")))
                : names.pointSet(fields.get("point")));
    if (earlier.contains(cover)) {
      throw value.error(
          "duplicate",
          ReadText.COVER_STANDS_TWICE.of(cover.protection().text()),
          ReadText.KEEP_ONE.of());
    }
    return findings.from(fields, cover);
  }

  private Announcements announcements(Value value, Names<Movement> movements) {
    Fields fields = value.fields(Keys.ANNOUNCEMENTS);
    List<Announcements.Arrival> arrivals = new ArrayList<>();
    for (Value.Keyed member : fields.orBlank("arrivals").members()) {
      arrivals.add(
          findings.from(
              fields,
              new Announcements.Arrival(
                  movements.resolve(member.key()),
                  names.sections.resolveAll(member.value().items()))));
    }
    BigDecimal walk =
        arrivals.isEmpty()
            ? fields.amountOr("walkingTime", BigDecimal.ZERO)
            : fields.get("walkingTime").positive();
    return findings.from(
        fields, new Announcements(walk, arrivals, fields.orBlank("siding").text()));
  }
}
