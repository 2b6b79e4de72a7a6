package dev.elute.store;

import com.zaxxer.hikari.HikariConfig;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.postgresql.ds.PGSimpleDataSource;

/** A PostgreSQL schema, guarded by an advisory lock that ends with its connection. */
final class PostgresBackend implements Backend {

  private static final String DISK_FULL = "53100";
  private static final int TIMEOUT_SECONDS = 3;

  private final PGSimpleDataSource source = new PGSimpleDataSource();
  private @Nullable Connection lock;

  PostgresBackend(String url, @Nullable String password) {
    // The URL may hold a password, so no message repeats it.
    if (!url.startsWith("jdbc:postgresql:") || Driver.parseURL(url, null) == null) {
      throw StoreException.unavailable(
          "The database URL must look like jdbc:postgresql://HOST:5432/DATABASE?user=NAME.", null);
    }
    source.setConnectTimeout(TIMEOUT_SECONDS);
    source.setLoginTimeout(10);
    source.setSocketTimeout(60);
    source.setTcpKeepAlive(true);
    source.setUrl(url);
    if (password != null) {
      source.setPassword(password);
    }
    checkReady();
  }

  @Override
  public String description() {
    return "PostgreSQL database " + source.getDatabaseName();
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
            "Another Elute server is using the " + description() + ".", null);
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
