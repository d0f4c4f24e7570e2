package org.isohyet.geoserver.linkage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles a plugin against one declaration of a server's type, and checks it against another. */
class LinkageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class Api { public static void f() {} }    | class Api { public static void f() {} }  | { void g() { Api.f(); } }      |
            class Api { public void f() {} }           | class Api extends Thread { public void f() {} } | { void g(Api a) { a.f(); } } |
            interface Api { void run(); }              | interface Api extends Runnable {}        | { void g(Api a) { a.run(); } } |
            class Api {}                               | class Other {}                           | { Api[] all; }                 | absent class s/Api
            class Api { public void f(int i) {} }      | class Api { public void f(long i) {} }   | { void g(Api a) { a.f(1); } }  | absent member s/Api.f(I)V
            class Api { public Object f; }             | class Api { public String f; }           | { Object g(Api a) { return a.f; } } | absent member s/Api.f:
            class Api { public static void f() {} }    | class Api {}                             | { Runnable r = Api::f; }       | absent member s/Api.f()V
            class Api { public Api(String s) {} }      | class Api extends Thread {}              | { Object a = new Api(""); }    | absent member s/Api.<init>
            class Api { public static void f() {} }    | class Api { public void f() {} }         | { void g() { Api.f(); } }      | for static
            class Api { public void f() {} }           | class Api { public static void f() {} }  | { void g(Api a) { a.f(); } }   | for an instance member
            interface Api { void f(); }                | class Api { public void f() {} }         | { void g(Api a) { a.f(); } }   | for an interface
            class Api { public void f() {} }           | interface Api { void f(); }              | { void g(Api a) { a.f(); } }   | for a class
            class Api { public void f() {} }           | class Api { protected void f() {} }      | { void g(Api a) { a.f(); } }   | no access
            interface Api {}                           | interface Api { void f(); }              | implements Api {}              | does not implement
            class Api {}                               | final class Api {}                       | extends Api {}                 | cannot extend
            class Api {}                               | class Api { public final void f() {} }   | extends Api { void f() {} }    | overrides the final
            """)
    void findsWhereADeclarationWasWrong(String declared, String real, String body, String fault) throws IOException {
        Path plugin = jar(
                "plugin",
                "package p; import s.Api; public class Plugin " + body,
                jar("declared", "package s; public " + declared, folder));
        Set<String> faults = faults(plugin, jar("real", "package s; public " + real, folder));

        if (fault == null) {
            assertThat(faults).isEmpty();
        } else {
            assertThat(faults).singleElement().asString().startsWith("p/Plugin").contains(fault);
        }
    }

    @Test
    void namesTheJarThatHoldsTheSameClass() throws IOException {
        String source = "package s; public class Api {}";
        assertThat(faults(jar("plugin", source, folder), jar("real", source, folder)))
                .containsExactly("s/Api clashes with real.jar");
    }

    private static Set<String> faults(Path pluginJar, Path serverJar) throws IOException {
        try (ClassLibrary plugin = new ClassLibrary(List.of(pluginJar));
                ClassLibrary server = new ClassLibrary(List.of(serverJar))) {
            return new Linkage(plugin, server).faults();
        }
    }

    private Path jar(String name, String source, Path classPath) throws IOException {
        Path classes = Files.createDirectory(folder.resolve(name));
        Path file = Files.writeString(
                classes.resolve(source.replaceFirst(".*?(?:class|interface) (\\w+).*", "$1.java")), source);
        Path jar = folder.resolve(name + ".jar");
        tool(
                "javac",
                "-proc:none",
                "--release",
                "17",
                "-cp",
                classPath.toString(),
                "-d",
                classes.toString(),
                file.toString());
        tool("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
        return jar;
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
