package dev.elute.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DensityTest {

  @Test
  void hasAnAreaOfOne() {
    Density density = new Density(new double[] {2, 3, 3.5, 4, 6});
    double area = IntStream.range(-500, 1500).mapToDouble(step -> density.at(step / 100.0)).sum();
    assertThat(area / 100).isCloseTo(1, within(1e-6));
  }

  @Test
  void equalValuesGiveAFinitePeak() {
    Density density = new Density(new double[] {3, 3});
    assertThat(density.at(3)).isFinite().isGreaterThan(density.at(3.1));
  }

  @Test
  void noValuesGiveNoDensity() {
    assertThat(new Density(new double[0]).at(1)).isZero();
  }
}
