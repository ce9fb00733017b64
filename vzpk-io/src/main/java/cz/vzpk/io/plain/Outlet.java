package cz.vzpk.io.plain;

/** Where plain messages go. Neither method waits. */
public interface Outlet {
  /** Whether the broker is connected, and every topic subscribed. */
  boolean isConnected();

  /** Publishes, not retained. A message that cannot go now is lost. */
  void publish(String topic, String payload);
}
