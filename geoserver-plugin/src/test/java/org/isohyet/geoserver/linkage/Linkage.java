package org.isohyet.geoserver.linkage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds what would stop a jar from linking beside a server's jars, as the JVM resolves it (JVMS 5.4.3). */
final class Linkage {
    private record Declared(ClassNode owner, int access) {}

    private final ClassLibrary plugin;
    private final ClassLibrary server;
    private final Map<String, Optional<ClassNode>> loaded = new HashMap<>();
    private final Set<String> faults = new TreeSet<>();
    private final Set<String> serverMembers = new TreeSet<>();

    /** Checks every class of {@code plugin}. */
    Linkage(ClassLibrary plugin, ClassLibrary server) {
        this.plugin = plugin;
        this.server = server;
        for (String name : plugin.names()) {
            if (server.names().contains(name)) {
                faults.add(name + " clashes with " + server.home(name));
            }
            check(plugin.read(name).orElseThrow());
        }
    }

    /** One line for each fault. */
    Set<String> faults() {
        return faults;
    }

    /** The server's fields and methods that were resolved, each under the class that declares it. */
    Set<String> serverMembers() {
        return serverMembers;
    }

    private void check(ClassNode type) {
        References references = References.of(type);
        for (String name : references.classes()) {
            if (load(name).isEmpty()) {
                fault(type, "names the absent class " + name);
            }
        }
        references.members().forEach(member -> check(type, member));
        checkSupertypes(type);
        checkOverrides(type);
    }

    private void check(ClassNode caller, References.Member member) {
        // An array's only methods are Object's, and a MethodHandle's take any signature.
        if (member.owner().startsWith("[") || member.owner().matches("java/lang/invoke/(Method|Var)Handle")) {
            return;
        }
        ClassNode owner = load(member.owner()).orElse(null);
        if (owner == null) {
            return;
        }
        if (member.isMethod() && member.onInterface() != is(owner.access, Opcodes.ACC_INTERFACE)) {
            fault(caller, "takes " + owner.name + " for " + (member.onInterface() ? "an interface" : "a class"));
        }
        Declared declared = (member.name().equals("<init>") ? List.of(owner) : lineage(owner))
                .stream().flatMap(type -> declaration(type, member)).findFirst().orElse(null);
        if (declared == null) {
            fault(caller, "names the absent member " + member);
        } else if (is(declared.access(), Opcodes.ACC_STATIC) != member.isStatic()) {
            fault(caller, "takes " + member + " for " + (member.isStatic() ? "static" : "an instance member"));
        } else if (server.names().contains(declared.owner().name)) {
            serverMembers.add(declared.owner().name + " " + member.name() + " " + member.descriptor());
            if (!is(owner.access, Opcodes.ACC_PUBLIC) || !reaches(caller, declared)) {
                fault(caller, "has no access to " + member);
            }
        }
    }

    private boolean reaches(ClassNode caller, Declared member) {
        return is(member.access(), Opcodes.ACC_PUBLIC)
                || (is(member.access(), Opcodes.ACC_PROTECTED)
                        && lineage(caller).stream().anyMatch(type -> type.name.equals(member.owner().name)));
    }

    private static Stream<Declared> declaration(ClassNode type, References.Member member) {
        return Stream.concat(
                        type.methods.stream()
                                .filter(m -> m.name.equals(member.name()) && m.desc.equals(member.descriptor()))
                                .map(m -> m.access),
                        type.fields.stream()
                                .filter(f -> f.name.equals(member.name()) && f.desc.equals(member.descriptor()))
                                .map(f -> f.access))
                .map(access -> new Declared(type, access));
    }

    private void checkSupertypes(ClassNode type) {
        load(type.superName)
                .filter(parent -> is(parent.access, Opcodes.ACC_INTERFACE | Opcodes.ACC_FINAL))
                .ifPresent(parent -> fault(type, "cannot extend " + parent.name));
        type.interfaces.stream()
                .flatMap(name -> load(name).stream())
                .filter(parent -> !is(parent.access, Opcodes.ACC_INTERFACE))
                .forEach(parent -> fault(type, "takes " + parent.name + " for an interface"));
    }

    /** A server's abstract method left without a body, or its final one overridden. */
    private void checkOverrides(ClassNode type) {
        List<ClassNode> lineage = lineage(type);
        Set<String> own = type.methods.stream().map(Linkage::signature).collect(Collectors.toSet());
        Set<String> bodies = lineage.stream()
                .flatMap(parent -> parent.methods.stream())
                .filter(method -> !is(method.access, Opcodes.ACC_ABSTRACT))
                .map(Linkage::signature)
                .collect(Collectors.toSet());
        for (ClassNode parent : lineage) {
            for (MethodNode method : server.names().contains(parent.name) ? parent.methods : List.<MethodNode>of()) {
                if (!is(type.access, Opcodes.ACC_ABSTRACT) && !bodies.contains(signature(method))) {
                    fault(type, "does not implement " + parent.name + "." + signature(method));
                }
                if (is(method.access, Opcodes.ACC_FINAL)
                        && !is(method.access, Opcodes.ACC_PRIVATE)
                        && own.contains(signature(method))) {
                    fault(type, "overrides the final " + parent.name + "." + signature(method));
                }
            }
        }
    }

    /** A type, its superclasses, and then all their interfaces. */
    private List<ClassNode> lineage(ClassNode type) {
        List<ClassNode> all = new ArrayList<>();
        for (ClassNode next = type; next != null; next = load(next.superName).orElse(null)) {
            all.add(next);
        }
        for (int i = 0; i < all.size(); i++) {
            for (String name : all.get(i).interfaces) {
                load(name).filter(parent -> !all.contains(parent)).ifPresent(all::add);
            }
        }
        return all;
    }

    private Optional<ClassNode> load(String name) {
        return name == null
                ? Optional.empty()
                : loaded.computeIfAbsent(
                        name,
                        key -> ClassLibrary.readFromJdk(key)
                                .or(() -> plugin.read(key))
                                .or(() -> server.read(key)));
    }

    private void fault(ClassNode type, String what) {
        faults.add(type.name + " " + what);
    }

    private static String signature(MethodNode method) {
        return method.name + method.desc;
    }

    private static boolean is(int access, int flags) {
        return (access & flags) != 0;
    }
}
