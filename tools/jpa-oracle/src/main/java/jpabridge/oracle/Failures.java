package jpabridge.oracle;

import jakarta.persistence.EntityExistsException;
import jakarta.persistence.EntityNotFoundException;
import jakarta.persistence.NoResultException;
import jakarta.persistence.NonUniqueResultException;
import jakarta.persistence.OptimisticLockException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** Turns the providers' exceptions into text that is the same on every run. */
final class Failures {
  private static final int MARIADB_DUPLICATE = 1062;

  private Failures() {}

  static String describe(Throwable error) {
    var chain = chain(error);
    var root = chain.get(chain.size() - 1);
    var message = String.valueOf(root.getMessage())
        .replaceAll("(?s)^.*Exception Description: ", "")
        .replaceAll("@[0-9a-f]{5,}\\b|\\(conn=\\d+\\) |<openjpa-[^>]*> |(?s) ?\\{(prep)?stmnt .*", "")
        .replaceAll("\\s+", " ");
    return root.getClass().getSimpleName() + ": " + message.strip();
  }

  /** One of the conformance suite's error kinds. The database's word comes first, since providers wrap it variously. */
  static String classify(Throwable error) {
    var chain = chain(error);
    for (var cause : chain) {
      if (cause instanceof SQLException sql && String.valueOf(sql.getSQLState()).startsWith("23")) {
        return sql.getSQLState().equals("23505") || sql.getErrorCode() == MARIADB_DUPLICATE ? "duplicate" : "constraint";
      }
    }
    for (var cause : chain) {
      if (cause instanceof jakarta.validation.ConstraintViolationException) return "constraint";
      if (cause instanceof OptimisticLockException) return "optimisticLock";
      if (cause instanceof EntityExistsException) return "duplicate";
      if (cause instanceof EntityNotFoundException) return "notFound";
      if (cause instanceof NoResultException) return "noResult";
      if (cause instanceof NonUniqueResultException) return "nonUniqueResult";
      if (cause instanceof IllegalStateException) return "illegalState";
      if (cause instanceof IllegalArgumentException) return "illegalArgument";
      if (cause.getClass().getName().equals("org.hibernate.PropertyValueException")) return "constraint";
      // Hibernate has no class for this one.
      if (String.valueOf(cause.getMessage()).startsWith("An immutable")) return "constraint";
    }
    return "other";
  }

  static List<Throwable> chain(Throwable error) {
    var chain = new ArrayList<Throwable>();
    for (var cause = error; cause != null && !chain.contains(cause); cause = cause.getCause()) chain.add(cause);
    return chain;
  }
}
