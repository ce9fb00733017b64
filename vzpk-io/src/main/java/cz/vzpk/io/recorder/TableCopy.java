package cz.vzpk.io.recorder;

/** A table's file, byte for byte, as a recording keeps it. */
public final class TableCopy {
  private final String name;
  private final byte[] content;

  /** For a file of that name, whose ending tells its format. */
  public TableCopy(String name, byte[] content) {
    this.name = name;
    this.content = content.clone();
  }

  /** The file's name, with no folder. */
  public String name() {
    return name;
  }

  /** Its bytes. */
  public byte[] content() {
    return content.clone();
  }

  /** The SHA-256 of its bytes, in hex. */
  public String digest() {
    return Chain.digest(content);
  }
}
