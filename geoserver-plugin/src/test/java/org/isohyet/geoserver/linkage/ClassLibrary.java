package org.isohyet.geoserver.linkage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** The classes in some jars, by internal name, read without loading them. */
final class ClassLibrary implements AutoCloseable {
    private static final String SUFFIX = ".class";

    private final List<ZipFile> jars = new ArrayList<>();
    private final Map<String, ZipFile> homes = new TreeMap<>();

    ClassLibrary(List<Path> files) throws IOException {
        for (Path file : files) {
            ZipFile jar = new ZipFile(file.toFile());
            jars.add(jar);
            jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name ->
                            name.endsWith(SUFFIX) && !name.startsWith("META-INF/") && !name.equals("module-info.class"))
                    .forEach(name -> homes.putIfAbsent(name.substring(0, name.length() - SUFFIX.length()), jar));
        }
    }

    Set<String> names() {
        return homes.keySet();
    }

    /** The file name of the jar that holds a class. */
    String home(String name) {
        return Path.of(homes.get(name).getName()).getFileName().toString();
    }

    Optional<ClassNode> read(String name) {
        ZipFile jar = homes.get(name);
        if (jar == null) {
            return Optional.empty();
        }
        try (InputStream in = jar.getInputStream(jar.getEntry(name + SUFFIX))) {
            return Optional.of(parse(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Optional<ClassNode> readFromJdk(String name) {
        try (InputStream in = ClassLoader.getPlatformClassLoader().getResourceAsStream(name + SUFFIX)) {
            return in == null ? Optional.empty() : Optional.of(parse(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ClassNode parse(InputStream in) throws IOException {
        ClassNode node = new ClassNode();
        new ClassReader(in).accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        return node;
    }

    @Override
    public void close() throws IOException {
        for (ZipFile jar : jars) {
            jar.close();
        }
    }
}
