package jpabridge.oracle;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.NoResultException;
import jakarta.persistence.NonUniqueResultException;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.repository.support.JpaEvaluationContextExtension;
import org.springframework.data.jpa.repository.support.JpaRepositoryFactory;
import org.springframework.data.spel.ExtensionAwareEvaluationContextProvider;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Calls the methods of real Spring Data repositories for the conformance driver. */
final class Repositories {
  private final Values values;
  private final ModelLoader loader;
  private final EntityManager shared;
  /** Making a repository checks all its queries, so each is made once. */
  private final Map<Class<?>, Object> made = new HashMap<>();

  Repositories(Values values, ModelLoader loader, Supplier<EntityManager> current) {
    this.values = values;
    this.loader = loader;
    shared = (EntityManager) Proxy.newProxyInstance(
        loader, new Class<?>[] {EntityManager.class}, (proxy, method, given) -> invoke(method, current.get(), given));
  }

  Object call(JsonObject request) throws Exception {
    var type = loader.loadBySimpleName(request.get("repository").getAsString());
    var given = request.getAsJsonArray("arguments");
    var method = Stream.of(type.getMethods())
        .filter(each -> each.getName().equals(request.get("method").getAsString()) && !each.isBridge() && takes(each, given))
        .findFirst().orElseThrow(() -> new UnsupportedOperationException("No method fits " + request));
    var arguments = new Object[given.size()];
    for (var at = 0; at < arguments.length; at++) {
      arguments[at] = argument(given.get(at).getAsJsonObject(), ResolvableType.forMethodParameter(method, at, type));
    }
    var repository = made.computeIfAbsent(type, this::make);
    // Spring streams results only in a transaction that it knows of.
    TransactionSynchronizationManager.setActualTransactionActive(true);
    try {
      return new Queries(values, loader).result(plain(invoke(method, repository, arguments)));
    } catch (RuntimeException error) {
      throw switch (error.getClass().getSimpleName()) {
        case "IncorrectResultSizeDataAccessException" -> new NonUniqueResultException(error.getMessage());
        case "EmptyResultDataAccessException", "AopInvocationException" -> new NoResultException(error.getMessage());
        case "PropertyReferenceException", "InvalidDataAccessApiUsageException" -> new IllegalArgumentException(error);
        default -> error;
      };
    }
  }

  private Object make(Class<?> type) {
    var factory = new JpaRepositoryFactory(shared);
    factory.setBeanClassLoader(loader);
    factory.setEvaluationContextProvider(new ExtensionAwareEvaluationContextProvider(List.of(new JpaEvaluationContextExtension('\\'))));
    return factory.getRepository(type);
  }

  private static Object invoke(Method method, Object target, Object... arguments) throws Exception {
    method.trySetAccessible();
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException error) {
      throw error.getCause() instanceof Exception cause ? cause : error;
    }
  }

  private static boolean takes(Method method, JsonArray given) {
    var types = method.getParameterTypes();
    return types.length == given.size() && IntStream.range(0, types.length).allMatch(at -> {
      var argument = given.get(at).getAsJsonObject();
      return argument.has("pageable") == (types[at] == Pageable.class) && argument.has("sort") == (types[at] == Sort.class);
    });
  }

  private Object argument(JsonObject argument, ResolvableType type) throws Exception {
    if (argument.has("sort")) return sort(argument.getAsJsonArray("sort"));
    if (!argument.has("pageable")) return value(argument.get("value"), type);
    var pageable = argument.getAsJsonObject("pageable");
    var sort = pageable.has("sort") ? sort(pageable.getAsJsonArray("sort")) : Sort.unsorted();
    if (!pageable.has("size")) return Pageable.unpaged(sort);
    return PageRequest.of(pageable.has("page") ? pageable.get("page").getAsInt() : 0, pageable.get("size").getAsInt(), sort);
  }

  private static Sort sort(JsonArray keys) {
    return Sort.by(keys.asList().stream().map(JsonElement::getAsJsonObject).map(key -> {
      var order = Sort.Order.by(key.get("property").getAsString());
      if (key.has("direction")) order = order.with(Sort.Direction.fromString(key.get("direction").getAsString()));
      if (key.has("nulls")) order = key.get("nulls").getAsString().equals("first") ? order.nullsFirst() : order.nullsLast();
      return key.has("ignoreCase") ? order.ignoreCase() : order;
    }).toList());
  }

  private Object value(JsonElement json, ResolvableType type) throws Exception {
    if (type.toClass() == Limit.class) return json.isJsonNull() ? Limit.unlimited() : Limit.of(json.getAsInt());
    if (!(json instanceof JsonArray list)) return values.fromJson(json, type.toClass());
    var element = type.isArray() ? type.getComponentType() : type.as(Iterable.class).getGeneric();
    var items = new ArrayList<>();
    for (var item : list) items.add(value(item, element));
    if (type.isArray()) return items.toArray((Object[]) Array.newInstance(element.toClass(), 0));
    return type.toClass() == Set.class ? new LinkedHashSet<>(items) : items;
  }

  /** Without Spring's wrappers and proxies. */
  private Object plain(Object value) throws Exception {
    if (value instanceof Optional<?> optional) return plain(optional.orElse(null));
    if (value instanceof Stream<?> stream) return plain(stream.toList());
    var fields = new TreeMap<String, Object>();
    if (value instanceof Slice<?> slice) {
      fields.putAll(Map.of("content", plain(slice.getContent()), "number", slice.getNumber(), "size", slice.getSize()));
      fields.putAll(Map.of("hasNext", slice.hasNext(), "hasPrevious", slice.hasPrevious()));
      if (slice instanceof Page<?> page) fields.putAll(Map.of("totalElements", page.getTotalElements(), "totalPages", page.getTotalPages()));
      return fields;
    }
    if (value instanceof Iterable<?> iterable) {
      var items = new ArrayList<>();
      for (var item : iterable) items.add(plain(item));
      return items;
    }
    if (value == null || !Proxy.isProxyClass(value.getClass())) return value;
    for (var property : BeanUtils.getPropertyDescriptors(value.getClass().getInterfaces()[0])) {
      fields.put(property.getName(), plain(invoke(property.getReadMethod(), value)));
    }
    return fields;
  }
}
