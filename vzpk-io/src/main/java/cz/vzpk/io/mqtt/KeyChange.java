package cz.vzpk.io.mqtt;

import cz.vzpk.io.process.SetupException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The steps by which a link changes its key while it runs. Both ends take one step before either
 * takes the next, and so each always accepts what the other signs.
 */
public enum KeyChange {
  /** A new key is accepted as well. */
  ADD("", "next"),
  /** The new key signs, and the old one is still accepted. */
  SWITCH("next", "old"),
  /** The old key is forgotten. */
  DROP("old", "");

  private final String from;
  private final String to;

  KeyChange(String from, String to) {
    this.from = from;
    this.to = to;
  }

  /**
   * Takes this step in each file, and tells for each whether it changed. A file that has taken it
   * already is left, so a step that was cut short can be run again. If any file is at another step,
   * none is changed.
   */
  public Map<Path, Boolean> apply(Collection<Path> files) {
    Map<Path, KeyFile> read = new LinkedHashMap<>();
    for (Path file : files) {
      KeyFile keys = KeyFile.read(file);
      if (!keys.role().equals(from) && !keys.role().equals(to)) {
        KeyChange due =
            Stream.of(values())
                .filter(step -> step.from.equals(keys.role()))
                .findFirst()
                .orElseThrow();
        throw new SetupException(
            file, MqttText.KEY_NOT_READY_STEP.of(this), MqttText.TAKE_STEP_FIRST_BOTH.of(due));
      }
      read.put(file, keys);
    }
    Map<Path, Boolean> changed = new LinkedHashMap<>();
    read.forEach(
        (file, keys) -> {
          changed.put(file, keys.role().equals(from));
          if (keys.role().equals(from)) {
            after(keys).write(file);
          }
        });
    return changed;
  }

  private KeyFile after(KeyFile keys) {
    return switch (this) {
      case ADD -> new KeyFile(keys.signing(), to, KeyFile.randomKey());
      case SWITCH -> new KeyFile(keys.other(), to, keys.signing());
      case DROP -> new KeyFile(keys.signing(), to, "");
    };
  }
}
