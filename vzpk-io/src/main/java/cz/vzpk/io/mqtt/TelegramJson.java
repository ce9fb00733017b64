package cz.vzpk.io.mqtt;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.Rejection;
import cz.vzpk.io.link.Telegram;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A telegram, and the plain status, as JSON. Members that a later version adds are skipped. */
final class TelegramJson {
  private static final int VERSION = 1;
  private static final int LONGEST_SESSION = 64;
  private static final String NOT_A_STRING = "(not a string)";
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(8).build())
          .build();

  private TelegramJson() {}

  private interface Members {
    void write(JsonGenerator out) throws IOException;
  }

  static byte[] write(Telegram telegram) {
    return object(
        out -> {
          out.writeNumberField("v", VERSION);
          out.writeStringField("station", telegram.address().station());
          out.writeStringField("from", telegram.address().sender());
          out.writeStringField("to", telegram.address().receiver());
          out.writeStringField("table", telegram.table());
          out.writeStringField("session", telegram.session());
          out.writeNumberField("counter", telegram.counter());
          out.writeStringField("echoSession", telegram.echoSession());
          out.writeNumberField("echoCounter", telegram.echoCounter());
          out.writeNumberField("ack", telegram.ack());
          out.writeObjectFieldStart("state");
          strings(out, telegram.state());
          out.writeEndObject();
          out.writeArrayFieldStart("events");
          for (Telegram.Note note : telegram.events()) {
            out.writeStartObject();
            out.writeNumberField("id", note.id());
            strings(out, new TreeMap<>(note.fields()));
            out.writeEndObject();
          }
          out.writeEndArray();
        });
  }

  static byte[] writeStatus(Map<String, String> status) {
    return object(out -> strings(out, status));
  }

  private static byte[] object(Members members) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(2_048);
    try (JsonGenerator out = JSON.createGenerator(bytes)) {
      out.writeStartObject();
      members.write(out);
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void strings(JsonGenerator out, Map<String, String> members) throws IOException {
    for (Map.Entry<String, String> member : members.entrySet()) {
      out.writeStringField(member.getKey(), member.getValue());
    }
  }

  static Telegram read(byte[] bytes, int from, int to) throws RejectedException {
    try (JsonParser in = JSON.createParser(bytes, from, to - from)) {
      Map<String, String> texts = new HashMap<>();
      Map<String, Long> numbers = new HashMap<>();
      Map<String, String> state = Map.of();
      List<Telegram.Note> events = List.of();
      require(in, in.nextToken() == JsonToken.START_OBJECT);
      for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
        in.nextToken();
        switch (name) {
          case "station", "from", "to", "table", "session", "echoSession" ->
              texts.put(name, text(in));
          case "v", "counter", "echoCounter", "ack" -> numbers.put(name, number(in));
          case "state" -> state = state(in);
          case "events" -> events = events(in);
          default -> in.skipChildren();
        }
      }
      String session = texts.getOrDefault("session", "");
      long counter = numbers.getOrDefault("counter", 0L);
      require(
          in, in.nextToken() == null && numbers.getOrDefault("v", 0L) == VERSION && counter > 0);
      require(in, !session.isEmpty() && session.length() <= LONGEST_SESSION);
      return new Telegram(
          new Address(
              texts.getOrDefault("station", ""),
              texts.getOrDefault("from", ""),
              texts.getOrDefault("to", "")),
          session,
          counter,
          texts.getOrDefault("table", ""),
          texts.getOrDefault("echoSession", ""),
          numbers.getOrDefault("echoCounter", 0L),
          numbers.getOrDefault("ack", 0L),
          state,
          events);
    } catch (IOException e) {
      throw new RejectedException(Rejection.MALFORMED);
    }
  }

  /** Nothing vital reads the status, so one that cannot be read is simply empty. */
  static Map<String, String> readStatus(byte[] bytes) {
    try (JsonParser in = JSON.createParser(bytes)) {
      in.nextToken();
      return state(in);
    } catch (IOException e) {
      return Map.of();
    }
  }

  private static Map<String, String> state(JsonParser in) throws IOException {
    require(in, in.currentToken() == JsonToken.START_OBJECT);
    Map<String, String> state = new HashMap<>(128);
    for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
      in.nextToken();
      // It is no word of the protocol, so it spoils this entry and no other.
      state.put(name, in.currentToken() == JsonToken.VALUE_STRING ? in.getText() : NOT_A_STRING);
      in.skipChildren();
    }
    return state;
  }

  private static List<Telegram.Note> events(JsonParser in) throws IOException {
    require(in, in.currentToken() == JsonToken.START_ARRAY);
    List<Telegram.Note> events = new ArrayList<>();
    long previous = 0;
    while (in.nextToken() == JsonToken.START_OBJECT) {
      long id = 0;
      Map<String, String> fields = new HashMap<>();
      for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
        in.nextToken();
        if (name.equals("id")) {
          id = number(in);
        } else if (in.currentToken() == JsonToken.VALUE_STRING) {
          fields.put(name, in.getText());
        } else {
          in.skipChildren();
        }
      }
      require(in, id > previous);
      previous = id;
      events.add(new Telegram.Note(id, fields));
    }
    require(in, in.currentToken() == JsonToken.END_ARRAY);
    return events;
  }

  private static String text(JsonParser in) throws IOException {
    require(in, in.currentToken() == JsonToken.VALUE_STRING);
    return in.getText();
  }

  private static long number(JsonParser in) throws IOException {
    require(in, in.currentToken() == JsonToken.VALUE_NUMBER_INT && in.getLongValue() >= 0);
    return in.getLongValue();
  }

  private static void require(JsonParser in, boolean holds) throws JsonParseException {
    if (!holds) {
      throw new JsonParseException(in, "not a telegram");
    }
  }
}
