package dev.elute.bench;

import dev.elute.problem.InvalidInputException;
import dev.elute.schedule.Schedule;
import dev.elute.solver.Solve;
import dev.elute.solver.SolveOptions;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "memory",
    showDefaultValues = true,
    description = "Measures the live heap of a problem and its default search as the lab grows.")
final class MemoryCommand implements Callable<Integer> {

  private static final long SEARCH_MILLIS = 500;

  /** The serial collector leaves some dead objects in place on three collections of four. */
  private static final int COLLECTIONS = 4;

  @Option(names = "--jobs", split = ",", defaultValue = "140,350,700,1400,2800")
  List<Integer> sizes = List.of();

  @Override
  public Integer call() throws InterruptedException {
    // The first solve loads classes and fills caches, which no later one pays for.
    liveBytesDuringSolve(sizes.get(0));
    System.out.print(
        Summary.header(List.of("jobs", "operations", "live kB", "bytes an operation")));
    for (int jobs : sizes) {
      int operations = ScaledLab.of(jobs).tasks().size();
      long before = liveBytes();
      long bytes = liveBytesDuringSolve(jobs) - before;
      System.out.print(
          Summary.row(
              Stream.of(jobs, operations, bytes / 1000, bytes / operations)
                  .map(value -> Summary.number(value.doubleValue(), 0))
                  .toList()));
    }
    return 0;
  }

  private static long liveBytesDuringSolve(int jobs) throws InterruptedException {
    CountDownLatch searching = new CountDownLatch(1);
    Solve solve =
        new Solve(ScaledLab.of(jobs), SolveOptions.defaults().withSeconds(3600.0))
            .onBest(best -> searching.countDown());
    CompletableFuture<Schedule> result =
        CompletableFuture.supplyAsync(solve::run)
            .whenComplete((schedule, failure) -> searching.countDown());
    searching.await();
    Thread.sleep(SEARCH_MILLIS);
    long bytes = liveBytes();
    boolean endedEarly = result.isDone();
    solve.stop();
    result.join();
    if (endedEarly) {
      throw new InvalidInputException("--jobs", jobs + " jobs were solved before being measured");
    }
    return bytes;
  }

  /** As the collector saw it, since the search allocates again at once. */
  private static long liveBytes() {
    long least = Long.MAX_VALUE;
    for (int count = 0; count < COLLECTIONS; count++) {
      System.gc();
      long used =
          ManagementFactory.getMemoryPoolMXBeans().stream()
              .filter(pool -> pool.getType() == MemoryType.HEAP)
              .map(MemoryPoolMXBean::getCollectionUsage)
              .filter(Objects::nonNull)
              .mapToLong(MemoryUsage::getUsed)
              .sum();
      least = Math.min(least, used);
    }
    return least;
  }
}
