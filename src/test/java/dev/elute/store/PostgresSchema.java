package dev.elute.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;

/** An empty schema in the database that ELUTE_TEST_POSTGRES_URL names. */
public final class PostgresSchema implements AutoCloseable {

  private static final String SERVER = System.getenv("ELUTE_TEST_POSTGRES_URL");

  private final String name = "test_" + UUID.randomUUID().toString().replace("-", "");

  private PostgresSchema() {}

  /** Skips the test where there is no PostgreSQL, except in CI, where that is a failure. */
  public static PostgresSchema create() throws SQLException {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(SERVER).as("ELUTE_TEST_POSTGRES_URL").isNotBlank();
    }
    assumeTrue(SERVER != null, "Skipped: ELUTE_TEST_POSTGRES_URL is not set");
    PostgresSchema schema = new PostgresSchema();
    execute("CREATE SCHEMA " + schema.name);
    return schema;
  }

  public String url() {
    return SERVER + (SERVER.contains("?") ? "&" : "?") + "currentSchema=" + name;
  }

  @Override
  public void close() throws SQLException {
    execute("DROP SCHEMA " + name + " CASCADE");
  }

  private static void execute(String command) throws SQLException {
    try (Connection connection = DriverManager.getConnection(SERVER);
        Statement statement = connection.createStatement()) {
      statement.execute(command);
    }
  }
}
