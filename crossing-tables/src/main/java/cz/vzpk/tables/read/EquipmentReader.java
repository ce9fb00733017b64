package cz.vzpk.tables.read;

import cz.vzpk.core.table.Barriers;
import cz.vzpk.core.table.Direction;
import cz.vzpk.core.table.DriverControl;
import cz.vzpk.core.table.Equipment;
import cz.vzpk.core.table.Post;
import cz.vzpk.core.table.Receiver;
import cz.vzpk.core.table.Track;
import cz.vzpk.tables.yaml.Fields;
import cz.vzpk.tables.yaml.Findings;
import cz.vzpk.tables.yaml.Value;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what stands at the crossing: posts, barriers, receivers and the driver's controls. */
final class EquipmentReader {
  private static final int MOST_OF_A_KIND = 32;
  private static final int MOST_PARTS = 8;
  private static final BigDecimal USUAL_MESSAGE_TIME = BigDecimal.valueOf(4);

  private final Names<Post> posts = new Names<>(ReadText.POST.of());
  private final Names<Receiver> receivers = new Names<>(ReadText.RECEIVER.of());
  private final Names<DriverControl> remote = new Names<>(ReadText.REMOTE_BUTTON.of());
  private final Names<DriverControl> buttons = new Names<>(ReadText.PLATFORM_BUTTON.of());
  private final Findings findings;
  private final Names<Track> tracks;

  EquipmentReader(Findings findings, Names<Track> tracks) {
    this.findings = findings;
    this.tracks = tracks;
  }

  Equipment read(Fields table) {
    Fields driver = table.orBlank("driver").fields(Keys.DRIVER);
    findings.each(few(table.get("posts").someItems(), table.get("posts")), this::post);
    findings.each(
        few(table.orBlank("receivers").items(), table.orBlank("receivers")), this::receiver);
    findings.each(driver.orBlank("remote").members(), this::remoteButton);
    findings.each(
        few(driver.orBlank("buttons").members(), driver.orBlank("buttons")), this::platformButton);
    return new Equipment(
        posts.all(),
        table.find("barriers").map(this::barriers).orElse(null),
        table
            .find("flashesPerMinute")
            .map(rate -> rate.count(40, 100))
            .orElse(Equipment.USUAL_FLASHES_PER_MINUTE),
        receivers.next() == 0 ? List.of(Receiver.USUAL) : receivers.all(),
        remote.all(),
        buttons.all(),
        table.find("testBox").map(Value::flag).orElse(false));
  }

  private void post(Value value) {
    Fields fields = value.fields(Keys.POST);
    Post.StujSound sound =
        fields
            .find("stujSound")
            .map(word -> word.word(Post.StujSound.class))
            .orElse(Post.StujSound.ALWAYS);
    Post post =
        new Post(
            posts.next(),
            fields.get("name").name(),
            fields.get("side").text(),
            fields.get("lampParts").count(1, MOST_PARTS),
            fields.get("soundSources").count(sound == Post.StujSound.NEVER ? 0 : 1, MOST_PARTS),
            sound,
            fields.find("neighbour").map(this::neighbour).orElse(null));
    posts.add(findings.from(fields, post), value);
  }

  private Post.Neighbour neighbour(Value value) {
    Fields fields = value.fields(Keys.NEIGHBOUR);
    Post.Method method = fields.get("method").word(Post.Method.class);
    boolean speaks = method == Post.Method.SPEECH;
    for (String key : List.of("message", "messageTime")) {
      if (!speaks && fields.find(key).isPresent()) {
        throw fields
            .get(key)
            .error(
                "neighbour",
                ReadText.NO_USE_METHOD_MUTE.of(key),
                ReadText.REMOVE_CHOOSE_SPEECH.of());
      }
    }
    return findings.from(
        fields,
        new Post.Neighbour(
            fields.get("crossing").name(),
            fields.get("post").name(),
            fields.get("distance").positive(),
            method,
            speaks ? fields.get("message").text() : "",
            speaks
                ? fields.find("messageTime").map(Value::positive).orElse(USUAL_MESSAGE_TIME)
                : BigDecimal.ZERO));
  }

  private Barriers barriers(Value value) {
    Fields fields = value.fields(Keys.BARRIERS);
    Set<String> names = new LinkedHashSet<>();
    for (Value name : few(fields.get("names").someItems(), value)) {
      if (!names.add(name.name())) {
        throw name.error(
            "duplicate",
            ReadText.BARRIER_DEFINED_TWICE.of(name.name()),
            ReadText.KEEP_ONE_RENAME.of());
      }
    }
    return findings.from(
        fields,
        new Barriers(
            List.copyOf(names),
            fields.get("t_zz").positive(),
            fields.get("t_u").positive(),
            fields.get("t_o").positive()));
  }

  private void receiver(Value value) {
    Fields fields = value.fields(Keys.RECEIVER);
    receivers.add(
        findings.from(
            fields,
            new Receiver(
                receivers.next(), fields.get("name").name(), fields.get("MHz").positive())),
        value);
  }

  private void remoteButton(Value.Keyed member) {
    Fields fields = member.value().fields(Keys.REMOTE);
    control(
        remote,
        Integer.toString(member.key().count(1, MOST_OF_A_KIND)),
        fields,
        null,
        member.key());
  }

  private void platformButton(Value.Keyed member) {
    Fields fields = member.value().fields(Keys.BUTTON);
    control(buttons, member.key().name(), fields, fields.get("time").positive(), member.key());
  }

  private void control(
      Names<DriverControl> kind,
      String name,
      Fields fields,
      @Nullable BigDecimal time,
      Value where) {
    kind.add(
        findings.from(
            fields,
            new DriverControl(
                kind.next(),
                name,
                tracks.resolve(fields.get("track")),
                fields.get("direction").word(Direction.class),
                time)),
        where);
  }

  private static <T> List<T> few(List<T> items, Value where) {
    if (items.size() > MOST_OF_A_KIND) {
      throw where.error(
          "limit",
          ReadText.OVER_ENTRIES.of(where.key(), MOST_OF_A_KIND),
          ReadText.SPLIT_CROSSING.of());
    }
    return items;
  }
}
