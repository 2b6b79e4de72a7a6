package dev.elute.store;

import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;

/** Brings a database up to this release's schema. */
final class Migrations {

  private Migrations() {}

  static void apply(DataSource source, String description) {
    try {
      Flyway flyway = Flyway.configure().dataSource(source).failOnMissingLocations(true).load();
      for (MigrationInfo migration : flyway.info().all()) {
        if (migration.getState() == MigrationState.FUTURE_SUCCESS
            || migration.getState() == MigrationState.FUTURE_FAILED) {
          throw StoreException.conflict(
              "A newer release of Elute wrote "
                  + description
                  + " (schema "
                  + migration.getVersion()
                  + "), which is left untouched. Run that release, or restore a backup.");
        }
      }
      flyway.migrate();
    } catch (FlywayException failure) {
      throw StoreException.unavailable(
          "Cannot open " + description + ": " + Database.firstLine(failure), failure);
    }
  }
}
