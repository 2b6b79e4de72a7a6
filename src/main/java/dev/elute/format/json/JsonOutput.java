package dev.elute.format.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.elute.problem.Times;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes one JSON file into memory, with times in the lab's zone. */
abstract class JsonOutput {
  final JsonGenerator json;
  final ZoneId zone;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  JsonOutput(ZoneId zone) {
    this.zone = zone;
    try {
      json = JsonTree.FACTORY.createGenerator(bytes).setPrettyPrinter(new RowLayout());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** Writes the fields of the file's one object. */
  abstract void writeFields() throws IOException;

  final byte[] write() {
    try (json) {
      json.writeStartObject();
      json.writeNumberField("formatVersion", Field.FORMAT_VERSION);
      writeFields();
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  /** Writes the field, as null where it has no value. */
  final void field(String name, @Nullable Object value) throws IOException {
    json.writeFieldName(name);
    value(value);
  }

  /** Writes the field only where it has a value. */
  final void optional(String name, @Nullable Object value) throws IOException {
    if (value != null) {
      field(name, value);
    }
  }

  private void value(@Nullable Object value) throws IOException {
    if (value instanceof Instant time) {
      json.writeString(Times.format(time, zone));
    } else if (value instanceof Enum<?> constant) {
      json.writeString(constant.name());
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        value(item);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        field(String.valueOf(entry.getKey()), entry.getValue());
      }
      json.writeEndObject();
    } else if (value == null
        || value instanceof String
        || value instanceof Number
        || value instanceof Boolean) {
      json.writeObject(value);
    } else {
      json.writeRawValue(Json.mapper(zone).writeValueAsString(value));
    }
  }
}
