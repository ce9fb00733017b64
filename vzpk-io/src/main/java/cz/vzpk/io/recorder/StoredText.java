package cz.vzpk.io.recorder;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import cz.vzpk.core.output.Reason;
import cz.vzpk.core.output.Why;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Message;
import cz.vzpk.core.text.Spoken;
import cz.vzpk.core.text.Text;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A text as keys and arguments, stored beside its English so that it can be read in any language.
 * It is a JSON array: a reason's word and its subject, a message's key and its arguments, or "" and
 * parts to join.
 */
final class StoredText {
  /**
   * The member of an entry's data that holds its reason. A checkpoint adds the name of each list.
   */
  static final String MEMBER = "said";

  private static final JsonFactory JSON = new JsonFactory();
  private static final String ROOT = "cz.vzpk.";
  private static final int DEEPEST = 20;
  private static final int LONGEST_NUMBER = 40;

  private StoredText() {}

  /** Adds a text to an entry's data, unless it is the same in every language. */
  static void put(String member, Text text, Map<String, String> data) {
    if (text.message() == null && text.parts().isEmpty()) {
      return;
    }
    StringWriter stored = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(stored)) {
      write(text, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    data.put(member, stored.toString());
  }

  private static void write(@Nullable Object part, JsonGenerator json) throws IOException {
    Text text =
        part instanceof Spoken spoken && !(part instanceof Throwable) ? spoken.spoken() : null;
    Optional<Reason> reason = text == null ? Optional.empty() : Reason.in(text);
    if (reason.isPresent()) {
      json.writeArray(new String[] {Words.of(reason.get().why()), reason.get().subject()}, 0, 2);
    } else if (text != null && text.message() == null && text.parts().size() == 1) {
      write(text.parts().get(0), json);
    } else if (text != null && (text.message() != null || !text.parts().isEmpty())) {
      Message key = text.message();
      json.writeStartArray();
      json.writeString(
          key == null ? "" : key.getClass().getName().substring(ROOT.length()) + "." + key.name());
      for (Object each : text.parts()) {
        write(each, json);
      }
      json.writeEndArray();
    } else if (part instanceof Number) {
      json.writeNumber(Text.all(part).toString());
    } else {
      json.writeString(Text.all(part).toString());
    }
  }

  /**
   * The text whose English was stored. The English is the record: keys that are missing, or that do
   * not give just that English, count for nothing.
   */
  static Text read(@Nullable String stored, String english) {
    if (stored != null) {
      try (JsonParser json = JSON.createParser(stored)) {
        json.nextToken();
        Object part = read(json, 0);
        Text text = part instanceof Spoken spoken ? spoken.spoken() : Text.all(part);
        if (text.toString().equals(english)) {
          return text;
        }
      } catch (IOException | ClassNotFoundException | LinkageError e) {
        return OldSentences.read(english);
      }
    }
    return OldSentences.read(english);
  }

  private static Object read(JsonParser json, int depth)
      throws IOException, ClassNotFoundException {
    JsonToken token = json.currentToken();
    if (token == JsonToken.VALUE_STRING) {
      return json.getText();
    } else if (token != null
        && token.isNumeric()
        && json.getText().matches("[-\\d.]{1," + LONGEST_NUMBER + "}")) {
      return json.getDecimalValue();
    }
    String key = token == JsonToken.START_ARRAY && depth < DEEPEST ? json.nextTextValue() : null;
    if (key == null) {
      throw new IOException("not a stored text");
    }
    List<Object> parts = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      parts.add(read(json, depth + 1));
    }
    if (key.isEmpty()) {
      return Text.all(parts.toArray());
    }
    Optional<Why> why = Words.parse(Why.class, key);
    return why.isPresent()
        ? why.get().about(Text.join("", parts).toString())
        : message(key).of(parts.toArray());
  }

  /** No class is initialised but an enum of messages of our own. */
  private static Message message(String key) throws ClassNotFoundException {
    int dot = Math.max(0, key.lastIndexOf('.'));
    Class<?> type =
        Class.forName(ROOT + key.substring(0, dot), false, StoredText.class.getClassLoader());
    if (!type.isEnum() || !Message.class.isAssignableFrom(type)) {
      throw new ClassNotFoundException(key);
    }
    return Arrays.stream(type.getEnumConstants())
        .map(Message.class::cast)
        .filter(message -> message.name().equals(key.substring(dot + 1)))
        .findAny()
        .orElseThrow(() -> new ClassNotFoundException(key));
  }
}
