package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.app.wiring.RigDraft;
import cz.vzpk.app.wiring.RigFile;
import cz.vzpk.app.wiring.WiringFile;
import cz.vzpk.bench.cabinet.CabinetRun;
import cz.vzpk.bench.cabinet.Progress;
import cz.vzpk.bench.cabinet.Tester;
import cz.vzpk.bench.fat.Retests;
import cz.vzpk.bench.fat.Suite;
import cz.vzpk.bench.fat.Venue;
import cz.vzpk.bench.fat.Witnessed;
import cz.vzpk.bench.report.CommissioningSheet;
import cz.vzpk.bench.report.Outcome;
import cz.vzpk.bench.report.Particulars;
import cz.vzpk.bench.report.Report;
import cz.vzpk.bench.room.Harness;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.process.Closer;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.wiring.Wiring;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.TableDiff;
import cz.vzpk.tables.Tables;
import cz.vzpk.tables.source.OutputFile;
import cz.vzpk.tables.source.Spelling;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code vzpk fat}. */
@CommandLine.Command(
    name = "fat",
    description = "Derives the factory acceptance test from a table, and runs it.")
final class FatCommand implements Callable<Integer> {
  private static final int LEAST_MINUTES = 20;
  private static final int MOST_MINUTES = 1_440;

  @CommandLine.Mixin private final Playing playing = new Playing();

  @CommandLine.Parameters(paramLabel = "TABLE", description = "The crossing's table.")
  private Path table = Path.of("");

  @CommandLine.Option(
      names = "--report",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the scenarios, the report and the commissioning sheet.")
  private Path report = Path.of("");

  @CommandLine.Option(
      names = "--keys",
      paramLabel = "DIR",
      description =
          "With --live and --broker: test the controller that runs there already, with its link"
              + " keys.")
  private @Nullable Path keys;

  @CommandLine.Option(
      names = "--only",
      paramLabel = "TEXT",
      description = "Run only the cases whose title contains this, such as a route's name.")
  private String only = "";

  @CommandLine.Option(
      names = "--witnessed",
      description =
          "Run only a set that exercises everything once: within an hour at an ordinary station.")
  private boolean witnessed;

  @CommandLine.Option(
      names = "--minutes",
      paramLabel = "N",
      description = "With --witnessed: leave out what does not fit this much real time.")
  private @Nullable Integer minutes;

  @CommandLine.Option(
      names = "--since",
      paramLabel = "OLD",
      description = "Run only what 'vzpk diff' says must be retested since that table.")
  private @Nullable Path since;

  @CommandLine.Option(
      names = "--wiring",
      paramLabel = "FILE",
      description = "The cabinet's wiring, for the commissioning sheet and a draft of a test rig.")
  private @Nullable Path wiring;

  @CommandLine.Option(
      names = "--rig",
      paramLabel = "FILE",
      description = "Test a real cabinet, through the test rig that this file describes.")
  private @Nullable Path rig;

  @CommandLine.Option(
      names = "--resume",
      description = "With --rig: keep what has passed in the report's folder, and run the rest.")
  private boolean resume;

  @CommandLine.Mixin private final Options.Site site = new Options.Site();

  /** The cases to run, and what the report says of that choice. */
  private record Choice(List<Suite.Entry> cases, Text scope, List<Text> gaps) {}

  @Override
  public Integer call() {
    check();
    LoadedTable loaded = Tables.load(table, site.plan());
    RigFile rigFile = rig == null ? null : RigFile.read(rig, playing.guard);
    Path cabinet = rigFile == null ? wiring : rigFile.cabinet();
    Wiring wired = cabinet == null ? null : wiringOf(loaded, cabinet);
    TableDiff diff = since == null ? null : TableDiff.of(since, table);
    if (diff != null && diff.retest().isEmpty() && diff.retestRules().isEmpty()) {
      playing.command().getOut().println(FatText.NOTHING_TO_RETEST.of(since));
      return Main.OK;
    }
    Report.prepare(report);
    if (rigFile != null) {
      return testCabinet(loaded, rigFile, diff);
    }
    Choice choice = choose(loaded, derive(loaded, playing.guard), diff, Venue.BROKER);
    Report result = playing.run(title(loaded), choice.cases(), keys, true);
    publish(result, Particulars.simulated(choice.scope(), choice.gaps()), loaded, wired);
    if (wired != null && cabinet != null) {
      Path draft = report.resolve("rig-draft.yaml");
      String text = RigDraft.of(wired, cabinet.getFileName().toString(), playing.language());
      OutputFile.write(draft, text.getBytes(UTF_8), cabinet);
      playing.command().getErr().println(FatText.DRAFT_IS.of(draft));
    }
    return playing.conclude(result);
  }

  private void check() {
    playing.check(keys);
    refuse(rig != null && playing.isLive(), FatText.NOT_TOGETHER.of("--rig", "--live"));
    refuse(rig != null && wiring != null, FatText.NOT_TOGETHER.of("--rig", "--wiring"));
    refuse(witnessed && since != null, FatText.NOT_TOGETHER.of("--witnessed", "--since"));
    refuse(
        minutes != null && (!witnessed || minutes < LEAST_MINUTES || minutes > MOST_MINUTES),
        FatText.MINUTES.of(LEAST_MINUTES, MOST_MINUTES));
    refuse(resume && rig == null, FatText.RESUME_NEEDS_RIG.of());
  }

  private void refuse(boolean wrong, Text why) {
    if (wrong) {
      throw playing.refusal(why);
    }
  }

  private static Wiring wiringOf(LoadedTable loaded, Path file) {
    Wiring wired = WiringFile.read(file).wiring();
    if (wired.crossings().stream()
        .noneMatch(each -> each.fingerprint().equals(loaded.fingerprint()))) {
      throw new SetupException(
          file, FatText.OTHER_TABLE.of(loaded.fingerprint()), FatText.OTHER_TABLE_REMEDY.of());
    }
    return wired;
  }

  private List<Suite.Entry> derive(LoadedTable loaded, boolean guarded) {
    return Suite.write(
        loaded, site.railway(), guarded, report.resolve("scenarios"), playing.language());
  }

  private Text title(LoadedTable loaded) {
    Text title = FatText.TITLE.of(loaded.table().crossing(), loaded.table().station());
    return only.isEmpty() ? title : FatText.TITLE_ONLY.of(title, only);
  }

  private Choice choose(
      LoadedTable loaded, List<Suite.Entry> all, @Nullable TableDiff diff, Venue venue) {
    Choice choice = new Choice(all, FatText.SCOPE_ALL.of(), List.of());
    if (witnessed) {
      Witnessed set =
          minutes == null
              ? Witnessed.choose(loaded.table(), all, venue)
              : Witnessed.choose(loaded.table(), all, venue, minutes * 60_000L);
      int count = set.cases().size();
      long takes = (set.millis() + 59_999) / 60_000;
      PrintWriter err = playing.command().getErr();
      err.println(FatText.WITNESSED_TAKES.of(count, takes));
      if (minutes == null && takes > 60) {
        err.println(FatText.OVER_AN_HOUR.of());
      }
      choice = new Choice(set.cases(), FatText.SCOPE_WITNESSED.of(count, all.size()), set.gaps());
    } else if (diff != null) {
      List<Suite.Entry> touched = Retests.of(diff, loaded.table(), all);
      choice =
          new Choice(
              touched,
              FatText.SCOPE_RETEST.of(diff.oldFingerprint(), touched.size(), all.size()),
              List.of());
    }
    List<Suite.Entry> named =
        choice.cases().stream().filter(each -> each.scenario().title().contains(only)).toList();
    if (named.isEmpty() && !only.isEmpty()) {
      throw new SetupException(
          "--only",
          FatText.NO_CASE.of(Spelling.quote(only)),
          FatText.SEE_TITLES.of(report.resolve("scenarios")));
    }
    List<Suite.Entry> cases = new ArrayList<>();
    List<Text> gaps = new ArrayList<>(choice.gaps());
    for (Suite.Entry each : named) {
      Text obstacle = venue.obstacle(each.scenario());
      if (obstacle.isEmpty()) {
        cases.add(each);
      } else {
        gaps.add(FatText.LEFT_OUT.of(each.scenario().title(), obstacle));
      }
    }
    gaps.forEach(gap -> playing.command().getErr().println(FatText.NOT_EXERCISED.of(gap)));
    return new Choice(
        cases,
        only.isEmpty() ? choice.scope() : FatText.SCOPE_ONLY.of(choice.scope(), named.size(), only),
        gaps);
  }

  private void publish(
      Report result, Particulars particulars, LoadedTable loaded, @Nullable Wiring wired) {
    playing.write(result, particulars, report);
    result.print(report, particulars, playing.language());
    CommissioningSheet.write(report, loaded, wired, playing.language());
    playing
        .command()
        .getErr()
        .println(
            FatText.PAPERS_ARE.of(
                report.resolve("report.pdf"), report.resolve("commissioning.pdf")));
  }

  private int testCabinet(LoadedTable loaded, RigFile file, @Nullable TableDiff diff) {
    PrintWriter err = playing.command().getErr();
    Harness harness = file.harness();
    Progress progress =
        Progress.open(report, RigSession.subject(loaded, file), resume, playing.language());
    List<Suite.Entry> all = derive(loaded, harness.isGuarded());
    Tester tester =
        new ConsoleTester(
            new BufferedReader(new InputStreamReader(System.in, UTF_8)), err, playing::print);
    Choice choice = choose(loaded, all, diff, CabinetRun.venue(harness, loaded));
    CabinetRun.Ending ending;
    try (Closer closer = new Closer()) {
      RigSession.Running running = RigSession.start(file, closer, closer.add(Voice.log(err)));
      ending =
          new CabinetRun(
                  running.rig(), running.stage(), loaded, tester, progress, playing.language())
              .run(choice.cases());
    }
    Text how = FatText.ON_RIG.of(harness.feeds().size(), harness.taps().size());
    Report result =
        playing.report(
            title(loaded),
            harness.isGuarded() ? FatText.GUARDED.of(how) : how,
            ending.at(),
            ending.outcomes());
    publish(
        result,
        RigSession.particulars(file, choice.scope(), choice.gaps(), ending),
        loaded,
        harness.cabinet());
    boolean whole = ending.outcomes().stream().allMatch(outcome -> outcome.skipped().isEmpty());
    if (!ending.stopped().isEmpty() || !whole) {
      err.println(
          ending.stopped().isEmpty()
              ? FatText.UNANSWERED.of()
              : FatText.GO_ON.of(ending.stopped()));
    }
    playing.command().getOut().println(result.counts());
    return ending.outcomes().stream().anyMatch(Outcome::failed)
        ? Main.FAILED
        : whole ? Main.OK : Main.UNUSABLE;
  }
}
