package jpabridge.oracle;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Query;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/** Runs JPQL for the conformance driver, with parameters and results spelled as its `QueryValue`. */
record Queries(Values values, ModelLoader loader) {
  /** The kinds of value whose class their JSON does not show. */
  private static final Map<String, Class<?>> TYPES = Map.ofEntries(
      Map.entry("long", Long.class), Map.entry("double", Double.class), Map.entry("bytes", byte[].class),
      Map.entry("bigInteger", BigInteger.class), Map.entry("bigDecimal", BigDecimal.class), Map.entry("uuid", UUID.class),
      Map.entry("localDate", LocalDate.class), Map.entry("localTime", LocalTime.class), Map.entry("year", Year.class),
      Map.entry("localDateTime", LocalDateTime.class), Map.entry("instant", Instant.class));

  Object run(EntityManager manager, JsonObject request) throws Exception {
    try {
      return execute(manager, request);
    } catch (RuntimeException error) {
      // This is how Hibernate refuses an operand of the wrong kind, and a parameter that has no value.
      var isRefusal = Failures.chain(error).stream()
          .anyMatch(cause -> cause instanceof ClassCastException || cause.getClass().getSimpleName().equals("QueryParameterException"));
      throw isRefusal ? new IllegalArgumentException(error) : error;
    }
  }

  /** For the benchmark: how long a list takes in a new entity manager, without the time to send it to the caller. */
  static Map<String, Number> time(EntityManagerFactory factory, String text) {
    var start = System.nanoTime();
    var manager = factory.createEntityManager();
    var results = manager.createQuery(text).getResultList().size();
    manager.close();
    return Map.of("milliseconds", (System.nanoTime() - start) / 1e6, "results", results);
  }

  private Object execute(EntityManager manager, JsonObject request) throws Exception {
    var query = manager.createQuery(request.get("text").getAsString());
    var types = request.has("types") ? request.getAsJsonObject("types") : new JsonObject();
    for (var pair : request.getAsJsonArray("parameters")) {
      var name = pair.getAsJsonArray().get(0).getAsString();
      bind(query, name, pair.getAsJsonArray().get(1), types.get(name));
    }
    if (request.has("firstResult")) query.setFirstResult(request.get("firstResult").getAsInt());
    if (request.has("maxResults")) query.setMaxResults(request.get("maxResults").getAsInt());
    return result(switch (request.get("result").getAsString()) {
      case "list" -> query.getResultList();
      case "single" -> query.getSingleResult();
      case "singleOrNull" -> query.getSingleResultOrNull();
      case "count" -> Beans.call(query.getClass().getMethod("getResultCount"), query);
      default -> query.executeUpdate();
    });
  }

  private void bind(Query query, String name, JsonElement json, JsonElement stated) throws ClassNotFoundException {
    var position = name.matches("\\d+") ? Integer.valueOf(name) : null;
    Class<?> type = (position == null ? query.getParameter(name) : query.getParameter(position)).getParameterType();
    if (stated != null && (type == null || type == Object.class)) {
      var kind = stated.getAsString();
      type = Character.isUpperCase(kind.charAt(0)) ? loader.loadBySimpleName(kind) : TYPES.get(kind);
    }
    if (position == null) query.setParameter(name, parameter(json, type));
    else query.setParameter(position, parameter(json, type));
  }

  /** The value in the type that the provider expects. One that does not fit goes as it is, for the provider to judge. */
  private Object parameter(JsonElement json, Class<?> type) {
    if (json instanceof JsonArray list) return list.asList().stream().map(element -> parameter(element, type)).toList();
    try {
      if (json instanceof JsonPrimitive primitive) {
        if (type == Class.class) return loader.loadBySimpleName(json.getAsString());
        if (type == null || type == Object.class || type == Number.class || isCut(primitive, type)) return untyped(primitive);
      }
      var value = values.fromJson(json, type);
      return value == null && json instanceof JsonPrimitive primitive ? untyped(primitive) : value;
    } catch (Exception doesNotFit) {
      return untyped(json.getAsJsonPrimitive());
    }
  }

  /** Gson would drop the fraction. */
  private static boolean isCut(JsonPrimitive json, Class<?> type) {
    return json.isNumber() && json.getAsString().contains(".") && (type == Integer.class || type == Long.class);
  }

  private static Object untyped(JsonPrimitive json) {
    if (json.isBoolean()) return json.getAsBoolean();
    if (!json.isNumber()) return json.getAsString();
    return json.getAsString().contains(".") ? (Object) json.getAsDouble() : (Object) json.getAsInt();
  }

  Object result(Object held) throws Exception {
    var value = Beans.unproxy(held);
    if (value == null || value.getClass().isAnnotationPresent(Entity.class)) return values.toJson(held);
    if (value instanceof Object[] items) return result(Arrays.asList(items));
    if (value instanceof Collection<?> items) {
      var results = new ArrayList<>();
      for (var item : items) results.add(result(item));
      return results;
    }
    if (value instanceof Class<?> type) return type.getSimpleName();
    var fields = new TreeMap<Object, Object>();
    if (value instanceof Map.Entry<?, ?> entry) {
      fields.put("key", result(entry.getKey()));
      fields.put("value", result(entry.getValue()));
    } else if (value instanceof Map<?, ?> map) {
      for (var entry : map.entrySet()) fields.put(entry.getKey(), result(entry.getValue()));
    } else if (value.getClass().getClassLoader() == loader && !(value instanceof Enum)) {
      for (var field : Beans.fields(value.getClass())) fields.put(field.getName(), result(Beans.read(value, field.getName())));
    } else {
      return basic(value);
    }
    return Map.of("$fields", fields);
  }

  private Object basic(Object value) throws Exception {
    if (value instanceof Long) return Map.of("$long", value.toString());
    if (value instanceof BigInteger) return value.toString();
    if (value instanceof BigDecimal decimal) return decimal.stripTrailingZeros().toPlainString();
    if (value instanceof java.sql.Time time) return basic(time.toLocalTime());
    if (value instanceof java.sql.Timestamp timestamp) return basic(timestamp.toInstant());
    if (value instanceof OffsetDateTime time) return basic(time.toInstant());
    // Their own text leaves out seconds that are zero, and pads a fraction.
    if (value instanceof Instant instant) return basic(LocalDateTime.ofInstant(instant, ZoneOffset.UTC)) + "Z";
    if (value instanceof LocalTime time) return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    if (value instanceof LocalDateTime time) return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    return values.toJson(value);
  }
}
