package cz.vzpk.app;

import static java.util.Objects.requireNonNullElse;

import cz.vzpk.io.link.Served;
import cz.vzpk.io.log.Log;
import cz.vzpk.io.monitor.WebServer;
import cz.vzpk.io.process.SetupException;
import cz.vzpk.io.recorder.Recorder;
import cz.vzpk.io.recorder.Retention;
import cz.vzpk.io.recorder.TableCopy;
import cz.vzpk.io.service.RecordedStation;
import cz.vzpk.tables.LoadedTable;
import cz.vzpk.tables.source.TextFile;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The options of the recorder and the web server. */
final class ServiceOptions {
  private static final long MB = 1_000_000;

  @CommandLine.Option(
      names = "--keep-days",
      paramLabel = "N",
      description = "Keep this many days of the recording, 1 to 10000. Default: ${DEFAULT-VALUE}.")
  private long days = Retention.USUAL.age().toDays();

  @CommandLine.Option(
      names = "--keep-mb",
      paramLabel = "N",
      description = "Keep at most this many MB of it, 20 to 1000000. Default: ${DEFAULT-VALUE}.")
  private long megabytes = Retention.USUAL.bytes() / MB;

  @CommandLine.Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description = "With --port: the address to listen on. Default: 127.0.0.1.")
  private @Nullable String listen;

  /** The tables, each with the bytes of its file. */
  static Map<Served, TableCopy> copies(List<LoadedTable> tables, boolean guarded) {
    Map<Served, TableCopy> copies = new LinkedHashMap<>();
    for (LoadedTable loaded : tables) {
      Path file = Path.of(loaded.file());
      if (!Files.isRegularFile(file)) {
        throw new SetupException(
            file, CommandText.RECORDER_CANNOT_KEEP_COPY.of(), CommandText.SAVE_ONE.of());
      }
      copies.put(
          new Served(loaded.table(), loaded.fingerprint(), guarded),
          new TableCopy(String.valueOf(file.getFileName()), TextFile.bytes(file)));
    }
    return copies;
  }

  RecordedStation.Setup setup(
      CommandLine.Model.CommandSpec command,
      Map<Served, TableCopy> tables,
      Path data,
      @Nullable Integer port,
      WebServer.Pages pages) {
    Retention retention =
        new Retention(
            Duration.ofDays(within("--keep-days", days, 1, 10_000)),
            within("--keep-mb", megabytes, 20, 1_000_000) * MB);
    return new RecordedStation.Setup(
        new Recorder.Setup(data, command.root().version()[0], retention, tables),
        address(port),
        pages);
  }

  private @Nullable InetSocketAddress address(@Nullable Integer port) {
    if (port == null) {
      if (listen != null) {
        throw new SetupException(
            "--listen", CommandText.NOTHING_SERVED_WITHOUT_PORT.of(), CommandText.ADD_PORT.of());
      }
      return null;
    }
    String host = requireNonNullElse(listen, "127.0.0.1");
    try {
      // A name would make the start wait for a name server.
      if (!host.matches(
          "((25[0-5]|2[0-4]\\d|1?\\d?\\d)(\\.(?!$)|$)){4}|\\p{XDigit}*:[\\p{XDigit}:.]+")) {
        throw new UnknownHostException(host);
      }
      return new InetSocketAddress(
          InetAddress.getByName(host), (int) within("--port", port, 0, 65_535));
    } catch (UnknownHostException e) {
      throw new SetupException(
          "--listen",
          CommandText.NOT_IP_ADDRESS.of(Log.harmless(host)),
          CommandText.WRITE_LIKE.of());
    }
  }

  static long within(String option, long value, long least, long most) {
    if (value < least || value > most) {
      throw new SetupException(
          option, CommandText.OUT_RANGE.of(value), CommandText.GIVE_TO.of(least, most));
    }
    return value;
  }
}
