package dev.elute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
  static List<String> commands() {
    return Commands.NAMES;
  }

  @Test
  void helpListsEveryCommand() {
    CommandRun run = CommandRun.of("--help");
    assertThat(run.status()).isZero();
    assertThat(run.out().lines().map(line -> line.strip().split(" ", 2)[0]))
        .containsAll(Commands.NAMES);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachCommandHasItsOwnHelp(String command) {
    CommandRun run = CommandRun.of(command, "--help");
    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith("Usage: elute " + command);
  }

  @Test
  void noCommandMeansServe() {
    assertThat(Main.withCommand(new String[0])).containsExactly("serve");
    assertThat(Main.withCommand(new String[] {"--port", "9000"}))
        .containsExactly("serve", "--port", "9000");
  }

  @Test
  void suggestsTheCommandThatWasMeant() {
    CommandRun run = CommandRun.of("chekc", "lab.json");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("did you mean \"check\"?");
  }

  @Test
  void aMissingArgumentIsBadUsage() {
    CommandRun run = CommandRun.of("check");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("PROBLEM", "See: elute check --help");
  }
}
