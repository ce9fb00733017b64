package cz.vzpk.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.core.text.Text;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.tables.form.Language;
import cz.vzpk.tables.source.BadInputException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;

/** The {@code vzpk} command. */
@CommandLine.Command(
    name = "vzpk",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    description = "Controls the warning device on a station foot crossing (SŽDC TS 1/2018-Z).",
    subcommands = {
      DemoCommand.class,
      RunCommand.class,
      GuardCommand.class,
      UnguardCommand.class,
      KeygenCommand.class,
      RekeyCommand.class,
      OperatorCommand.class,
      BridgeCommand.class,
      WiringCommand.class,
      RelayRoomCommand.class,
      PeerTestCommand.class,
      BrokerCommand.class,
      LogCommand.class,
      ReplayCommand.class,
      TestCommand.class,
      BenchCommand.class,
      FatCommand.class,
      SoakCommand.class,
      ProveCommand.class,
      DesignCommand.class,
      CheckCommand.class,
      PrintCommand.class,
      ImportCommand.class,
      DiffCommand.class,
      SiteCommand.class,
      CommandLine.HelpCommand.class
    })
public final class Main {
  static final int OK = 0;
  static final int FAILED = 1;
  static final int UNUSABLE = 2;

  @CommandLine.Mixin final LanguageOption language = new LanguageOption();

  private Main() {}

  /**
   * Runs one command and exits: 0 all is well, 1 a test or check failed, 2 the call or a file is
   * unusable.
   */
  public static void main(String[] args) {
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    Libraries.quieten(err);
    System.exit(run(new PrintWriter(System.out, true, UTF_8), err, args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    Language language;
    try {
      language = LanguageOption.chosen(System.getenv(LanguageOption.VARIABLE), args);
    } catch (IllegalArgumentException e) {
      err.println(e.getMessage());
      return UNUSABLE;
    }
    return execute(new Voice(out, language), new Voice(err, language), args);
  }

  static CommandLine commands() {
    return new CommandLine(new Main());
  }

  private static int execute(Voice out, Voice err, String... args) {
    CommandLine line = commands();
    if (Voice.of(out) == Language.CS) {
      CzechHelp.install(line);
    }
    return line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler(
            (e, command, parsed) -> {
              err.println(
                  e instanceof BadInputException || e instanceof SetupException
                      ? Text.of(e)
                      : Text.all("vzpk: ", e));
              return UNUSABLE;
            })
        .execute(args);
  }

  /** The words that run this program again, in a process that starts quickly. */
  static List<String> self() {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=1",
        "-Dfile.encoding=UTF-8",
        "-cp",
        System.getProperty("java.class.path"),
        Main.class.getName());
  }

  /** The same, speaking a language. */
  static List<String> self(Language language) {
    return Stream.concat(self().stream(), Stream.of(LanguageOption.passing(language))).toList();
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "vzpk "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
      };
    }
  }
}
