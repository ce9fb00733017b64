package cz.vzpk.io.mqtt;

import static java.util.Objects.requireNonNull;

import cz.vzpk.core.input.Source;
import cz.vzpk.core.table.CrossingTable;
import cz.vzpk.core.table.Words;
import cz.vzpk.core.text.Text;
import cz.vzpk.io.link.Address;
import cz.vzpk.io.link.GuardAddresses;
import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.process.SetupException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/**
 * The keys of a station's links: one file for each, so that a peer can be given its own and no
 * other.
 */
public final class KeyRing {
  private static final long REREAD_MILLIS = 1_000;

  private final Map<Address, Held> keys = new HashMap<>();

  private static final class Held {
    final Path file;
    KeyFile content;
    Text trouble = Text.NONE;
    volatile LinkKey key;

    Held(Path file) {
      this.file = file;
      content = KeyFile.read(file);
      key = content.key();
    }

    /**
     * A file that cannot be read leaves the key as it was: half a copy must not stop a crossing.
     */
    void reread(Log log) {
      try {
        KeyFile now = KeyFile.read(file);
        trouble = Text.NONE;
        if (!now.equals(content)) {
          content = now;
          key = now.key();
          log.line(MqttText.HAS_CHANGED.of(file, now));
        }
      } catch (SetupException e) {
        Text cause = Text.of(e);
        if (!cause.equals(trouble)) {
          log.line(MqttText.KEY_READ_BEFORE_STAYS.of(cause));
        }
        trouble = cause;
      }
    }
  }

  private KeyRing() {}

  /** Reads the key of every link of the crossings. The ring may be used by one thread only. */
  public static KeyRing load(Path folder, List<Served> crossings) {
    return load(folder, crossings, link -> true);
  }

  /** The same for some of the links, each named in the direction from its controller. */
  public static KeyRing load(Path folder, List<Served> crossings, Predicate<Address> wanted) {
    KeyRing ring = new KeyRing();
    files(folder, crossings)
        .forEach(
            (address, file) -> {
              if (wanted.test(address)) {
                Held held = new Held(file);
                ring.keys.put(address, held);
                ring.keys.put(address.reversed(), held);
              }
            });
    return ring;
  }

  /** The controllers' own keys. None of them signs an input for a guard, or a lease in its name. */
  public static KeyRing ofControllers(Path folder, List<Served> crossings) {
    Set<Address> wanted = webLinks(folder, crossings);
    for (Served crossing : crossings) {
      Address.peers(crossing.table())
          .forEach(peer -> wanted.add(Address.to(peer, crossing.table())));
      wanted.add(GuardAddresses.toController(crossing.table()));
    }
    return load(folder, crossings, wanted::contains);
  }

  /**
   * The guards' own keys. None of them signs an input for a controller, or an order in its name.
   */
  public static KeyRing ofGuards(Path folder, List<Served> crossings) {
    Set<Address> wanted = webLinks(folder, crossings);
    for (Served crossing : crossings) {
      GuardAddresses.PEERS.forEach(peer -> wanted.add(GuardAddresses.to(peer, crossing.table())));
      wanted.add(GuardAddresses.toController(crossing.table()));
    }
    return load(folder, crossings, wanted::contains);
  }

  /** The web panel runs in the controller's process, so its link exists only where its key does. */
  private static Set<Address> webLinks(Path folder, List<Served> crossings) {
    Set<Address> links = new HashSet<>();
    for (Served crossing : crossings) {
      if (crossing.guarded() && !Files.notExists(file(folder, crossing, "guard-web"))) {
        links.add(GuardAddresses.toWeb(crossing.table()));
      }
    }
    return links;
  }

  /** Whether it holds the key of a link. */
  public boolean has(Address address) {
    return keys.containsKey(address);
  }

  /**
   * Makes each key that is missing, and never replaces one. Tells for each file whether it is new.
   */
  public static Map<Path, Boolean> generate(Path folder, List<Served> crossings) {
    Map<Path, Boolean> made = new LinkedHashMap<>();
    for (Path file : files(folder, crossings).values()) {
      boolean missing = !Files.exists(file);
      if (missing) {
        new KeyFile(KeyFile.randomKey(), "", "").write(file);
      } else {
        KeyFile.read(file);
      }
      made.put(file, missing);
    }
    return made;
  }

  /** The key file of each link, by its direction from the controller, or from the guard. */
  public static Map<Address, Path> files(Path folder, List<Served> crossings) {
    Map<Address, Path> files = new LinkedHashMap<>();
    for (Served crossing : crossings) {
      for (Source peer : Address.peers(crossing.table())) {
        files.put(Address.to(peer, crossing.table()), file(folder, crossing, Words.of(peer)));
      }
      if (crossing.guarded()) {
        CrossingTable table = crossing.table();
        files.put(GuardAddresses.toController(table), file(folder, crossing, "guard"));
        for (Source peer : GuardAddresses.PEERS) {
          files.put(
              GuardAddresses.to(peer, table), file(folder, crossing, "guard-" + Words.of(peer)));
        }
        files.put(GuardAddresses.toWeb(table), file(folder, crossing, "guard-web"));
      }
    }
    return files;
  }

  private static Path file(Path folder, Served crossing, String link) {
    return folder.resolve(Address.escape(crossing.name()) + "." + link + ".key");
  }

  /**
   * Reads the files again each second until the end, on a thread of its own: no link waits for a
   * disk.
   */
  void follow(Future<?> end, Log log) {
    Thread reader =
        new Thread(
            () -> {
              while (!end.isDone()) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(REREAD_MILLIS));
                if (!end.isDone()) {
                  Set.copyOf(keys.values()).forEach(held -> held.reread(log));
                }
              }
            },
            "vzpk-keys");
    reader.setDaemon(true);
    reader.start();
  }

  LinkKey of(Address address) {
    return requireNonNull(keys.get(address)).key;
  }
}
