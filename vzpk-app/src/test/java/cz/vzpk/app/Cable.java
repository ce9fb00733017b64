package cz.vzpk.app;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/**
 * A TCP relay between two loopback ports that can hold back or delay either direction. What is held
 * arrives when it is mended, as it does over a real cable.
 */
final class Cable implements AutoCloseable {
  static final long CUT = 1_000_000;

  private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
  private volatile long upMillis;
  private volatile long downMillis;

  private record Chunk(long atNanos, byte[] bytes) {}

  Cable(int target) throws IOException {
    threads.submit(
        () -> {
          while (true) {
            Socket near = server.accept();
            try {
              Socket far = new Socket(InetAddress.getLoopbackAddress(), target);
              carry(near, far, () -> upMillis);
              carry(far, near, () -> downMillis);
            } catch (IOException e) {
              near.close();
            }
          }
        });
  }

  int port() {
    return server.getLocalPort();
  }

  /** Sets the delay towards the broker, and from it. */
  void delay(long up, long down) {
    upMillis = up;
    downMillis = down;
  }

  private void carry(Socket from, Socket to, LongSupplier delayMillis) throws IOException {
    from.setTcpNoDelay(true);
    sockets.add(from);
    BlockingQueue<Chunk> flying = new ArrayBlockingQueue<>(1_000);
    threads.submit(
        () -> {
          try {
            byte[] buffer = new byte[16_384];
            for (int n = from.getInputStream().read(buffer);
                n > 0;
                n = from.getInputStream().read(buffer)) {
              flying.put(new Chunk(System.nanoTime(), Arrays.copyOf(buffer, n)));
            }
          } finally {
            flying.put(new Chunk(System.nanoTime(), new byte[0]));
          }
          return null;
        });
    threads.submit(
        () -> {
          try (to) {
            Chunk chunk;
            do {
              chunk = flying.take();
              while (System.nanoTime() - chunk.atNanos() < delayMillis.getAsLong() * 1_000_000
                  && !Thread.currentThread().isInterrupted()) {
                LockSupport.parkNanos(5_000_000);
              }
              to.getOutputStream().write(chunk.bytes());
            } while (chunk.bytes().length > 0);
          }
          return null;
        });
  }

  @Override
  public void close() throws IOException {
    server.close();
    threads.shutdownNow();
    for (Socket socket : sockets) {
      socket.close();
    }
  }
}
