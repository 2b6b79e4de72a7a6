package dev.elute.cli;

import dev.elute.format.ExportFormat;
import dev.elute.problem.InvalidInputException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Where a command's result goes: standard output, or a file that is replaced whole or not at all.
 */
final class Output {
  private final PrintWriter standardOutput;
  private final @Nullable Path file;

  private Output(PrintWriter standardOutput, @Nullable Path file) {
    this.standardOutput = standardOutput;
    this.file = file;
  }

  /**
   * Refuses a file that could not be written, so call it before the work that would be lost.
   *
   * @param file null or "-" is standard output
   * @param inputs files that must not be overwritten
   */
  static Output to(CommandSpec command, @Nullable Path file, List<Path> inputs) {
    PrintWriter standardOutput = command.commandLine().getOut();
    if (file == null || file.toString().equals("-")) {
      return new Output(standardOutput, null);
    }
    try {
      checkWritable(file, inputs);
    } catch (IOException unusable) {
      throw new InvalidInputException(file.toString(), FileAccess.cause(unusable));
    }
    return new Output(standardOutput, file);
  }

  /** Null for standard output. */
  @Nullable Path file() {
    return file;
  }

  /** The format that the file's extension names. Standard output, a pipe or a device gets JSON. */
  ExportFormat format() {
    return file == null || isStream(file)
        ? ExportFormat.JSON
        : ExportFormat.ofFileName(file.toString());
  }

  /** Standard output takes UTF-8 text only. */
  void write(byte[] bytes) {
    if (file == null) {
      standardOutput.write(new String(bytes, StandardCharsets.UTF_8));
      if (standardOutput.checkError()) {
        throw new InvalidInputException("standard output", "it is closed, or the disk is full");
      }
      return;
    }
    try {
      if (isStream(file)) {
        try (OutputStream stream = Files.newOutputStream(file)) {
          stream.write(bytes);
        }
      } else {
        replace(target(file), bytes);
      }
    } catch (IOException unwritable) {
      throw new InvalidInputException(
          file.toString(), "cannot be written: " + FileAccess.cause(unwritable));
    }
  }

  private static void checkWritable(Path file, List<Path> inputs) throws IOException {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(name, "this is a folder; name a file in it");
    }
    if (isStream(file)) {
      return;
    }
    boolean exists = Files.exists(file);
    for (Path input : inputs) {
      if (exists && Files.exists(input) && Files.isSameFile(file, input)) {
        throw new InvalidInputException(
            name, "this is also an input, which would be lost; choose another name");
      }
    }
    Path folder = target(file).getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new InvalidInputException(name, "there is no folder " + folder);
    }
    if (!Files.isWritable(folder) || (exists && !Files.isWritable(file))) {
      throw new InvalidInputException(name, "cannot be written: permission denied");
    }
  }

  private static void replace(Path target, byte[] bytes) throws IOException {
    Path draft = newDraft(target);
    try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
      if (Files.exists(target)
          && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      stream.write(bytes);
      stream.getFD().sync();
    } catch (IOException unwritable) {
      Files.deleteIfExists(draft);
      throw unwritable;
    }
    try {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException locked) {
      throw new InvalidInputException(
          target.toString(),
          "cannot be replaced ("
              + FileAccess.cause(locked)
              + "); is it open in another program? The result is in "
              + draft);
    }
  }

  /** Not createTempFile, which would leave the result readable by its owner alone. */
  private static Path newDraft(Path target) throws IOException {
    Path draft;
    do {
      draft = target.resolveSibling("elute-" + Long.toHexString(System.nanoTime()) + ".tmp");
    } while (!draft.toFile().createNewFile());
    return draft;
  }

  /** A link stays a link, and the file behind it is replaced. */
  private static Path target(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
  }

  private static boolean isStream(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }
}
