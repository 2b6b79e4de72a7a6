package dev.elute.solver.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elute.solver.Algorithm;
import dev.elute.solver.move.Mechanism;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantTest {
  @ParameterizedTest
  @CsvSource({
    "sa-simple, 0, 0.95, 15000",
    "sa-op, 123, 0.95, 15000",
    "sa-op-pack, 1234567, 0.95, 15000",
    "sa-op-pack-long, 1234567, 0.98, 9223372036854775807"
  })
  void eachNameHasThePapersSettings(String name, String mechanisms, double factor, long cap) {
    List<Mechanism> expected =
        mechanisms.chars().mapToObj(digit -> Mechanism.numbered(0, 7).get(digit - '0')).toList();
    assertThat(Variant.of(Algorithm.named(name))).isEqualTo(new Variant(expected, factor, cap));
  }
}
