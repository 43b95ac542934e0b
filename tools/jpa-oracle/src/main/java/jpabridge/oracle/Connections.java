package jpabridge.oracle;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import javax.sql.DataSource;

/** A small pool that watches schema statements, because providers carry on in silence when one fails. */
final class Connections {
  private static final Pattern SCHEMA_STATEMENT = Pattern.compile("(?is)\\s*(create|alter|comment|insert)\\b.*");
  /** Making a schema, table or generator row that a sibling entity has already made does no harm. */
  private static final List<String> ALREADY_EXISTS = List.of("42P06", "42P07", "23505", "42S01", "23000");

  private final Unit.Options options;
  private final Deque<Connection> all = new ConcurrentLinkedDeque<>();
  private final Deque<Connection> idle = new ConcurrentLinkedDeque<>();
  private final List<String> statements = new ArrayList<>();
  private SQLException firstFailure;
  private volatile boolean watching = true;

  Connections(Unit.Options options) {
    this.options = options;
  }

  DataSource dataSource() {
    return proxy(DataSource.class, (self, method, arguments) -> switch (method.getName()) {
      case "getConnection" -> borrow();
      case "hashCode", "getLoginTimeout" -> 0;
      case "equals" -> self == arguments[0];
      case "isWrapperFor" -> false;
      case "toString" -> "connections";
      default -> null;
    });
  }

  /** Ends the watch. Throws what the database said to the first statement that it refused. */
  List<String> schemaStatements() throws SQLException {
    watching = false;
    if (firstFailure != null) throw firstFailure;
    return statements;
  }

  void close() throws SQLException {
    for (var connection : all) connection.close();
  }

  private Connection borrow() throws SQLException {
    var pooled = idle.poll();
    var connection = pooled != null ? pooled : DriverManager.getConnection(options.url(), options.user(), options.password());
    if (pooled == null) all.add(connection);
    var returned = new AtomicBoolean();
    return proxy(Connection.class, (self, method, arguments) -> {
      if (method.getName().equals("close")) {
        if (!returned.getAndSet(true)) giveBack(connection);
        return null;
      }
      var result = invoke(connection, method, arguments);
      return watching && result instanceof Statement ? watch(result, method.getReturnType(), firstText(arguments)) : result;
    });
  }

  private void giveBack(Connection connection) throws SQLException {
    if (connection.isClosed()) return;
    if (!connection.getAutoCommit()) connection.rollback();
    connection.setAutoCommit(true);
    idle.push(connection);
  }

  private Object watch(Object statement, Class<?> type, String prepared) {
    return proxy(type, (self, method, arguments) -> {
      var sql = prepared != null ? prepared : firstText(arguments);
      var isWatched = watching && method.getName().startsWith("execute") && sql != null && SCHEMA_STATEMENT.matcher(sql).matches();
      try {
        var result = invoke(statement, method, arguments);
        if (isWatched) statements.add(sql.strip());
        return result;
      } catch (SQLException failure) {
        if (isWatched && firstFailure == null && !ALREADY_EXISTS.contains(failure.getSQLState())) firstFailure = failure;
        throw failure;
      }
    });
  }

  private static String firstText(Object[] arguments) {
    return arguments != null && arguments[0] instanceof String text ? text : null;
  }

  private static Object invoke(Object target, Method method, Object[] arguments) throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException wrapper) {
      throw wrapper.getCause();
    }
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(Connections.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
