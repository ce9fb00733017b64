package cz.vzpk.tables.source;

import java.nio.file.Path;

/**
 * A place in a user's file.
 *
 * @param position a line number, a cell, or empty for the whole file
 */
public record Place(String file, String position) {
  /** A whole file. */
  public static Place of(Path file) {
    return new Place(file.toString(), "");
  }

  /** One line of a file, counted from 1. */
  public static Place line(String file, int line) {
    return new Place(file, Integer.toString(line));
  }

  @Override
  public String toString() {
    return position.isEmpty() ? file : file + ":" + position;
  }
}
