package cz.vzpk.tables.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import cz.vzpk.core.text.Catalogue;
import cz.vzpk.core.text.Message;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * The Czech, from {@code texts/cs/NAME.properties}: one file for each enum of messages. It is
 * model-written, and has not yet been read by a native signalling engineer.
 */
public final class CzechCatalogue implements Catalogue {
  /** The only one. It reads each file when it is first needed. */
  public static final CzechCatalogue INSTANCE = new CzechCatalogue();

  private final Map<String, Map<String, String>> files = new ConcurrentHashMap<>();

  private CzechCatalogue() {}

  /** The entries of one file, or none if there is no such file. */
  public Map<String, String> entries(String name) {
    return files.computeIfAbsent(name, CzechCatalogue::read);
  }

  private static Map<String, String> read(String name) {
    Properties entries = new Properties();
    try (InputStream in =
        CzechCatalogue.class.getResourceAsStream("/texts/cs/" + name + ".properties")) {
      if (in != null) {
        entries.load(new InputStreamReader(in, UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return entries.stringPropertyNames().stream()
        .collect(Collectors.toUnmodifiableMap(key -> key, entries::getProperty));
  }

  @Override
  public String pattern(Message message, String form) {
    Class<?> type =
        message instanceof Enum<?> constant ? constant.getDeclaringClass() : message.getClass();
    return find(type.getSimpleName(), message.name(), form, message.english());
  }

  @Override
  public String term(String word, String form) {
    // A user's key stays as it is typed; "only" finds the few words that stand in for one.
    return form.equals("only")
        ? entries("Terms").getOrDefault(word + ".only", word)
        : find("Terms", word, form, word);
  }

  private String find(String file, String key, String form, String otherwise) {
    Map<String, String> entries = entries(file);
    return entries.getOrDefault(key + "." + form, entries.getOrDefault(key, otherwise));
  }

  @Override
  public String decimal(String digits) {
    return digits.replace('.', ',');
  }

  /** The forms are those for 1, for 2 to 4, for other whole numbers, and for decimals. */
  @Override
  public int plural(BigDecimal number) {
    if (number.scale() > 0) {
      return 3;
    }
    int count = number.abs().min(BigDecimal.TEN).intValue();
    return count == 1 ? 0 : count >= 2 && count <= 4 ? 1 : 2;
  }
}
