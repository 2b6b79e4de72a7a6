package dev.elute.problem;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An operation with its method and defaults applied.
 *
 * @param machines the eligible machines
 */
public record Task(
    String id,
    Job job,
    String family,
    int setupMinutes,
    int processingMinutes,
    List<String> machines,
    @Nullable Pin pin) {

  private static final Method NO_METHOD = new Method("", null, null, null, null, null);

  static Task of(Job job, Operation operation, @Nullable Method method, List<String> everyMachine) {
    Method defaults = method == null ? NO_METHOD : method;
    return new Task(
        operation.id(),
        job,
        either(operation.family(), defaults.family()),
        either(operation.setupMinutes(), defaults.setupMinutes()),
        either(operation.processingMinutes(), defaults.processingMinutes()),
        either(operation.machines(), either(defaults.machines(), everyMachine)),
        operation.pin());
  }

  private static <T> T either(@Nullable T own, @Nullable T inherited) {
    return own != null ? own : Objects.requireNonNull(inherited, "the problem was not validated");
  }
}
