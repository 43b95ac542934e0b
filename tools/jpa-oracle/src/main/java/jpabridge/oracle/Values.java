package jpabridge.oracle;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Converts between Java values and those of the conformance driver interface. An entity travels as a numbered handle. */
final class Values {
  private static final String HANDLE = "$handle";

  private final List<Object> instances = new ArrayList<>();
  private final Map<Object, Integer> handles = new IdentityHashMap<>();

  Object instance(JsonElement handle) {
    return instances.get(handle.getAsJsonObject().get(HANDLE).getAsInt());
  }

  Object toJson(Object held) throws Exception {
    var value = Beans.unproxy(held);
    if (value == null || value instanceof Boolean) return value;
    if (value.getClass().isAnnotationPresent(Entity.class)) return handle(held, value);
    if (value.getClass().isAnnotationPresent(Embeddable.class)) return fieldsOf(value);
    if (value instanceof Map.Entry<?, ?> entry) return Arrays.asList(toJson(entry.getKey()), toJson(entry.getValue()));
    if (value instanceof Map<?, ?> map) return toJson(map.entrySet());
    if (value instanceof Collection<?> collection) {
      var elements = new ArrayList<>();
      for (var element : collection) elements.add(toJson(element));
      return elements;
    }
    if (value instanceof byte[] bytes) return HexFormat.of().formatHex(bytes);
    if (value instanceof Year year) return year.getValue();
    if (value instanceof BigDecimal decimal) return decimal.toPlainString();
    return value instanceof Number && !(value instanceof Long || value instanceof BigInteger) ? value : value.toString();
  }

  Object fromJson(JsonElement json, Class<?> type) throws Exception {
    if (json.isJsonNull()) return null;
    if (json instanceof JsonObject object) return object.has(HANDLE) ? instance(json) : fill(Beans.create(type), object);
    var text = json.getAsString();
    if (type == byte[].class) return HexFormat.of().parseHex(text);
    if (type == LocalDate.class) return LocalDate.parse(text);
    if (type == LocalTime.class) return LocalTime.parse(text);
    if (type == LocalDateTime.class) return LocalDateTime.parse(text);
    if (type == Year.class) return Year.of(json.getAsInt());
    if (type == Instant.class) return Instant.parse(text);
    return Main.JSON.fromJson(json, type);
  }

  /** Follows a dotted path to the bean that holds its last name, making embeddables on the way. */
  static Object holder(Object bean, String path) throws Exception {
    var dot = path.indexOf('.');
    if (dot < 0) return bean;
    var name = path.substring(0, dot);
    if (Beans.read(bean, name) == null) Beans.write(bean, name, Beans.create(Beans.field(bean.getClass(), name).getType()));
    return holder(Beans.read(bean, name), path.substring(dot + 1));
  }

  static String lastName(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }

  private Object fill(Object bean, JsonObject fields) throws Exception {
    for (var field : fields.entrySet()) {
      var holder = holder(bean, field.getKey());
      var name = lastName(field.getKey());
      Beans.write(holder, name, fromJson(field.getValue(), Beans.field(holder.getClass(), name).getType()));
    }
    return bean;
  }

  private Map<String, Object> fieldsOf(Object embeddable) throws Exception {
    var fields = new TreeMap<String, Object>();
    for (var field : Beans.fields(embeddable.getClass())) {
      var value = Beans.read(embeddable, field.getName());
      if (value != null && value.getClass().isAnnotationPresent(Embeddable.class)) {
        fieldsOf(value).forEach((path, inner) -> fields.put(field.getName() + "." + path, inner));
      } else {
        fields.put(field.getName(), toJson(value));
      }
    }
    return fields;
  }

  /** A proxy and the entity behind it share a handle, which stands for whichever the provider showed first. */
  private Map<String, Integer> handle(Object held, Object entity) {
    if (handles.putIfAbsent(entity, instances.size()) == null) instances.add(held);
    return Map.of(HANDLE, handles.get(entity));
  }
}
