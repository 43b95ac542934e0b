package jpabridge.oracle;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.IdClass;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** The Java half of a conformance driver: each command is one call of the driver interface. */
final class Interpreter {
  private final Provider provider;
  private final EntityManagerFactory factory;
  private final ModelLoader loader;
  private final Values values = new Values();
  private final Attributes attributes;
  /** The innermost transaction is the one that commands act on. */
  private final Deque<EntityManager> managers = new ArrayDeque<>();
  private Repositories repositories;

  Interpreter(Provider provider, EntityManagerFactory factory, ModelLoader loader) {
    this.provider = provider;
    this.factory = factory;
    this.loader = loader;
    attributes = new Attributes(provider, values);
  }

  Object run(String command, JsonObject request) throws Exception {
    var manager = managers.peek();
    var entity = request.has("entity") ? loader.loadBySimpleName(request.get("entity").getAsString()) : null;
    var instance = request.has("instance") ? values.instance(request.get("instance")) : null;
    var attribute = request.has("attribute") ? request.get("attribute").getAsString() : null;
    return switch (command) {
      case "create" -> values.toJson(Beans.create(entity));
      case "entityOf" -> Beans.unproxy(instance).getClass().getSimpleName();
      case "get" -> attributes.get(instance, attribute);
      case "find" -> values.toJson(find(manager, entity, request.get("id"), request.getAsJsonArray("fetch")));
      case "query" -> values.toJson(manager.createQuery("SELECT e FROM " + entity.getSimpleName() + " e").getResultList());
      case "jpql" -> new Queries(values, loader).run(manager, request);
      case "timeJpql" -> Queries.time(factory, request.get("text").getAsString());
      case "call" -> repositories().call(request);
      case "merge" -> values.toJson(manager.merge(instance));
      case "contains" -> manager.contains(instance);
      case "insert" -> insert(entity, request.get("count").getAsInt());
      default -> {
        act(command, manager, instance, attribute, request.get("value"));
        yield null;
      }
    };
  }

  private void act(String command, EntityManager manager, Object instance, String attribute, JsonElement value) throws Exception {
    switch (command) {
      case "set" -> attributes.set(instance, attribute, value);
      case "load" -> attributes.load(instance, attribute);
      case "persist" -> manager.persist(instance);
      case "remove" -> manager.remove(instance);
      case "refresh" -> manager.refresh(instance);
      case "detach" -> manager.detach(instance);
      case "flush" -> manager.flush();
      case "clear" -> manager.clear();
      case "begin" -> begin();
      case "commit" -> end(true);
      case "rollback" -> end(false);
      default -> throw new UnsupportedOperationException("Unknown command " + command);
    }
  }

  private Repositories repositories() {
    if (repositories == null) repositories = new Repositories(values, loader, managers::peek);
    return repositories;
  }

  private EntityManager begin() {
    managers.push(factory.createEntityManager());
    managers.peek().getTransaction().begin();
    return managers.peek();
  }

  private void end(boolean commit) {
    var manager = managers.pop();
    try {
      if (commit) manager.getTransaction().commit();
    } finally {
      if (manager.getTransaction().isActive()) manager.getTransaction().rollback();
      manager.close();
    }
  }

  /** Persists new, empty instances in one transaction, and returns the ids that they were given. */
  private List<String> insert(Class<?> entity, int count) throws Exception {
    var instances = new ArrayList<>();
    for (var index = 0; index < count; index++) instances.add(Beans.create(entity));
    instances.forEach(begin()::persist);
    end(true);
    var id = Beans.field(entity, "id");
    id.setAccessible(true);
    var ids = new ArrayList<String>();
    for (var instance : instances) ids.add(id.get(instance).toString());
    return ids;
  }

  private Object find(EntityManager manager, Class<?> entity, JsonElement id, JsonArray fetch) throws Exception {
    var key = key(entity, id);
    if (fetch.isEmpty()) return manager.find(entity, key);
    var names = fetch.asList().stream().map(JsonElement::getAsString).toArray(String[]::new);
    if (provider == Provider.OPENJPA) {
      // OpenJPA has fetch plans in place of entity graphs.
      var plan = Beans.call(manager.getClass().getMethod("getFetchPlan"), manager);
      Beans.call(plan.getClass().getMethod("addFields", Class.class, String[].class), plan, entity, names);
      return manager.find(entity, key);
    }
    var graph = manager.createEntityGraph(entity);
    graph.addAttributeNodes(names);
    return manager.find(entity, key, Map.of("jakarta.persistence.loadgraph", graph));
  }

  private Object key(Class<?> entity, JsonElement id) throws Exception {
    for (var level = entity; level != null; level = level.getSuperclass()) {
      var idClass = level.getAnnotation(IdClass.class);
      if (idClass != null) return values.fromJson(id, idClass.value());
    }
    // OpenJPA cannot build the metamodel of every model that it runs. Those models call their id "id".
    var type = provider == Provider.OPENJPA
        ? Beans.field(entity, "id").getType()
        : factory.getMetamodel().entity(entity).getIdType().getJavaType();
    if (!(id instanceof JsonObject parts)) return values.fromJson(id, type);
    var fields = new JsonObject();
    parts.entrySet().forEach(part -> fields.add(Values.lastName(part.getKey()), part.getValue()));
    return values.fromJson(fields, type);
  }
}
