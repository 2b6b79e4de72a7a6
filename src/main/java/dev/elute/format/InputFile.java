package dev.elute.format;

/** A file as it was received. Its content decides its format; its name only labels faults. */
public final class InputFile {

  private final String name;
  private final byte[] bytes;

  public InputFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  public String name() {
    return name;
  }

  /** The content, not copied. */
  public byte[] bytes() {
    return bytes;
  }
}
