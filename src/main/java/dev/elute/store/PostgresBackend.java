package dev.elute.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.util.DriverDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** A PostgreSQL schema, guarded by an advisory lock that ends with its connection. */
final class PostgresBackend implements Backend {

  private static final String DISK_FULL = "53100";
  private static final int TIMEOUT_SECONDS = 3;

  private final DataSource source;
  private @Nullable Connection lock;

  PostgresBackend(String url, @Nullable String password) {
    // Whatever the URL sets outranks these.
    Properties defaults = new Properties();
    defaults.setProperty("connectTimeout", Integer.toString(TIMEOUT_SECONDS));
    defaults.setProperty("loginTimeout", "10");
    defaults.setProperty("socketTimeout", "60");
    defaults.setProperty("tcpKeepAlive", "true");
    try {
      source = new DriverDataSource(url, "org.postgresql.Driver", defaults, null, password);
    } catch (RuntimeException notAccepted) {
      // The URL may hold a password, so neither it nor the driver's message is repeated.
      throw StoreException.unavailable(
          "The database URL must look like jdbc:postgresql://HOST:5432/DATABASE?user=NAME.", null);
    }
    checkReady();
  }

  @Override
  public String description() {
    return "the PostgreSQL database";
  }

  @Override
  public void configure(HikariConfig pool) {
    pool.setDataSource(source);
  }

  @Override
  public void prepare(Sql sql) {
    // PostgreSQL's defaults are durable and let readers run beside a writer.
  }

  /** Takes the lock again after an outage, before anything more is written. */
  @Override
  public synchronized void checkReady() {
    try {
      if (lock != null && lock.isValid(TIMEOUT_SECONDS)) {
        return;
      }
      close();
      Connection connection = source.getConnection();
      lock = connection;
      String tryLock =
          "SELECT pg_try_advisory_lock(hashtext('elute ' || current_schemas(false)::text))::int";
      if (new Sql(connection).number(tryLock) == 0) {
        close();
        throw StoreException.unavailable(
            "Another Elute server is using " + description() + ".", null);
      }
    } catch (SQLException failure) {
      close();
      throw StoreException.unavailable(
          "The database is out of reach: " + Database.firstLine(failure), failure);
    }
  }

  @Override
  public boolean meansFull(SQLException failure) {
    return DISK_FULL.equals(failure.getSQLState());
  }

  @Override
  public boolean hasRoom() {
    return true;
  }

  @Override
  public synchronized void close() {
    try {
      if (lock != null) {
        lock.close();
      }
    } catch (SQLException alreadyBroken) {
      // A broken connection holds no lock.
    } finally {
      lock = null;
    }
  }
}
