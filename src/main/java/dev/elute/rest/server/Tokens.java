package dev.elute.rest.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.elute.problem.InvalidInputException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The planner's token and the read-only one. Only their digests are kept. */
public final class Tokens {

  private static final Pattern WELL_FORMED = Pattern.compile("[!-~]{16,}");
  private static final String BEARER = "Bearer ";

  private final byte @Nullable [] planner;
  private final byte @Nullable [] reader;

  /** With neither token, every caller is a planner. */
  public Tokens(@Nullable String plannerToken, @Nullable String readerToken) {
    if (readerToken != null && (plannerToken == null || plannerToken.equals(readerToken))) {
      throw new InvalidInputException(
          "ELUTE_READ_TOKEN", "needs an ELUTE_TOKEN that differs from it");
    }
    planner = checkedDigest("ELUTE_TOKEN", plannerToken);
    reader = checkedDigest("ELUTE_READ_TOKEN", readerToken);
  }

  public boolean required() {
    return planner != null;
  }

  /** The role that an Authorization header gives, or null for none. */
  public @Nullable Role roleOf(@Nullable String authorization) {
    if (planner == null) {
      return Role.PLANNER;
    }
    if (authorization == null
        || !authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
      return null;
    }
    // Digests have one length, so the time taken tells nothing of a token's length or content.
    byte[] offered = digest(authorization.substring(BEARER.length()).strip());
    boolean isPlanner = MessageDigest.isEqual(offered, planner);
    boolean isReader = reader != null && MessageDigest.isEqual(offered, reader);
    if (isPlanner) {
      return Role.PLANNER;
    }
    return isReader ? Role.READER : null;
  }

  private static byte @Nullable [] checkedDigest(String setting, @Nullable String token) {
    if (token == null) {
      return null;
    }
    if (!WELL_FORMED.matcher(token).matches()) {
      throw new InvalidInputException(
          setting,
          "must be 16 or more ASCII characters without spaces; `openssl rand -hex 24` makes one");
    }
    return digest(token);
  }

  static byte[] digest(String text) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
    } catch (NoSuchAlgorithmException missing) {
      throw new IllegalStateException("Every Java platform has SHA-256", missing);
    }
  }
}
