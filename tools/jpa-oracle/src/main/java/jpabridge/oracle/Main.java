package jpabridge.oracle;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.logging.LogManager;

/** Answers one JSON request per line of standard input, so that one warm JVM serves every model. */
public final class Main {
  static final Gson JSON = new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

  private final Provider provider;
  private final Compiler compiler = new Compiler();
  private Unit unit;

  private Main(Provider provider) {
    this.provider = provider;
  }

  public static void main(String[] arguments) throws Exception {
    var answers = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    System.setOut(System.err);
    LogManager.getLogManager().reset();
    var main = new Main(Provider.valueOf(arguments[0].toUpperCase()));
    var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = requests.readLine()) != null; ) {
      answers.println(JSON.toJson(main.answer(JsonParser.parseString(line).getAsJsonObject())));
    }
    System.exit(0);
  }

  private Object answer(JsonObject request) {
    try {
      return Collections.singletonMap("value", dispatch(request));
    } catch (Exception | LinkageError | StackOverflowError error) {
      error.printStackTrace();
      return Map.of("error", Failures.describe(error), "kind", Failures.classify(error));
    }
  }

  private Object dispatch(JsonObject request) throws Exception {
    var command = request.get("command").getAsString();
    return switch (command) {
      case "open" -> open(JSON.fromJson(request, Unit.Options.class));
      case "close" -> close();
      case "probe" -> probe(request);
      default -> unit.interpreter().run(command, request);
    };
  }

  private List<String> open(Unit.Options options) throws Exception {
    close();
    unit = new Unit(provider, compiler.compile(options.folder()), options);
    return unit.start();
  }

  /** Compiles a folder, and passes the request to the static method `run` of its class `Probe`. */
  private Object probe(JsonObject request) throws Exception {
    var probe = compiler.compile(request.get("folder").getAsString()).sharedLoader().loadBySimpleName("Probe");
    return probe.getMethod("run", JsonObject.class).invoke(null, request);
  }

  private boolean close() throws Exception {
    if (unit != null) unit.close();
    unit = null;
    return true;
  }
}
