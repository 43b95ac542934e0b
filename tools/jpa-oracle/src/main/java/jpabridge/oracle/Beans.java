package jpabridge.oracle;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reaches attributes through their accessors, as an application does: providers that weave do not see a field set by
 * reflection. A model without accessors therefore runs on Hibernate only.
 */
final class Beans {
  private static final Method UNPROXY = findUnproxy();

  private Beans() {}

  /** A new instance whose collections are empty. */
  static Object create(Class<?> type) throws Exception {
    var constructor = type.getDeclaredConstructor();
    constructor.setAccessible(true);
    var bean = constructor.newInstance();
    for (var field : fields(type)) {
      var kind = field.getType();
      if (kind == Set.class) write(bean, field.getName(), new LinkedHashSet<>());
      else if (kind == Map.class) write(bean, field.getName(), new LinkedHashMap<>());
      else if (kind == List.class || kind == Collection.class) write(bean, field.getName(), new ArrayList<>());
    }
    return bean;
  }

  /** The fields that the source declares, without those that weaving adds. */
  static List<Field> fields(Class<?> type) {
    var fields = new ArrayList<Field>();
    for (var level = type; level != Object.class; level = level.getSuperclass()) {
      Arrays.stream(level.getDeclaredFields())
          .filter(field -> !Modifier.isStatic(field.getModifiers()))
          .filter(field -> !field.getName().matches("_persistence_.*|pc[A-Z].*"))
          .forEach(fields::add);
    }
    return fields;
  }

  static Field field(Class<?> type, String name) throws NoSuchFieldException {
    for (var field : fields(type)) if (field.getName().equals(name)) return field;
    throw new NoSuchFieldException(type.getSimpleName() + "." + name);
  }

  static Object read(Object bean, String name) throws Exception {
    var field = field(bean.getClass(), name);
    try {
      return call(bean.getClass().getMethod((field.getType() == boolean.class ? "is" : "get") + capitalised(name)), bean);
    } catch (NoSuchMethodException noAccessor) {
      field.setAccessible(true);
      return field.get(bean);
    }
  }

  static void write(Object bean, String name, Object value) throws Exception {
    var field = field(bean.getClass(), name);
    try {
      call(bean.getClass().getMethod("set" + capitalised(name), field.getType()), bean, value);
    } catch (NoSuchMethodException noAccessor) {
      field.setAccessible(true);
      field.set(bean, value);
    }
  }

  /** The entity behind a Hibernate proxy, which this loads. Anything else is returned as it is. */
  static Object unproxy(Object value) throws Exception {
    return UNPROXY == null ? value : call(UNPROXY, null, value);
  }

  static Object call(Method method, Object target, Object... arguments) throws Exception {
    method.setAccessible(true);
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException wrapper) {
      throw wrapper.getCause() instanceof Exception cause ? cause : wrapper;
    }
  }

  private static Method findUnproxy() {
    try {
      return Class.forName("org.hibernate.Hibernate").getMethod("unproxy", Object.class);
    } catch (ReflectiveOperationException otherProvider) {
      return null;
    }
  }

  private static String capitalised(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
