package cz.vzpk.app;

import static java.util.stream.Collectors.joining;

import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.io.link.Rejections;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.monitor.Monitor;
import cz.vzpk.io.recorder.Recorder;
import cz.vzpk.io.recorder.Retention;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * What the program offers to others, as one line for each thing that they may rely on. A compatible
 * change only adds lines. The frozen lists are in these words, so the wording must stay.
 */
final class Offers {
  private static final Pattern USUAL_PACKAGE =
      Pattern.compile("\\b(cz\\.vzpk|java\\.lang|java\\.util)\\.");
  private static final Pattern LABEL = Pattern.compile("(\\w+)=\"");

  private Offers() {}

  static boolean isVisible(Class<?> type) {
    return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  /** A type's own traits and members, with those that it inherits from the project's types. */
  static Set<String> ofType(Class<?> type) {
    Set<String> lines = new TreeSet<>();
    if (!isVisible(type)) {
      return lines;
    }
    String kind = type.isRecord() ? "record" : type.isEnum() ? "enum" : "class";
    add(lines, type.getModifiers(), (type.isInterface() ? "interface" : kind) + variables(type));
    boolean extendable = !Modifier.isFinal(type.getModifiers()) && !type.isSealed();
    if (extendable) {
      lines.add("extendable");
    }
    if (!Modifier.isAbstract(type.getModifiers()) && extendable) {
      lines.add("concrete");
    }
    if (type.isRecord()) {
      Stream.of(type.getRecordComponents())
          .forEach(part -> lines.add("component " + part.getName()));
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      add(lines, constructor.getModifiers(), "new" + signature(constructor));
    }
    addMembers(type, extendable, lines);
    return lines;
  }

  private static void addMembers(Class<?> type, boolean extendable, Set<String> lines) {
    for (Field field : type.getDeclaredFields()) {
      String text = prefix(field) + name(field.getGenericType()) + " " + field.getName();
      add(
          lines,
          field.getModifiers(),
          field.isEnumConstant() ? "constant " + field.getName() : text);
      if (!Modifier.isFinal(field.getModifiers())) {
        add(lines, field.getModifiers(), "writable " + field.getName());
      }
    }
    for (Method method : type.getDeclaredMethods()) {
      if (method.isSynthetic() || isOfEveryObject(method)) {
        continue;
      }
      String call = method.getName() + signature(method);
      add(
          lines,
          method.getModifiers(),
          prefix(method) + name(method.getGenericReturnType()) + " " + call);
      if (extendable && method.isDefault()) {
        lines.add("default " + call);
      }
    }
    List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
    parents.add(type.getSuperclass());
    for (Class<?> parent : parents) {
      if (parent == null || Set.of(Object.class, Record.class, Enum.class).contains(parent)) {
        continue;
      }
      if (isVisible(parent)) {
        lines.add("is " + name(parent));
      }
      if (parent.getName().startsWith("cz.vzpk.")) {
        addMembers(parent, extendable, lines);
      }
    }
  }

  private static boolean isOfEveryObject(Method method) {
    return Set.of("toString()", "hashCode()", "equals(Object)")
        .contains(method.getName() + signature(method));
  }

  private static void add(Set<String> lines, int modifiers, String text) {
    if (Modifier.isPublic(modifiers)) {
      lines.add(text);
    } else if (Modifier.isProtected(modifiers)) {
      lines.add("protected " + text);
    }
  }

  private static String prefix(Member member) {
    return Modifier.isStatic(member.getModifiers()) ? "static " : "";
  }

  private static String variables(Class<?> type) {
    return Stream.of(type.getTypeParameters())
        .map(TypeVariable::getName)
        .map(name -> " <" + name + ">")
        .collect(joining());
  }

  private static String signature(Executable code) {
    String thrown = names(code.getGenericExceptionTypes());
    return "("
        + names(code.getGenericParameterTypes())
        + (code.isVarArgs() ? "...)" : ")")
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Offers::name).collect(joining(", "));
  }

  private static String name(Type type) {
    return USUAL_PACKAGE.matcher(type.getTypeName()).replaceAll("");
  }

  /** Each command, with each of its flags and parameters, and whether it may be left out. */
  static Set<String> ofCommands() {
    Set<String> lines = new TreeSet<>();
    new CommandLine(Main.class)
        .getSubcommands()
        .forEach(
            (name, command) -> {
              lines.add(name);
              for (var option : command.getCommandSpec().options()) {
                for (String flag : option.names()) {
                  addArgument(lines, name + " " + flag, option);
                }
              }
              for (var parameter : command.getCommandSpec().positionalParameters()) {
                addArgument(lines, name + " #" + parameter.index(), parameter);
              }
            });
    return lines;
  }

  private static void addArgument(Set<String> lines, String name, CommandLine.Model.ArgSpec spec) {
    lines.add(name + " takes " + spec.arity());
    if (!spec.required()) {
      lines.add(name + " is optional");
    }
  }

  /** The metrics of crossings that have come to rest. */
  static String scrape(List<Served> crossings, Path data) {
    Recorder unstarted =
        new Recorder(
            new Recorder.Setup(data, "test", Retention.USUAL, Map.of()),
            () -> 0,
            () -> 0,
            Log.NONE);
    Monitor monitor = new Monitor(crossings, unstarted, () -> 0);
    new VirtualStage(crossings, logic -> logic, monitor::journal).runUntil(1_000);
    monitor.open(new Rejections(Log.NONE), "test");
    return monitor.metrics();
  }

  /** The type of each metric in a scrape, and each label of each series. */
  static Set<String> ofMetrics(String scrape) {
    Set<String> lines = new TreeSet<>();
    for (String line : scrape.lines().toList()) {
      if (line.startsWith("# TYPE ")) {
        lines.add(line.substring("# TYPE ".length()));
      } else if (!line.startsWith("#")) {
        String series = line.split("[{ ]", 2)[0];
        LABEL.matcher(line).results().forEach(label -> lines.add(series + " by " + label.group(1)));
      }
    }
    return lines;
  }
}
