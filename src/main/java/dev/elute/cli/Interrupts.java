package dev.elute.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Turns Ctrl-C during a search into a request to stop. The command then finishes as usual, and the
 * process ends with the command's status.
 */
final class Interrupts extends Thread {
  private static final long PATIENCE_SECONDS = 60;
  private static final CountDownLatch FINISHED = new CountDownLatch(1);

  private static volatile @Nullable Runnable stopper;
  private static volatile boolean received;
  private static volatile int status;

  private Interrupts() {
    super("interrupts");
  }

  static void listen() {
    Runtime.getRuntime().addShutdownHook(new Interrupts());
  }

  /** From now on, Ctrl-C calls this and waits for the command. Before, it ends the process. */
  static void onInterrupt(Runnable stop) {
    stopper = stop;
  }

  static boolean received() {
    return received;
  }

  static void exit(int commandStatus) {
    status = commandStatus;
    FINISHED.countDown();
    System.exit(commandStatus);
  }

  @Override
  public void run() {
    Runnable stop = stopper;
    if (stop == null || FINISHED.getCount() == 0) {
      return;
    }
    received = true;
    stop.run();
    try {
      if (FINISHED.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        // Once shutdown has begun, only halting can replace the signal's exit status.
        Runtime.getRuntime().halt(status);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
