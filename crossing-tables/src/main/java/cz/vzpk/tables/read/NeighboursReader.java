package cz.vzpk.tables.read;

import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Element;
import cz.vzpk.core.table.Route;
import cz.vzpk.core.table.Section;
import cz.vzpk.core.table.Signal;
import cz.vzpk.tables.neighbours.CabCode;
import cz.vzpk.tables.neighbours.CodedStretch;
import cz.vzpk.tables.neighbours.MainAspect;
import cz.vzpk.tables.neighbours.Neighbours;
import cz.vzpk.tables.yaml.Fields;
import cz.vzpk.tables.yaml.Findings;
import cz.vzpk.tables.yaml.Value;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the key {@code neighbours}. */
final class NeighboursReader {
  private static final int MOST_PARTS = 60;

  private final Findings findings;
  private final LayoutReader names;
  private final Names<Line> lineSections = new Names<>(ReadText.LINE_SECTION.of());
  private final Set<String> lineSectionsUsed = new HashSet<>();

  /** A section that carries code, and that the crossing knows nothing of. */
  private record Line(int index, String name) implements Element {}

  NeighboursReader(Findings findings, LayoutReader names) {
    this.findings = findings;
    this.names = names;
  }

  Neighbours read(Value value, CrossingTable table) {
    if (!table.hasInterlocking()) {
      throw value.error(
          "neighbours",
          ReadText.NEIGHBOURS_BELONG_INTERLOCKING_TABLE.of(),
          ReadText.REMOVE_THEM.of());
    }
    Fields fields = value.fields(Keys.NEIGHBOURS);
    List<Neighbours.Repeater> repeaters = new ArrayList<>();
    findings.each(fields.orBlank("repeaters").members(), member -> repeaters.add(repeater(member)));
    return new Neighbours(
        repeaters,
        fields.find("cabCode").map(this::stretches).orElse(List.of()),
        fields.find("reversal").map(this::reversal).orElse(null));
  }

  private Neighbours.Repeater repeater(Value.Keyed member) {
    Signal marker = names.signals.resolve(member.value());
    if (!marker.isStopMarker()) {
      throw member
          .value()
          .error(
              "neighbours",
              ReadText.CANNOT_REPEAT_NO_STOP.of(member.key().name(), marker.name()),
              ReadText.NAME_SIGNAL_KIND_STOP.of());
    }
    return new Neighbours.Repeater(member.key().name(), marker);
  }

  private Neighbours.Reversal reversal(Value value) {
    Fields fields = value.fields(Keys.REVERSAL);
    return new Neighbours.Reversal(
        names.sections.resolveAll(fields.orBlank("withoutPoints").items()),
        names.sections.resolveAll(fields.orBlank("axleCounters").items()),
        names.sections.resolveAll(fields.orBlank("levelCrossings").items()));
  }

  private List<CodedStretch> stretches(Value value) {
    Fields fields = value.fields(Keys.CODE);
    for (Value name : fields.orBlank("lineSections").items()) {
      if (names.sections.find(name.name()).isPresent()) {
        throw name.error(
            "duplicate",
            ReadText.SECTION_TABLE_ALREADY.of(name.name()),
            ReadText.REMOVE_LINESECTIONS.of());
      }
      lineSections.add(new Line(lineSections.next(), name.name()), name);
    }
    List<Route> restricted = names.routes.resolveAll(fields.orBlank("restrictedRoutes").items());
    Map<MainAspect, CabCode> codes = codes(fields.orBlank("map"));
    List<CodedStretch> stretches = new ArrayList<>();
    findings.each(
        fields.get("stretches").members(),
        member -> stretches.add(stretch(member, restricted, codes)));
    return stretches;
  }

  private static Map<MainAspect, CabCode> codes(Value map) {
    Map<MainAspect, CabCode> codes = new EnumMap<>(MainAspect.class);
    Stream.of(MainAspect.values()).forEach(aspect -> codes.put(aspect, aspect.assumedCode()));
    for (Value.Keyed member : map.members()) {
      MainAspect aspect = member.key().word(MainAspect.class);
      CabCode code = member.value().word(CabCode.class);
      if ((aspect == MainAspect.STOP || aspect == MainAspect.DARK)
          && code != CabCode.RED
          && code != CabCode.OFF) {
        throw member
            .value()
            .error(
                "neighbours",
                ReadText.CODE_WOULD_LET_TRAIN.of(
                    code, aspect == MainAspect.STOP ? ReadText.AT_STOP.of() : ReadText.DARK.of()),
                ReadText.WRITE_RED_OFF.of());
      }
      codes.put(aspect, code);
    }
    return codes;
  }

  private CodedStretch stretch(
      Value.Keyed member, List<Route> restricted, Map<MainAspect, CabCode> codes) {
    Signal signal = names.signals.resolve(member.key());
    if (signal.isStopMarker()) {
      throw member
          .key()
          .error(
              "neighbours",
              ReadText.STOP_MARKER_NO_ASPECT.of(signal.name()),
              ReadText.REMOVE_STRETCH.of());
    }
    Fields fields = member.value().fields(Keys.STRETCH);
    List<CodedStretch.Part> parts = new ArrayList<>();
    add(fields.orBlank("green").items(), CodedStretch.Role.GREEN, signal, parts);
    add(fields.orBlank("beforeDistant").items(), CodedStretch.Role.DISTANT, signal, parts);
    add(fields.get("sections").someItems(), CodedStretch.Role.MAIN, signal, parts);
    Section before = signal.before();
    if (before == null || !before.name().equals(parts.get(parts.size() - 1).section())) {
      throw fields
          .get("sections")
          .error(
              "neighbours",
              ReadText.CODED_SECTIONS_MUST_END.of(signal.name()),
              before == null
                  ? ReadText.GIVE_SIGNAL_BEFORE.of()
                  : ReadText.END_THEM.of(before.name()));
    }
    CodedStretch.Distant distant =
        fields
            .find("distant")
            .map(kind -> kind.word(CodedStretch.Distant.class))
            .orElse(CodedStretch.Distant.NONE);
    for (String key : List.of("beforeDistant", "green", "startAfter")) {
      if (distant == CodedStretch.Distant.NONE && fields.find(key).isPresent()) {
        throw fields
            .get(key)
            .error(
                "neighbours",
                ReadText.NEEDS_DISTANT_SIGNAL_BOARD.of(key),
                ReadText.ADD_DISTANT_SIGNAL_DISTANT.of());
      }
    }
    return new CodedStretch(
        signal, parts, distant, fields.amountOrNull("startAfter"), restricted, codes);
  }

  private void add(
      List<Value> sections, CodedStretch.Role role, Signal signal, List<CodedStretch.Part> parts) {
    for (Value name : sections) {
      if (parts.size() == MOST_PARTS) {
        throw name.error(
            "limit",
            ReadText.CODED_STRETCH_OVER_SECTIONS.of(MOST_PARTS),
            ReadText.LIST_ONLY_THOSE_BEFORE.of(signal.name()));
      }
      Section previous =
          parts.isEmpty()
              ? null
              : names.sections.find(parts.get(parts.size() - 1).section()).orElse(null);
      if (lineSections.find(name.symbol()).isPresent()) {
        if (previous != null || !lineSectionsUsed.add(name.symbol() + " " + signal.direction())) {
          throw name.error(
              "neighbours",
              ReadText.OUT_PLACE_STRETCH.of(name.symbol(), signal.name()),
              ReadText.LIST_LINE_SECTION_ONCE.of());
        }
      } else {
        Section section = names.sections.resolve(name);
        if (previous != null
            && signal
                    .direction()
                    .metres(
                        previous.entryKm(signal.direction()), section.entryKm(signal.direction()))
                    .signum()
                <= 0) {
          throw name.error(
              "neighbours",
              ReadText.DOES_NOT_FOLLOW_TOWARDS.of(section.name(), previous.name(), signal.name()),
              ReadText.LIST_SECTIONS_RUNNING_ORDER.of());
        }
      }
      parts.add(new CodedStretch.Part(name.symbol(), role));
    }
  }
}
