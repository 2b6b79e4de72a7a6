package dev.elute.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.elute.problem.Times;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** JSON for plain records, with times written as in the problem and schedule files. */
public final class Json {
  private static final Map<ZoneId, ObjectMapper> MAPPERS = new ConcurrentHashMap<>();

  private Json() {}

  /** The mapper for a lab's zone. It is shared, so callers must not configure it. */
  public static ObjectMapper mapper(ZoneId zone) {
    return MAPPERS.computeIfAbsent(zone, Json::newMapper);
  }

  /** The value as an indented UTF-8 file. */
  public static byte[] write(Object value, ZoneId zone) {
    try {
      String text = mapper(zone).writer(new RowLayout()).writeValueAsString(value);
      return (text + "\n").getBytes(StandardCharsets.UTF_8);
    } catch (JsonProcessingException notPlain) {
      throw new UncheckedIOException(notPlain);
    }
  }

  private static ObjectMapper newMapper(ZoneId zone) {
    SimpleModule labTimes = new SimpleModule("lab-times");
    labTimes.addSerializer(
        Instant.class,
        new JsonSerializer<>() {
          @Override
          public void serialize(Instant time, JsonGenerator json, SerializerProvider provider)
              throws IOException {
            json.writeString(Times.format(time, zone));
          }
        });
    labTimes.addDeserializer(
        Instant.class,
        new JsonDeserializer<>() {
          @Override
          public Instant deserialize(JsonParser json, DeserializationContext context)
              throws IOException {
            return Times.parse(json.getText(), zone);
          }
        });
    return new ObjectMapper()
        .registerModules(new JavaTimeModule(), labTimes)
        .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
  }
}
