package lc.distribution;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleReader;
import java.util.List;
import java.util.stream.Stream;
import org.graalvm.nativeimage.hosted.Feature;
import org.graalvm.nativeimage.hosted.RuntimeProxyCreation;
import org.graalvm.nativeimage.hosted.RuntimeReflection;

/**
 * Tells the builder of the native image what the language server reaches by reflection. LSP4J finds
 * the server's methods that way, and Gson reads and writes each of the protocol's classes.
 */
public final class ServerReflection implements Feature {
  private static final List<String> MODULES =
      List.of("lc.server", "org.eclipse.lsp4j", "org.eclipse.lsp4j.jsonrpc");

  /** The builder makes the one instance. */
  public ServerReflection() {}

  @Override
  public void beforeAnalysis(BeforeAnalysisAccess access) {
    for (String module : MODULES) {
      classNamesIn(module).stream()
          .map(access::findClassByName)
          .forEach(ServerReflection::register);
    }
    // The server calls the editor through a proxy.
    RuntimeProxyCreation.register(
        access.findClassByName("org.eclipse.lsp4j.services.LanguageClient"),
        access.findClassByName("org.eclipse.lsp4j.jsonrpc.Endpoint"));
  }

  private static void register(Class<?> type) {
    RuntimeReflection.register(type);
    RuntimeReflection.register(type.getDeclaredConstructors());
    RuntimeReflection.register(type.getDeclaredFields());
    RuntimeReflection.registerAllDeclaredFields(type);
    RuntimeReflection.registerAllDeclaredMethods(type);
    if (type.isInterface()) {
      RuntimeReflection.register(type.getDeclaredMethods());
    }
  }

  private static List<String> classNamesIn(String module) {
    ModuleLayer layer = ServerReflection.class.getModule().getLayer();
    try (ModuleReader reader =
            layer.configuration().findModule(module).orElseThrow().reference().open();
        Stream<String> files = reader.list()) {
      return files
          .filter(file -> file.endsWith(".class") && !file.endsWith("-info.class"))
          .map(file -> file.substring(0, file.lastIndexOf('.')).replace('/', '.'))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
