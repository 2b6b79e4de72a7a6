package dev.elute.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
  private static final List<String> KNOWN =
      List.of("HPLC-1", "HPLC-12", "acid", "processingMinutes");

  @ParameterizedTest
  @CsvSource({
    "hplc-12,HPLC-12",
    "HPLC1,HPLC-1",
    "aicd,acid",
    "' acid ',acid",
    "processing,processingMinutes"
  })
  void findsWhatWasMeant(String typed, String meant) {
    assertThat(Names.nearest(typed, KNOWN)).isEqualTo(meant);
  }

  @Test
  void suggestsNothingThatIsFarOff() {
    assertThat(Names.nearest("base", KNOWN)).isNull();
  }

  @Test
  void listsAFewNamesWhereNoneIsClose() {
    assertThat(Names.hint("base", List.of("acid", "neutral")))
        .isEqualTo("; choose from acid, neutral");
  }

  @Test
  void quotesOnOneShortLine() {
    assertThat(Names.quote("a\nb" + "c".repeat(500)))
        .startsWith("\"a b")
        .endsWith("...\"")
        .hasSizeLessThan(90);
  }
}
