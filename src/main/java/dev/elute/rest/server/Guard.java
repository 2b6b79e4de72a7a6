package dev.elute.rest.server;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.Json;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Stands before every route. What is not listed here as open needs a token, new routes included.
 */
@Singleton
class Guard {

  private static final int BEFORE_ALL_ROUTES = 1_000;
  private static final Set<String> HEALTH =
      Set.of("/q/health", "/q/health/live", "/q/health/ready");
  private static final Set<String> OPEN = Set.of("/session", "/q/openapi");
  private static final Pattern FILE_NAME = Pattern.compile("[\\w/@.-]+\\.\\w+");

  private final Access access;
  private final SecurityHeaders securityHeaders = new SecurityHeaders();

  Guard(Access access) {
    this.access = access;
  }

  void register(@Observes Filters filters) {
    filters.register(this::check, BEFORE_ALL_ROUTES);
  }

  private void check(RoutingContext context) {
    String path = context.normalizedPath();
    boolean isFile = isFile(path);
    context.addHeadersEndHandler(
        unused -> securityHeaders.addTo(context.response().headers(), path, isFile));
    ProblemDetails refusal = refusal(context.request(), path, isFile);
    if (refusal == null) {
      context.next();
      return;
    }
    if (refusal.status() == 401) {
      context.response().putHeader("WWW-Authenticate", "Bearer");
    }
    // Draining the body lets a client that is still sending read the answer.
    context.request().resume();
    context
        .response()
        .setStatusCode(refusal.status())
        .putHeader("Content-Type", ProblemDetails.MEDIA_TYPE)
        .end(Json.encode(refusal));
  }

  private @Nullable ProblemDetails refusal(HttpServerRequest request, String path, boolean isFile) {
    boolean reads =
        HttpMethod.GET.equals(request.method()) || HttpMethod.HEAD.equals(request.method());
    // A probe calls by address, whatever names are allowed.
    if (reads && HEALTH.contains(path)) {
      return null;
    }
    String host = host(request.authority());
    if (!access.allowsHost(host)) {
      return ProblemDetails.of(
          403, "This server does not answer to that host name. Allow it with --allowed-host.");
    }
    if (!access.allowsOrigin(request.getHeader("Origin"), host)) {
      return ProblemDetails.of(
          403,
          "Pages of other sites may not call this server. Behind a proxy, name it with --allowed-host.");
    }
    if (reads && (isFile || OPEN.contains(path))) {
      return null;
    }
    Role role = access.tokens().roleOf(request.getHeader("Authorization"));
    if (role == null) {
      return ProblemDetails.of(401, "Send a valid token as \"Authorization: Bearer TOKEN\".");
    }
    return reads || role == Role.PLANNER
        ? null
        : ProblemDetails.of(403, "The read-only token cannot change anything.");
  }

  private static @Nullable String host(@Nullable HostAndPort authority) {
    if (authority == null) {
      return null;
    }
    return authority.port() < 0 ? authority.host() : authority.host() + ":" + authority.port();
  }

  /** Whether the path is one of the page's own files, which hold no lab data. */
  private static boolean isFile(String path) {
    return path.equals("/")
        || path.startsWith(SecurityHeaders.SWAGGER_UI)
        || (FILE_NAME.matcher(path).matches()
            && Guard.class.getResource("/META-INF/resources" + path) != null);
  }
}
