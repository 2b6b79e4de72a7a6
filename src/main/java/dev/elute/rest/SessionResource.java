package dev.elute.rest;

import dev.elute.rest.job.Capacity;
import dev.elute.rest.server.Access;
import dev.elute.rest.server.Role;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** Tells a client whether it needs a token, and what its token allows. */
@Path("/session")
public class SessionResource {

  record Session(
      boolean tokenRequired,
      @Nullable String role,
      @Nullable String user,
      String version,
      ServerLimits limits) {}

  record ServerLimits(int maxSeconds, int maxBodyBytes, int maxQueued, int maxThreads) {}

  private final Access access;
  private final ServerLimits limits;
  private final String version =
      ConfigProvider.getConfig().getValue("quarkus.application.version", String.class);

  SessionResource(Access access, Capacity capacity) {
    this.access = access;
    limits =
        new ServerLimits(
            capacity.maxSeconds(),
            HeavyWork.MAX_BODY_BYTES,
            capacity.maxQueued(),
            capacity.maxThreads());
  }

  @GET
  public Response session(HttpHeaders headers) {
    Role role = access.tokens().roleOf(headers.getHeaderString(HttpHeaders.AUTHORIZATION));
    return Answers.ok(
        new Session(
            access.tokens().required(),
            role == null ? null : Status.word(role),
            signedOnUser(access, headers),
            version,
            limits));
  }

  /** The name that a sign-on proxy gave, where the server is told to trust one. */
  static @Nullable String signedOnUser(Access access, HttpHeaders headers) {
    String user = access.userHeader() == null ? null : headers.getHeaderString(access.userHeader());
    return user == null || user.isBlank() ? null : user.strip();
  }
}
