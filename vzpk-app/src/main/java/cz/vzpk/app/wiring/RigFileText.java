package cz.vzpk.app.wiring;

import cz.vzpk.core.text.Message;

/** What this package says to people, in English. */
enum RigFileText implements Message {
  PLACEHOLDERS(
      "Every address here is a placeholder. Copy this file to the wiring's folder before you edit"
          + " it."),
  FORMAT("this release reads a test rig of format {0} only"),
  NEWER("Use a newer release"),
  TOO_MANY("there are over {0} modules"),
  FEWER("Use larger ones"),
  NO_HAND("only a lamp or a sound source can be worked by hand"),
  GIVE_COILS("Give each contact a coil of the rig"),
  INVERTED("a coil of the rig cannot be inverted"),
  INVERTED_REMEDY("Leave out 'not': the rig takes that from the cabinet's wiring"),
  NO_INPUT("a coil of the rig cannot show a relay"),
  NO_INPUT_REMEDY("Wire the relay's contact to an input"),
  SHARED("this module has the name, the address or a topic of module {0}"),
  SHARED_REMEDY("Give the rig modules of its own, and list each once"),
  UNUSED("nothing is wired to module {0}"),
  REMOVE("Remove it"),
  NO_ROOM("the first page of the report has no room for this"),
  NO_ROOM_REMEDY(
      "Give up to {0} items, with names of up to {1} characters and values of up to {2}"),
  LACKS("the cabinet has '{0}', and the rig has no wire for it"),
  LACKS_REMEDY("Add it; 'vzpk fat --wiring' writes a whole file to start from"),
  MODULE_DESK("desk"),
  MODULE_POSTS("posts"),
  MODULE_RELAYS("relays"),
  MODULE_TEST("test");

  private final String english;

  RigFileText(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
