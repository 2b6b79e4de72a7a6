package dev.elute.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The process's own streams. Commands reach them through picocli, so that tests can swap them. */
final class StandardStreams {
  /** UTF-8 whatever the locale, since it carries JSON. */
  static final PrintWriter OUT =
      new PrintWriter(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);

  static final PrintWriter ERR = new PrintWriter(System.err, true, messageCharset());

  private StandardStreams() {}

  /** Whether a person watches this stream, so that a line can be redrawn. */
  @SuppressWarnings("SystemConsoleNull") // Null on Java 17 where the streams are redirected.
  static boolean isTerminal(PrintWriter stream) {
    if (!stream.equals(ERR) || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      Console console = System.console();
      return console != null && isInteractive(console);
    }
  }

  /** Java 22 to 24 have a console even where the streams are redirected. */
  private static boolean isInteractive(Console console) {
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** Java names the encoding of a Windows console; anything else today is UTF-8. */
  private static Charset messageCharset() {
    String name = System.getProperty("stderr.encoding", System.getProperty("sun.stderr.encoding"));
    boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    return windows && name != null && Charset.isSupported(name)
        ? Charset.forName(name)
        : StandardCharsets.UTF_8;
  }
}
