package dev.elute.rest.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.MultiMap;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The headers that every answer carries. */
final class SecurityHeaders {

  static final String SWAGGER_UI = "/q/swagger-ui";

  /** Where Quarkus packs the page that it generates. OpenApiIT notices if that changes. */
  private static final String SWAGGER_PAGE =
      "/META-INF/io.smallrye_smallrye-open-api-ui__jar/META-INF/resources/openapi-ui/index.html";

  private static final String POLICY =
      "default-src 'self'; img-src 'self' data: blob:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
  private static final Pattern INLINE_SCRIPT =
      Pattern.compile("<script[^>]*>(.*?)</script>", Pattern.DOTALL);

  /** Swagger UI starts from a script in its page, and styles its elements directly. */
  private final String swaggerPolicy =
      POLICY + "; style-src 'self' 'unsafe-inline'; script-src 'self'" + scriptHashes(SWAGGER_PAGE);

  void addTo(MultiMap headers, String path, boolean isFile) {
    headers.set("Content-Security-Policy", path.startsWith(SWAGGER_UI) ? swaggerPolicy : POLICY);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("Cross-Origin-Resource-Policy", "same-origin");
    headers.set("Cache-Control", isFile ? "no-cache" : "no-store");
  }

  private static String scriptHashes(String resource) {
    try (InputStream page = SecurityHeaders.class.getResourceAsStream(resource)) {
      return INLINE_SCRIPT
          .matcher(page == null ? "" : new String(page.readAllBytes(), UTF_8))
          .results()
          .map(script -> script.group(1).replace("\r\n", "\n"))
          .filter(script -> !script.isBlank())
          .map(
              script ->
                  " 'sha256-" + Base64.getEncoder().encodeToString(Tokens.digest(script)) + "'")
          .collect(Collectors.joining());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
