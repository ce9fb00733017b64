package cz.vzpk.core.table;

import java.util.List;

/**
 * The words on a form that the logic does not read.
 *
 * @param unsecuredShunting the form's row for shunting without routes, or empty
 */
public record Remarks(List<String> notes, String unsecuredShunting) {
  /** No words. */
  public static final Remarks NONE = new Remarks(List.of(), "");

  /** Copies the list. */
  public Remarks {
    notes = List.copyOf(notes);
  }
}
