package jpabridge.oracle;

import jakarta.persistence.spi.ClassTransformer;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Loads a model's classes through the provider's weaver, as an application server would. */
final class ModelLoader extends URLClassLoader {
  private final Path root;
  private final List<String> classNames;
  private final List<ClassTransformer> transformers = new ArrayList<>();

  ModelLoader(Path root) throws IOException {
    super(new URL[] {root.toUri().toURL()}, ModelLoader.class.getClassLoader());
    this.root = root;
    classNames = Compiler.filesEndingIn(root, ".class").stream()
        .map(file -> root.relativize(file).toString().replaceAll("\\.class$", "").replaceAll("[/\\\\]", "."))
        .toList();
  }

  void addTransformer(ClassTransformer transformer) {
    transformers.add(transformer);
  }

  List<String> classNames() {
    return classNames;
  }

  Class<?> loadBySimpleName(String name) throws ClassNotFoundException {
    return loadClass(classNames.stream().filter(className -> className.endsWith("." + name)).findFirst().orElse(name));
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    var internalName = name.replace('.', '/');
    var file = root.resolve(internalName + ".class");
    if (!Files.exists(file)) throw new ClassNotFoundException(name);
    try {
      var bytes = Files.readAllBytes(file);
      for (var transformer : transformers) {
        var woven = transformer.transform(this, internalName, null, null, bytes);
        if (woven != null) bytes = woven;
      }
      return defineClass(name, bytes, 0, bytes.length);
    } catch (Exception error) {
      throw new IllegalStateException("Cannot load " + name, error);
    }
  }
}
