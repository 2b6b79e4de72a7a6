package dev.elute.rest.server;

import dev.elute.store.Database;
import dev.elute.store.StoreException;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/** Ready means that a submission could be stored. */
@Readiness
@Singleton
class DatabaseHealth implements HealthCheck {

  private static final Logger LOG = Logger.getLogger(DatabaseHealth.class);

  private final Database database;
  private final AtomicBoolean wasUp = new AtomicBoolean(true);

  DatabaseHealth(Database database) {
    this.database = database;
  }

  @Override
  public HealthCheckResponse call() {
    try {
      database.checkWritable();
      if (!wasUp.getAndSet(true)) {
        LOG.info("The database is back.");
      }
      return HealthCheckResponse.up("database");
    } catch (StoreException failure) {
      if (wasUp.getAndSet(false)) {
        LOG.warn(failure.getMessage());
      }
      // The check needs no token, so it leaves out the driver's words, which may name hosts.
      String reason = String.valueOf(failure.getMessage()).split(":", 2)[0];
      return HealthCheckResponse.named("database").withData("reason", reason).down().build();
    }
  }
}
