package cz.vzpk.tables.site.read;

import cz.vzpk.core.table.Chainage;
import cz.vzpk.core.table.Kilometrage;
import cz.vzpk.core.text.Text;
import cz.vzpk.tables.read.KilometrageReader;
import cz.vzpk.tables.site.model.Entry;
import cz.vzpk.tables.site.model.Key;
import cz.vzpk.tables.site.model.Shape;
import cz.vzpk.tables.site.model.Site;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.source.YamlDocument;
import cz.vzpk.tables.yaml.Fields;
import cz.vzpk.tables.yaml.Findings;
import cz.vzpk.tables.yaml.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the entries of a site file, reporting every unreadable one in a single run. */
public final class SiteReader {
  static final String DEFAULTS = "defaults";
  private static final int FORMAT = 1;
  private static final Text MANUAL = SiteReadText.DOCS_SITE_MD_LISTS.of();

  private final Findings findings;
  private Kilometrage kilometrage = Kilometrage.PLAIN;

  private SiteReader(String file) {
    findings = new Findings(new Place(file, ""));
  }

  /** The site, or a {@link BadInputException} with all that is wrong. */
  public static Site read(String yaml, String file) {
    SiteReader reader = new SiteReader(file);
    Value whole = new Value("the site", YamlDocument.parse(yaml, file));
    refuseOtherFormats(whole);
    List<String> known = new ArrayList<>(names(Shape.SITE.keys()));
    known.addAll(List.of(DEFAULTS, Shape.RBC.key()));
    known.addAll(KilometrageReader.KEYS);
    Shape.LISTS.forEach(shape -> known.add(shape.key()));
    Fields top = reader.fields(whole, known);
    reader.kilometrage = KilometrageReader.ofSite(top);
    Entry head = reader.values(Shape.SITE, whole, top);
    head.locate(reader.kilometrage.main(), reader.findings);
    reader.requireKeys(Shape.SITE, head, top);
    Map<String, List<Entry>> lists = reader.lists(top);
    if (reader.findings.errors().isEmpty()
        && lists.getOrDefault(Shape.TRACKS.key(), List.of()).isEmpty()) {
      throw whole.error(
          "missing", SiteReadText.SITE_NO_TRACKS.of(), SiteReadText.LIST_LEAST_ONE_UNDER.of());
    }
    SiteAssembly assembly = new SiteAssembly(reader.findings, lists);
    assembly.stopOnError();
    return assembly.assemble(head, reader.kilometrage);
  }

  private static void refuseOtherFormats(Value whole) {
    if (!(whole.node() instanceof Node.Mapping)) {
      throw whole.error(
          "syntax", SiteReadText.NOT_SITE.of(), SiteReadText.START_EXAMPLE_SITE.of(MANUAL));
    }
    Fields head = new Fields(whole, List.of("format", "site", "crossing"), unknown -> {});
    if (head.find("crossing").isPresent() && head.find("site").isEmpty()) {
      throw whole.error(
          "syntax", SiteReadText.CROSSING_TABLE_NOT_SITE.of(), SiteReadText.GIVE_VZPK_CHECK.of());
    }
    head.find("format")
        .filter(format -> Key.FORMAT.reader().apply(format) != FORMAT)
        .ifPresent(
            format -> {
              throw format.error(
                  "format",
                  SiteReadText.RELEASE_READS_SITES_FORMAT.of(FORMAT),
                  SiteReadText.USE_NEWER_RELEASE.of());
            });
  }

  private Map<String, List<Entry>> lists(Fields top) {
    Map<String, Entry> defaults = new HashMap<>();
    top.find(DEFAULTS)
        .ifPresent(
            value ->
                findings.attempt(
                    () -> {
                      Fields kinds = fields(value, Shape.LISTS.stream().map(Shape::key).toList());
                      for (Shape shape : Shape.LISTS) {
                        kinds
                            .find(shape.key())
                            .ifPresent(
                                each ->
                                    defaults.put(
                                        shape.key(),
                                        values(shape, each, fields(each, names(shape.keys())))));
                      }
                    }));
    Map<String, List<Entry>> lists = new HashMap<>();
    top.find(Shape.RBC.key())
        .ifPresent(
            value ->
                findings.attempt(
                    () -> lists.put(Shape.RBC.key(), List.of(entry(Shape.RBC, value, null)))));
    for (Shape shape : Shape.LISTS) {
      top.find(shape.key())
          .ifPresent(
              value ->
                  findings.attempt(
                      () -> {
                        if (value.node() instanceof Node.Sequence items
                            && items.items().size() > shape.most()) {
                          throw value.error(
                              "limit",
                              SiteReadText.OVER_ENTRIES.of(shape.key(), shape.most()),
                              SiteReadText.SPLIT_SITE_TWO.of());
                        }
                        List<Entry> entries = new ArrayList<>();
                        findings.each(
                            value.items(),
                            item -> entries.add(entry(shape, item, defaults.get(shape.key()))));
                        lists.put(shape.key(), withPieces(entries));
                      }));
    }
    return lists;
  }

  private Entry entry(Shape shape, Value value, @Nullable Entry defaults) {
    Fields fields = fields(value, names(shape.keys()));
    Entry entry = values(shape, value, fields);
    if (defaults != null) {
      entry.inherit(defaults);
    }
    entry.locate(line(shape, entry), findings);
    requireKeys(shape, entry, fields);
    return entry;
  }

  /** An entry is written in a branch line's km if all of its tracks belong to that line. */
  private Chainage line(Shape shape, Entry entry) {
    List<Chainage> lines =
        entry
            .find(shape.equals(Shape.TRACKS) ? Key.NAME : Key.TRACK)
            .map(List::of)
            .or(() -> entry.find(Key.TRACKS))
            .orElse(List.of())
            .stream()
            .map(kilometrage::of)
            .distinct()
            .toList();
    return lines.size() == 1 ? lines.get(0) : kilometrage.main();
  }

  /** Each further piece of a section follows it, as an entry of the same name. */
  private List<Entry> withPieces(List<Entry> entries) {
    List<Entry> all = new ArrayList<>();
    for (Entry entry : entries) {
      all.add(entry);
      findings.each(
          entry.find(Key.ALSO).orElse(List.of()),
          value -> {
            Entry piece = new Entry(Shape.DETECTION, value.place());
            piece.inherit(entry(Shape.PIECE, value, null));
            piece.inherit(entry);
            piece.locate(line(Shape.PIECE, piece), findings);
            all.add(piece);
          });
      if (all.size() > Shape.PIECE.most()) {
        throw entry.refusal(
            "limit",
            SiteReadText.SECTIONS_OVER_PIECES.of(Shape.PIECE.most()),
            SiteReadText.SPLIT_SITE_TWO.of());
      }
    }
    return all;
  }

  private Entry values(Shape shape, Value value, Fields fields) {
    Entry entry = new Entry(shape, value.place());
    shape.keys().forEach(key -> findings.attempt(() -> read(key, fields, entry)));
    return entry;
  }

  private static <T> void read(Key<T> key, Fields fields, Entry entry) {
    fields
        .find(key.name())
        .ifPresent(
            value -> {
              if (Key.POSITIONS.contains(key)) {
                entry.putKm(key, value);
              } else {
                entry.put(key, key.reader().apply(value));
              }
            });
  }

  private void requireKeys(Shape shape, Entry entry, Fields fields) {
    for (Key<?> key : shape.required()) {
      if (entry.find(key).isEmpty() && fields.find(key.name()).isEmpty()) {
        findings.unreadable(
            entry
                .refusal(
                    "missing",
                    SiteReadText.LACKS.of(entry, key.name()),
                    SiteReadText.ADD_IT.of(MANUAL))
                .findings());
      }
    }
  }

  private Fields fields(Value value, List<String> known) {
    return new Fields(value, known, findings::unreadable);
  }

  private static List<String> names(List<Key<?>> keys) {
    return keys.stream().map(Key::name).toList();
  }
}
