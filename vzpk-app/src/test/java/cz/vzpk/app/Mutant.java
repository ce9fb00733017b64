package cz.vzpk.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The whole program, loaded again with its core changed. */
final class Mutant extends URLClassLoader {
  private static final Path CORE = Path.of("../vzpk-core/src/main/java/cz/vzpk/core/crossing");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private Mutant(URL[] urls) {
    super(urls, Mutant.class.getClassLoader());
  }

  /** A piece of code, which must stand exactly once in its file, however it is spaced. */
  record Edit(String file, String code, String wrong) {}

  static Mutant of(String file, String code, String wrong, Path folder) throws IOException {
    return of(List.of(new Edit(file, code, wrong)), folder);
  }

  /** With edits that are each in another file. */
  static Mutant of(List<Edit> edits, Path folder) throws IOException {
    for (Edit edit : edits) {
      compile(edit, folder);
    }
    List<URL> urls = new ArrayList<>(List.of(folder.toUri().toURL()));
    for (String entry : CLASS_PATH.split(File.pathSeparator)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    return new Mutant(urls.toArray(URL[]::new));
  }

  private static void compile(Edit edit, Path folder) throws IOException {
    Pattern piece =
        Pattern.compile(
            Stream.of(edit.code().split(" "))
                .map(Pattern::quote)
                .collect(Collectors.joining("\\s*")));
    String source = Files.readString(CORE.resolve(edit.file() + ".java"));
    assertThat(piece.matcher(source).results()).as(edit.code() + " in " + edit.file()).hasSize(1);
    Path changed =
        Files.writeString(
            folder.resolve(edit.file() + ".java"),
            piece.matcher(source).replaceFirst(Matcher.quoteReplacement(edit.wrong())));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-encoding",
                    "UTF-8",
                    "-cp",
                    CLASS_PATH,
                    "-d",
                    folder.toString(),
                    changed.toString()))
        .isZero();
  }

  /** Our own classes are loaded afresh, and libraries are shared. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      if (!name.startsWith("cz.vzpk.")) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }

  Call call(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    try {
      Method run =
          loadClass(Main.class.getName())
              .getDeclaredMethod("run", PrintWriter.class, PrintWriter.class, String[].class);
      run.setAccessible(true);
      Object status =
          run.invoke(
              null,
              new PrintWriter(out, true),
              new PrintWriter(err, true),
              Stream.of(words).map(Object::toString).toArray(String[]::new));
      return new Call((Integer) status, out.toString(), err.toString());
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }
}
