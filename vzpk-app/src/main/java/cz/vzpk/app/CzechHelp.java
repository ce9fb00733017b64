package cz.vzpk.app;

import static java.util.Objects.requireNonNullElse;

import cz.vzpk.core.text.Text;
import cz.vzpk.tables.form.Language;
import cz.vzpk.tables.source.CzechCatalogue;
import cz.vzpk.tables.source.Spelling;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The help and the parser's complaints in Czech, from {@code Help.properties}. */
final class CzechHelp extends ResourceBundle {
  private final Map<String, String> texts = new HashMap<>();

  private CzechHelp() {}

  static void install(CommandLine root) {
    CzechHelp bundle = new CzechHelp();
    bundle.texts.put("usage.synopsisHeading", Language.CS.say(UsageText.USAGE.of()));
    bundle.texts.put("usage.commandListHeading", Language.CS.say(UsageText.COMMANDS.of()));
    bundle.add(root.getCommandSpec());
    root.setResourceBundle(bundle);
    root.getSubcommands().values().forEach(command -> command.setResourceBundle(bundle));
    root.getCommandSpec().usageMessage().synopsisSubcommandLabel(label("COMMAND"));
    root.setHelpFactory(Labelled::new);
    root.setParameterExceptionHandler((e, args) -> complain(e));
  }

  /** The key of an option's or a parameter's text: its command's own, or else the shared one. */
  static String key(CommandSpec command, ArgSpec arg) {
    String name =
        arg instanceof OptionSpec option
            ? option.longestName().replaceFirst("^-+", "")
            : arg.paramLabel().toLowerCase(Locale.ROOT).replace('|', '-');
    String own = command.name() + "." + name;
    return entries().containsKey(own) ? own : name;
  }

  static Map<String, String> entries() {
    return CzechCatalogue.INSTANCE.entries("Help");
  }

  private void add(CommandSpec command) {
    String prefix = command.qualifiedName(".") + ".";
    put(prefix + "usage.description", command.name() + ".description");
    put(prefix + "usage.header", command.name() + ".header");
    for (ArgSpec arg : command.args()) {
      String name =
          arg instanceof PositionalParamSpec parameter
              ? parameter.paramLabel() + "[" + parameter.index() + "]"
              : ((OptionSpec) arg).longestName().replaceFirst("^-+", "");
      put(
          prefix + (arg.descriptionKey().isEmpty() ? name : arg.descriptionKey()),
          key(command, arg));
    }
    command.subcommands().values().forEach(each -> add(each.getCommandSpec()));
  }

  private void put(String name, String key) {
    String text = entries().get(key);
    if (text != null) {
      texts.put(name, text);
    }
  }

  @Override
  protected @Nullable Object handleGetObject(String key) {
    return texts.get(key);
  }

  @Override
  public Enumeration<String> getKeys() {
    return Collections.enumeration(texts.keySet());
  }

  private static String label(String label) {
    return entries().getOrDefault("label." + label, label);
  }

  /** Help whose placeholders, such as FILE, are Czech. */
  private static final class Labelled extends CommandLine.Help {
    Labelled(CommandSpec command, ColorScheme colours) {
      super(command, colours);
    }

    @Override
    public IParamLabelRenderer parameterLabelRenderer() {
      IParamLabelRenderer usual = super.parameterLabelRenderer();
      return new IParamLabelRenderer() {
        @Override
        public Ansi.Text renderParameterLabel(ArgSpec arg, Ansi ansi, List<Ansi.IStyle> styles) {
          String plain = usual.renderParameterLabel(arg, Ansi.OFF, styles).plainString();
          return ansi.text(plain.replace(arg.paramLabel(), label(arg.paramLabel())));
        }

        @Override
        public String separator() {
          return usual.separator();
        }
      };
    }
  }

  private static int complain(CommandLine.ParameterException e) {
    CommandLine command = e.getCommandLine();
    PrintWriter err = command.getErr();
    err.println(complaint(e));
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      err.println(UsageText.DID_YOU_MEAN.of(String.join(", ", unmatched.getSuggestions())));
    } else {
      command.usage(err);
    }
    return Main.UNUSABLE;
  }

  private static Text complaint(CommandLine.ParameterException e) {
    if (e instanceof UsageException own) {
      return own.spoken();
    } else if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
      return UsageText.UNKNOWN.of(
          unmatched.getUnmatched().stream().map(Spelling::quote).collect(Text.joining(", ")));
    } else if (e instanceof CommandLine.MissingParameterException missing) {
      return UsageText.MISSING.of(
          missing.getMissing().stream().map(CzechHelp::named).collect(Text.joining(", ")));
    } else if (e instanceof CommandLine.OverwrittenOptionException twice) {
      return UsageText.TWICE.of(named(twice.getOverwritten()));
    } else if (e.getArgSpec() != null) {
      return UsageText.BAD_VALUE.of(
          named(e.getArgSpec()), Spelling.quote(requireNonNullElse(e.getValue(), "")));
    }
    return e.getCommandLine().getSubcommands().isEmpty()
        ? Text.of(e)
        : UsageText.MISSING.of(label("COMMAND"));
  }

  private static String named(ArgSpec arg) {
    String name = arg instanceof OptionSpec option ? option.longestName() : "";
    return arg.arity().max() == 0 ? name : (name + " " + label(arg.paramLabel())).strip();
  }
}
