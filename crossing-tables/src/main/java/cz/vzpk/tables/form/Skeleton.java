package cz.vzpk.tables.form;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.source.Finding;
import cz.vzpk.tables.source.Node;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.source.Spelling;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Marks what a table needs and a form does not say, with a blank in each such place. */
final class Skeleton {

  private final Form form;
  private final Draft table;
  private final Reading reading;
  private final Set<String> sections = new LinkedHashSet<>();
  private final Set<String> points = new LinkedHashSet<>();
  private final Set<String> signals = new LinkedHashSet<>();
  private final Map<String, String> routes = new LinkedHashMap<>();

  Skeleton(Form form, Draft table, Reading reading) {
    this.form = form;
    this.table = table;
    this.reading = reading;
  }

  void add() {
    blank(table, "station", "crossing", "kind", "km", "interlocking", "emergencyRoutes", "posts");
    blank(
        table.child("basic", table.place()),
        "V_t",
        "V_s",
        "V_v",
        "d_p",
        "d_s",
        "s_p",
        "t_r",
        "t_b1",
        "t_b2");
    if (table.has("barriers")) {
      blank(table.child("barriers", table.place()), "names", "t_zz", "t_u", "t_o");
    }
    for (Draft track : table.items("tracks")) {
      blank(track, "section");
      Stream.of("odd", "even")
          .forEach(direction -> blank(track.child(direction, track.place()), "edge"));
    }
    Draft stuj = table.child("stuj", table.place());
    blank(table.child("volno", table.place()), "alwaysFree");
    blank(stuj, "occupiedUnless");
    Set<String> names = new HashSet<>();
    for (Draft movement : stuj.items("movements")) {
      blank(movement, "track");
      movement.items("approaches").forEach(approach -> blank(approach, "sections"));
      if (movement.has("route") && !names.add(movement.text("route"))) {
        open(
            movement.place(),
            FormText.TRAIN_ROUTE_SHUNTING_ROUTE.of(movement.text("route")),
            FormText.GIVE_ONE_THEM_ANOTHER.of());
      }
    }
    form.rows.forEach(this::row);
    rules();
    layout();
  }

  private void row(Draft row) {
    // Calling-on borrows a route, and says nothing of its kind.
    String kind = row.has(Form.SHUNT) ? "shunt" : row.has(Form.CALLING_ON) ? "" : "train";
    routes.merge(row.text("route"), kind, (old, other) -> old.isEmpty() ? other : old);
    if (row.has("via")) {
      routes.putIfAbsent(row.text("via"), "");
    }
    texts(row.find("points")).forEach(point -> condition(point));
    texts(row.find("sections")).forEach(section -> sections.add(section.text()));
    if (row.has("whenFree")) {
      sections.add(row.child("whenFree", row.place()).text("section"));
    }
  }

  private void rules() {
    texts(form.rules.find("alwaysFree")).forEach(section -> sections.add(section.text()));
    for (String key : List.of("freeUnless", "occupiedUnless")) {
      for (Node.Member rule :
          form.rules.find(key).map(node -> ((Node.Mapping) node).members()).orElse(List.of())) {
        String section = rule.key().text();
        Form.signalBehind(section).ifPresent(signals::add);
        if (section.contains(" ")) {
          open(
              rule.key().place(),
              FormText.DESCRIBES_SECTION_WITHOUT_NAMING.of(Spelling.quote(section)),
              FormText.PUT_NAME.of(key));
        } else {
          sections.add(section);
        }
        texts(Optional.of(rule.value())).forEach(this::condition);
      }
    }
    for (Label label : List.of(Labels.SILENT, Labels.SWITCHED_OFF)) {
      texts(form.rules.find(label.key()))
          .forEach(
              post ->
                  open(
                      post.place(),
                      FormText.POST_DOES_NOT_ALWAYS.of(Spelling.quote(post.text())),
                      FormText.GIVE_STUJSOUND_POSTS.of(label.key())));
    }
  }

  private void condition(Node.Scalar condition) {
    String text = condition.text();
    if (text.contains(" ")) {
      open(
          condition.place(),
          FormText.DESCRIBES_CONDITION_WITHOUT_NAMING.of(Spelling.quote(text)),
          FormText.LIST_EACH_ROUTE_SIGNAL.of());
    } else if (text.endsWith("=0")) {
      signals.add(text.substring(0, text.length() - 2));
    } else if (text.endsWith("+") || text.endsWith("-")) {
      points.add(text.substring(0, text.length() - 1));
    }
  }

  private void layout() {
    Place place = table.place();
    table.put(
        "sections",
        new Node.Mapping(place, sections.stream().map(name -> member(name, scalar(""))).toList()));
    table.put("points", new Node.Sequence(place, points.stream().<Node>map(this::scalar).toList()));
    table.put(
        "signals",
        new Node.Mapping(
            place,
            signals.stream()
                .map(name -> member(name, blank(new Draft(place), "km", "direction").node()))
                .toList()));
    table.put(
        "routes",
        new Node.Mapping(
            place,
            routes.entrySet().stream()
                .map(
                    route -> {
                      Draft draft = new Draft(place);
                      draft.put("kind", route.getValue());
                      return member(
                          route.getKey(), blank(draft, "signal", "points", "sections").node());
                    })
                .toList()));
  }

  private void open(Place place, Text cause, Text remedy) {
    reading.unkept.add(Finding.warning("not-kept", place, cause, remedy));
  }

  private Node.Member member(String name, Node value) {
    return new Node.Member(scalar(name), value);
  }

  private Node.Scalar scalar(String text) {
    return new Node.Scalar(table.place(), text);
  }

  private static Stream<Node.Scalar> texts(Optional<Node> list) {
    return list.stream()
        .flatMap(node -> ((Node.Sequence) node).items().stream())
        .map(Node.Scalar.class::cast);
  }

  private static Draft blank(Draft draft, String... keys) {
    Stream.of(keys).filter(key -> !draft.has(key)).forEach(key -> draft.put(key, ""));
    return draft;
  }
}
