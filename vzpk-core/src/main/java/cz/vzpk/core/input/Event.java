package cz.vzpk.core.input;

/** Something that happens once. */
public sealed interface Event permits Event.Radio, Command {
  /** The event as a scenario writes it; {@link EventParser} reads it back. */
  String text();

  /** A blind user's transmitter sent a command, 1 to 6. */
  record Radio(int number) implements Event {
    /** The only command that concerns a crossing. */
    public static final Radio VOLNO = new Radio(5);

    @Override
    public String text() {
      return "radio " + number;
    }
  }
}
