package behaviour.valuerules;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.annotations.JsonAdapter;
import jakarta.persistence.*;
import java.lang.reflect.Type;
import java.util.*;

enum Size { SMALL, LARGE }

/** Both directions have a value for null. */
class SizeCode implements AttributeConverter<Size, Integer> {
  public Integer convertToDatabaseColumn(Size size) { return size == null ? 10 : 10 * (size.ordinal() + 1); }

  public Size convertToEntityAttribute(Integer code) {
    if (code == null) return Size.SMALL;
    return switch (code) {
      case 10 -> Size.SMALL;
      case 20 -> Size.LARGE;
      default -> throw new IllegalArgumentException();
    };
  }
}

class Commas implements AttributeConverter<List<String>, String> {
  public String convertToDatabaseColumn(List<String> items) { return items == null || items.isEmpty() ? null : String.join(",", items); }
  public List<String> convertToEntityAttribute(String text) { return text == null ? new ArrayList<>() : new ArrayList<>(Arrays.asList(text.split(","))); }
}

class JsonList implements AttributeConverter<List<String>, String> {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  public String convertToDatabaseColumn(List<String> items) {
    try {
      return MAPPER.writeValueAsString(items);
    } catch (JsonProcessingException error) {
      throw new IllegalArgumentException(error);
    }
  }

  public List<String> convertToEntityAttribute(String text) {
    try {
      return text == null ? null : MAPPER.readValue(text, new TypeReference<List<String>>() {});
    } catch (JsonProcessingException error) {
      return new ArrayList<>();
    }
  }
}

/** The oracle makes one from text, and shows it as text. */
@JsonAdapter(Code.Reader.class)
record Code(String text) {
  @Override public String toString() { return text; }

  static class Reader implements JsonDeserializer<Code> {
    public Code deserialize(JsonElement json, Type type, JsonDeserializationContext context) { return new Code(json.getAsString()); }
  }
}

@Converter(autoApply = true)
class CodeText implements AttributeConverter<Code, String> {
  public String convertToDatabaseColumn(Code code) { return code == null ? "" : code.text().toUpperCase(); }
  public Code convertToEntityAttribute(String text) { return text == null || text.isEmpty() ? null : new Code(text.toLowerCase()); }
}

@Entity
class Parcel {
  @Id Long id;
  String name;
  @Convert(converter = SizeCode.class) Size format;
  @Convert(converter = Commas.class) List<String> labels;
  @Convert(converter = JsonList.class) List<String> notes;
  Code code;
  @ElementCollection @Convert(converter = SizeCode.class) Set<Size> formerFormats = new HashSet<>();
}
