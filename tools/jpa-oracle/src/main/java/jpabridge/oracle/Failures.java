package jpabridge.oracle;

import java.util.ArrayList;
import java.util.List;

/** Turns the providers' exceptions into text that is the same on every run. */
final class Failures {
  private Failures() {}

  static String describe(Throwable error) {
    var chain = chain(error);
    var root = chain.get(chain.size() - 1);
    var message = String.valueOf(root.getMessage())
        .replaceAll("(?s)^.*Exception Description: ", "")
        .replaceAll("@[0-9a-f]{5,}\\b|\\(conn=\\d+\\) |<openjpa-[^>]*> ", "")
        .replaceAll("\\s+", " ");
    return root.getClass().getSimpleName() + ": " + message.strip();
  }

  private static List<Throwable> chain(Throwable error) {
    var chain = new ArrayList<Throwable>();
    for (var cause = error; cause != null && !chain.contains(cause); cause = cause.getCause()) chain.add(cause);
    return chain;
  }
}
