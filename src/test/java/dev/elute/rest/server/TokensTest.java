package dev.elute.rest.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokensTest {

  private static final String PLANNER = "planner-0123456789";

  @ParameterizedTest
  @CsvSource({
    "Bearer planner-0123456789, PLANNER", "bearer reader-0123456789, READER",
        "Bearer planner-012345678,",
    "planner-0123456789,", "'Bearer ',", ","
  })
  void aHeaderGivesTheRoleOfItsToken(String header, Role role) {
    assertThat(new Tokens(PLANNER, "reader-0123456789").roleOf(header)).isEqualTo(role);
  }

  @Test
  void withoutTokensEveryCallerPlans() {
    assertThat(new Tokens(null, null).roleOf(null)).isEqualTo(Role.PLANNER);
  }

  @Test
  void aShortTokenIsRefusedWithoutBeingRepeated() {
    assertThatThrownBy(() -> new Tokens("tiny-secret", null))
        .hasMessageContaining("16 or more")
        .hasMessageNotContaining("tiny-secret");
  }

  @Test
  void aReadOnlyTokenNeedsADifferentPlannerToken() {
    assertThatThrownBy(() -> new Tokens(null, PLANNER)).hasMessageContaining("differs");
    assertThatThrownBy(() -> new Tokens(PLANNER, PLANNER)).hasMessageContaining("differs");
  }
}
