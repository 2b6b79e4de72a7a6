package dev.elute.store;

import com.zaxxer.hikari.HikariConfig;
import java.sql.SQLException;

/** What differs between SQLite and PostgreSQL. An open backend keeps other servers out. */
interface Backend extends AutoCloseable {

  /** Where the data is, without any secret. */
  String description();

  void configure(HikariConfig pool);

  /** Settings that change the database, so they wait until it is known to be of this release. */
  void prepare(Sql sql) throws SQLException;

  /** Throws a {@link StoreException} where writing would fail or be unsafe. */
  void checkReady();

  boolean meansFull(SQLException failure);

  /** False where the disk is known to be all but full. */
  boolean hasRoom();

  @Override
  void close();
}
