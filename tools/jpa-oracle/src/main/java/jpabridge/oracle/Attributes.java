package jpabridge.oracle;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import jakarta.persistence.Persistence;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads and writes the attributes of entities by dotted path. */
record Attributes(Provider provider, Values values) {
  private static final Map<String, Boolean> NOT_LOADED = Map.of("$notLoaded", true);

  Object get(Object entity, String path) throws Exception {
    if (!isLoaded(Beans.unproxy(entity), path.split("\\.")[0])) return NOT_LOADED;
    var value = read(entity, path);
    // An embeddable counts as loaded while a collection in it is not.
    var isLazyInside = path.contains(".") && value instanceof Collection && !Persistence.getPersistenceUtil().isLoaded(value);
    return isLazyInside ? NOT_LOADED : values.toJson(value);
  }

  private boolean isLoaded(Object entity, String name) throws Exception {
    var field = Beans.field(entity.getClass(), name);
    field.setAccessible(true);
    // OpenJPA calls an attribute unloaded if anything eager behind it is. What it has not loaded is always null.
    if (provider == Provider.OPENJPA && field.get(entity) != null) return true;
    return Persistence.getPersistenceUtil().isLoaded(entity, name);
  }

  void load(Object entity, String path) throws Exception {
    var value = Beans.unproxy(read(entity, path));
    if (value instanceof Collection<?> collection) collection.iterator().hasNext();
    if (value instanceof Map<?, ?> map) map.values().iterator().hasNext();
  }

  /** Collections are edited in place: replacing one that a provider tracks is an error in some. */
  @SuppressWarnings("unchecked")
  void set(Object entity, String path, JsonElement value) throws Exception {
    var holder = Values.holder(Beans.unproxy(entity), path);
    var field = Beans.field(holder.getClass(), Values.lastName(path));
    if (!(value instanceof JsonArray elements)) {
      Beans.write(holder, field.getName(), values.fromJson(value, field.getType()));
    } else if (field.getType() == Map.class) {
      editMap((Map<Object, Object>) Beans.read(holder, field.getName()), field, elements);
    } else {
      var wanted = new ArrayList<>();
      for (var element : elements) wanted.add(values.fromJson(element, typeArgument(field, 0)));
      editCollection((Collection<Object>) Beans.read(holder, field.getName()), wanted);
    }
  }

  private static Object read(Object entity, String path) throws Exception {
    var value = Beans.unproxy(entity);
    for (var name : path.split("\\.")) if (value != null) value = Beans.read(value, name);
    return value;
  }

  private static void editCollection(Collection<Object> collection, List<Object> wanted) {
    var missing = new ArrayList<>(wanted);
    for (var element : new ArrayList<>(collection)) if (!missing.remove(element)) collection.remove(element);
    for (var element : missing) collection.add(element);
    if (collection instanceof List<Object> list && !wanted.equals(new ArrayList<>(list))) {
      list.clear();
      list.addAll(wanted);
    }
  }

  private void editMap(Map<Object, Object> map, Field field, JsonArray pairs) throws Exception {
    var wanted = new LinkedHashMap<>();
    for (var pair : pairs) {
      wanted.put(
          values.fromJson(pair.getAsJsonArray().get(0), typeArgument(field, 0)),
          values.fromJson(pair.getAsJsonArray().get(1), typeArgument(field, 1)));
    }
    for (var key : new ArrayList<>(map.keySet())) if (!wanted.containsKey(key)) map.remove(key);
    wanted.forEach((key, element) -> {
      if (!element.equals(map.get(key))) map.put(key, element);
    });
  }

  private static Class<?> typeArgument(Field field, int index) {
    return (Class<?>) ((ParameterizedType) field.getGenericType()).getActualTypeArguments()[index];
  }
}
