package cz.vzpk.io.plain;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.process.Trouble;
import cz.vzpk.io.wiring.ModuleTopics;
import cz.vzpk.io.wiring.Pin;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the values of pins from one message of a module. */
final class Payload {
  static final int MOST_BYTES = 16_384;

  private static final int LAST = 65_535;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?\\d{1,15}(\\.\\d{1,20})?([eE][-+]?\\d{1,2})?");
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(16).build())
          .build();

  private Payload() {}

  /** All of them or none. The exception's message goes on from "the message". */
  static Map<Pin, Integer> read(byte[] bytes, Map<Pin, ModuleTopics.Reading> pins)
      throws IOException {
    if (bytes.length > MOST_BYTES) {
      throw new Trouble(PlainText.BYTES_MAY.of(bytes.length, MOST_BYTES));
    }
    boolean bare = pins.values().iterator().next().field().isEmpty();
    Map<List<String>, String> found =
        bare ? Map.of(List.of(), new String(bytes, UTF_8).strip()) : fields(bytes);
    Map<Pin, Integer> values = new HashMap<>();
    for (Map.Entry<Pin, ModuleTopics.Reading> pin : pins.entrySet()) {
      String text = found.get(pin.getValue().field());
      if (text == null) {
        throw new Trouble(PlainText.LACKS_FIELD.of(String.join(".", pin.getValue().field())));
      }
      values.put(pin.getKey(), value(pin.getKey(), pin.getValue(), text));
    }
    return values;
  }

  private static int value(Pin pin, ModuleTopics.Reading reading, String text) throws IOException {
    if (pin.space().isRegister()) {
      double number =
          NUMBER.matcher(text).matches() ? Double.parseDouble(text) * reading.scale() : Double.NaN;
      if (number <= LAST) {
        // A transducer at rest may read just below nothing.
        return (int) Math.round(Math.max(0, number));
      }
    } else if (text.equalsIgnoreCase(reading.closed()) || text.equalsIgnoreCase(reading.open())) {
      return text.equalsIgnoreCase(reading.closed()) ? 1 : 0;
    }
    throw new Trouble(
        PlainText.GIVES_FOR_WHICH_IS.of(
            Log.harmless(text, 40),
            pin,
            pin.space().isRegister()
                ? PlainText.NO_NUMBER_SCALES_MOST.of(LAST)
                : PlainText.NEITHER_NOR.of(reading.closed(), reading.open())));
  }

  private static Map<List<String>, String> fields(byte[] bytes) throws IOException {
    Map<List<String>, String> found = new HashMap<>();
    boolean whole;
    try (JsonParser parser = JSON.createParser(bytes)) {
      whole = parser.nextToken() != null;
      if (whole) {
        gather(parser, new ArrayList<>(), found);
        whole = parser.nextToken() == null;
      }
    } catch (IOException e) {
      whole = false;
    }
    if (!whole) {
      throw new Trouble(PlainText.NOT_ONE_WELL_FORMED.of());
    }
    return found;
  }

  private static void gather(JsonParser parser, List<String> path, Map<List<String>, String> found)
      throws IOException {
    JsonToken start = parser.currentToken();
    if (!start.isStructStart()) {
      found.put(List.copyOf(path), parser.getText());
      return;
    }
    for (int index = 0; !parser.nextToken().isStructEnd(); index++) {
      if (start == JsonToken.START_OBJECT) {
        path.add(parser.currentName());
        parser.nextToken();
      } else {
        path.add(Integer.toString(index));
      }
      gather(parser, path, found);
      path.remove(path.size() - 1);
    }
  }
}
