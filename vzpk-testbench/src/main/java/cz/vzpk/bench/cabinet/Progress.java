package cz.vzpk.bench.cabinet;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.bench.report.Particulars;
import cz.vzpk.bench.scenario.Result;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.tables.form.Language;
import cz.vzpk.tables.source.OutputFile;
import cz.vzpk.tables.source.Place;
import cz.vzpk.tables.source.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every attempt at a step, kept in a file so that an interrupted run can go on. A line is words
 * with tabs between them, and a text stands there in each language.
 */
public final class Progress {
  /** Its name in the report's folder. */
  public static final String FILE = "progress.tsv";

  private static final String FORMAT = "vzpk fat progress\t1";
  private static final String FINISHED = "finished";

  private final Path file;
  private final String subject;
  private final Language language;
  private final List<String> lines = new ArrayList<>();
  private final List<Attempt> attempts = new ArrayList<>();

  /** How an attempt ended. */
  enum End {
    PASSED,
    FAILED,
    /** It says nothing of the cabinet. */
    VOID
  }

  /**
   * One attempt.
   *
   * @param findings why it failed, or was void
   * @param relays those that it saw both up and down
   */
  record Attempt(
      String key,
      End end,
      Instant at,
      List<Text> findings,
      List<Result.Sample> trace,
      List<Particulars.Answer> answers,
      List<String> relays) {}

  private Progress(Path file, String subject, Language language) {
    this.file = file;
    this.subject = subject;
    this.language = language;
  }

  /**
   * Begins a run, or goes on with the one in the folder. It writes nothing yet.
   *
   * @param subject all that must be the same for an earlier result to hold
   */
  public static Progress open(
      Path folder, List<String> subject, boolean resume, Language language) {
    Path file = folder.resolve(FILE);
    Progress progress = new Progress(file, "subject\t" + digest(subject), language);
    List<String> stored = Files.exists(file) ? TextFile.read(file).lines().toList() : List.of();
    List<String> lines = stored.stream().filter(line -> !line.isBlank()).toList();
    if (!resume) {
      if (!lines.isEmpty() && !lines.contains(FINISHED)) {
        throw new SetupException(file, RigText.UNFINISHED.of(), RigText.UNFINISHED_REMEDY.of());
      }
      return progress;
    }
    if (lines.isEmpty()) {
      throw new SetupException(file, RigText.NO_PROGRESS.of(), RigText.NO_PROGRESS_REMEDY.of());
    }
    if (lines.size() < 2 || !lines.get(0).equals(FORMAT)) {
      throw new SetupException(file, RigText.PROGRESS_FORMAT.of(), RigText.START_AFRESH.of());
    }
    if (!lines.get(1).equals(progress.subject)) {
      throw new SetupException(file, RigText.OTHER_SUBJECT.of(), RigText.START_AFRESH.of());
    }
    progress.read(stored);
    return progress;
  }

  /**
   * An attempt counts only with the seal that follows it, so a file that is cut short loses no
   * more.
   */
  private void read(List<String> stored) {
    List<String> block = new ArrayList<>();
    for (int i = stored.indexOf(subject) + 1; i < stored.size(); i++) {
      String line = stored.get(i);
      if (line.startsWith("seal\t")) {
        if (block.isEmpty() || !line.equals(seal(block))) {
          throw new SetupException(
              Place.line(file.toString(), i + 1),
              RigText.PROGRESS_DAMAGED.of(),
              RigText.START_AFRESH.of());
        }
        attempts.add(attempt(block));
        lines.addAll(block);
        lines.add(line);
        block.clear();
      } else if (!line.equals(FINISHED) && !line.isBlank()) {
        block.add(line);
      }
    }
  }

  private String seal(List<String> block) {
    return "seal\t" + digest(List.of(subject, Integer.toString(attempts.size()), digest(block)));
  }

  private Attempt attempt(List<String> block) {
    List<Text> findings = new ArrayList<>();
    List<Result.Sample> trace = new ArrayList<>();
    List<Particulars.Answer> answers = new ArrayList<>();
    List<String> relays = new ArrayList<>();
    for (String line : block.subList(1, block.size())) {
      String[] words = line.split("\t", -1);
      switch (words[0]) {
        case "finding" -> findings.add(text(words, 1));
        case "sample" ->
            trace.add(new Result.Sample(Long.parseLong(words[1]), words[2], words[3], words[4]));
        case "answer" ->
            answers.add(
                new Particulars.Answer(
                    Instant.parse(words[1]), text(words, 3), words[2].equals("yes")));
        default -> relays.add(words[1]);
      }
    }
    String[] head = block.get(0).split("\t", -1);
    return new Attempt(
        head[1],
        Words.parse(End.class, head[2]).orElseThrow(),
        Instant.parse(head[3]),
        findings,
        trace,
        answers,
        relays);
  }

  private Text text(String[] words, int first) {
    return Text.plain(words[first + (language == Language.CS ? 0 : 1)]);
  }

  private static String columns(Text text) {
    return Stream.of(Language.CS, Language.EN)
        .map(each -> each.say(text).replaceAll("\\s+", " "))
        .collect(Collectors.joining("\t"));
  }

  /** Stores an attempt before it returns. */
  void add(Attempt attempt) {
    List<String> block = new ArrayList<>();
    block.add("attempt\t" + attempt.key() + "\t" + Words.of(attempt.end()) + "\t" + attempt.at());
    attempt.findings().forEach(finding -> block.add("finding\t" + columns(finding)));
    for (Result.Sample each : attempt.trace()) {
      block.add(
          String.join(
              "\t",
              "sample",
              Long.toString(each.atMillis()),
              each.crossing(),
              each.output(),
              each.value()));
    }
    for (Particulars.Answer each : attempt.answers()) {
      block.add(
          "answer\t" + each.at() + (each.yes() ? "\tyes\t" : "\tno\t") + columns(each.prompt()));
    }
    attempt.relays().forEach(relay -> block.add("relay\t" + relay));
    lines.addAll(block);
    lines.add(seal(block));
    attempts.add(attempt);
    write("");
  }

  /** Notes that nothing is left to do, so that the next run may begin afresh. */
  void finish() {
    write(FINISHED + "\n");
  }

  private void write(String last) {
    String text = FORMAT + "\n" + subject + "\n" + String.join("\n", lines) + "\n" + last;
    OutputFile.write(file, text.getBytes(UTF_8), file.toAbsolutePath().resolveSibling("."));
  }

  /** The attempts at a step, oldest first. */
  List<Attempt> of(Step step) {
    return attempts.stream().filter(attempt -> attempt.key().equals(step.key())).toList();
  }

  static String digest(List<String> lines) {
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(String.join("\n", lines).getBytes(UTF_8));
      return HexFormat.of().formatHex(hash, 0, 8);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
