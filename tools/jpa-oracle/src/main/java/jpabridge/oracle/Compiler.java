package jpabridge.oracle;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles a folder of entity sources against the provider's class path, once per folder. */
final class Compiler {
  /** {@code classes} is the root of a persistence unit: class files, and orm.xml if there is one. */
  record Output(Path classes, ModelLoader sharedLoader, boolean usesValidation) {}

  private static final String ORM_XML = "META-INF/orm.xml";

  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
  private final Map<String, Output> outputs = new HashMap<>();

  Output compile(String folder) throws IOException {
    if (!outputs.containsKey(folder)) outputs.put(folder, compile(Path.of(folder)));
    return outputs.get(folder);
  }

  private Output compile(Path folder) throws IOException {
    var sources = filesEndingIn(folder, ".java");
    var classes = Files.createTempDirectory("classes");
    var options = new ArrayList<>(List.of("-d", classes.toString(), "-nowarn", "-parameters"));
    options.addAll(mentions(sources, "lombok")
        ? List.of("-processor", "lombok.launch.AnnotationProcessorHider$AnnotationProcessor")
        : List.of("-proc:none"));
    var problems = new DiagnosticCollector<JavaFileObject>();
    if (!javac.getTask(null, files, problems, options, null, files.getJavaFileObjectsFromPaths(sources)).call()) {
      throw new IllegalArgumentException(describe(folder, problems));
    }
    if (Files.exists(folder.resolve(ORM_XML))) {
      Files.createDirectories(classes.resolve(ORM_XML).getParent());
      Files.copy(folder.resolve(ORM_XML), classes.resolve(ORM_XML));
    }
    return new Output(classes, new ModelLoader(classes), mentions(sources, "jakarta.validation"));
  }

  static List<Path> filesEndingIn(Path folder, String suffix) throws IOException {
    try (var paths = Files.walk(folder)) {
      return paths.filter(path -> path.toString().endsWith(suffix)).sorted().toList();
    }
  }

  private static boolean mentions(List<Path> sources, String text) throws IOException {
    for (var source : sources) if (Files.readString(source).contains(text)) return true;
    return false;
  }

  private static String describe(Path folder, DiagnosticCollector<JavaFileObject> problems) {
    return problems.getDiagnostics().stream()
        .filter(problem -> problem.getKind() == Diagnostic.Kind.ERROR)
        .map(problem -> place(folder, problem) + problem.getMessage(Locale.ROOT))
        .collect(Collectors.joining("; ", "does not compile: ", ""));
  }

  private static String place(Path folder, Diagnostic<? extends JavaFileObject> problem) {
    if (problem.getSource() == null) return "";
    return folder.relativize(Path.of(problem.getSource().toUri())) + ":" + problem.getLineNumber() + ": ";
  }
}
