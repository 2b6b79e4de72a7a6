package dev.elute.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged jar, serving on a free loopback port from a data folder of its own. */
public final class ServerProcess implements AutoCloseable {

  private static final Pattern READY = Pattern.compile("Elute is running at (\\S+) with");
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static ServerProcess shared;

  private final Path folder;
  private final Map<String, String> environment;
  private Process process;
  private Path log;
  private URI base;

  private ServerProcess(Map<String, String> environment) {
    this.environment = environment;
    try {
      folder = Files.createTempDirectory("elute-server");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** One server without tokens for all tests that can share it. It ends with the test run. */
  public static synchronized ServerProcess shared() {
    if (shared == null) {
      shared = start();
      Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
    }
    return shared;
  }

  public static ServerProcess start() {
    return start(Map.of());
  }

  /** Starts a server with these ELUTE_* settings, and waits until it is ready. */
  public static ServerProcess start(Map<String, String> environment) {
    ServerProcess server = launch(environment);
    try {
      server.awaitReady();
      return server;
    } catch (RuntimeException | AssertionError failure) {
      server.close();
      throw failure;
    }
  }

  /** Starts the process without waiting, for a start that should be refused. */
  public static ServerProcess launch(Map<String, String> environment) {
    ServerProcess server = new ServerProcess(environment);
    server.spawn();
    return server;
  }

  public URI uri(String pathAndQuery) {
    return URI.create(base + pathAndQuery);
  }

  public Path dataFolder() {
    return Path.of(environment.getOrDefault("ELUTE_DATA", folder.resolve("data").toString()));
  }

  /** All that the present process has printed. */
  public String output() {
    try {
      return new String(Files.readAllBytes(log), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public long pid() {
    return process.pid();
  }

  /** Waits for the process to end by itself. */
  public int exitStatus() {
    return process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join().exitValue();
  }

  /** As kill -9 does. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  /** As a service manager does. */
  public void terminate() {
    process.destroy();
    exitStatus();
  }

  /** Starts again on the same data, on another port. */
  public void restart() {
    kill();
    spawn();
    awaitReady();
  }

  @Override
  public void close() {
    kill();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void spawn() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar =
        Path.of(System.getProperty("elute.jar", "target/elute.jar")).toAbsolutePath().toString();
    // The quick compiler alone halves the processor time of a start.
    ProcessBuilder builder =
        new ProcessBuilder(
            java,
            "-Xmx512m",
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=" + folder,
            "-jar",
            jar,
            "serve");
    builder.environment().keySet().removeIf(name -> name.startsWith("ELUTE_"));
    builder.environment().putAll(Map.of("ELUTE_PORT", "0", "ELUTE_DATA", dataFolder().toString()));
    builder.environment().putAll(environment);
    try {
      log = Files.createTempFile(folder, "server", ".log");
      process =
          builder
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void awaitReady() {
    await().atMost(PATIENCE).until(() -> !process.isAlive() || READY.matcher(output()).find());
    Matcher ready = READY.matcher(output());
    if (!ready.find()) {
      throw new AssertionError("The server did not start:\n" + output());
    }
    base = URI.create(ready.group(1));
  }
}
