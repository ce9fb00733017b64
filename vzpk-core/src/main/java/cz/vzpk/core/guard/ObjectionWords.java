package cz.vzpk.core.guard;

/** The guard's objections in English. */
public final class ObjectionWords {
  private ObjectionWords() {}

  /** The sentence for an objection, with its rule. */
  public static String english(Objection objection) {
    return english(objection.code(), objection.subjectName());
  }

  /** The same for an objection that has come over a link, with its subject by name. */
  public static String english(Objection.Code code, String subject) {
    String sentence =
        switch (code) {
          case SILENT_INTERLOCKING -> "the guard does not hear the interlocking";
          case FAILED_INTERLOCKING -> "the interlocking does not report itself sound";
          case NO_MEMORY -> "the guard has no stored state, and waits for ZUZ";
          case TRAIN_DUE -> "a train of %s may be on the crossing within the warning time";
          case SECTION_OCCUPIED -> "section %s is not free";
          case COVER_LOST -> "the cover of track %s is not proven";
          case CLOSED_BY_COMMAND -> "UZ has been given, and no ZUZ";
          case SILENT_FIELD -> "the guard does not hear the field";
          case NOT_SET -> "%s is not set";
          case WARNING_TOO_SHORT -> "the lamps have not been proven for long enough for %s";
          case BARRIERS_NOT_DOWN -> "the barriers are not down for %s";
          case VEHICLE_NEAR -> "a vehicle in section %s is too near for Volno";
          case CALLING_ON -> "a train may still act on calling-on at %s";
          case EMERGENCY_ROUTE -> "a vehicle may still use the emergency route %s";
        };
    return sentence.replace("%s", subject) + " (" + code.clause() + ")";
  }
}
