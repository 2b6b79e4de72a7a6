package dev.elute.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;

/** What the server answered. */
record Answer(HttpResponse<byte[]> response) {

  private static final ObjectMapper MAPPER = new ObjectMapper();

  int status() {
    return response.statusCode();
  }

  byte[] bytes() {
    return response.body();
  }

  String text() {
    return new String(bytes(), UTF_8);
  }

  String header(String name) {
    return response.headers().firstValue(name).orElse("");
  }

  JsonNode json() {
    return parse(text());
  }

  /** The value at a JSON pointer, as text. */
  String at(String pointer) {
    return json().requiredAt(pointer).asText();
  }

  long number(String pointer) {
    return Long.parseLong(at(pointer));
  }

  Answer expect(int expected) {
    assertThat(status()).as(() -> response.request() + ": " + text()).isEqualTo(expected);
    return this;
  }

  static JsonNode parse(String json) {
    try {
      return MAPPER.readTree(json);
    } catch (IOException malformed) {
      throw new UncheckedIOException(malformed);
    }
  }
}
