package org.isohyet.geoserver.linkage;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The classes and members that one class's bytecode names. */
record References(Set<String> classes, Set<Member> members) {
    /** A field or method, as the caller expects it to be. */
    record Member(String owner, String name, String descriptor, boolean isStatic, boolean onInterface) {
        boolean isMethod() {
            return descriptor.startsWith("(");
        }

        @Override
        public String toString() {
            return owner + "." + name + (isMethod() ? "" : ":") + descriptor;
        }
    }

    static References of(ClassNode type) {
        References found = new References(new TreeSet<>(), new LinkedHashSet<>());
        type.accept(new ClassRemapper(new ClassNode(), new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String name) {
                found.classes.add(name);
                return name;
            }
        }));
        for (MethodNode method : type.methods) {
            method.instructions.forEach(found::add);
        }
        return found;
    }

    private void add(AbstractInsnNode instruction) {
        int code = instruction.getOpcode();
        if (instruction instanceof MethodInsnNode call) {
            members.add(new Member(call.owner, call.name, call.desc, code == Opcodes.INVOKESTATIC, call.itf));
        } else if (instruction instanceof FieldInsnNode field) {
            boolean isStatic = code == Opcodes.GETSTATIC || code == Opcodes.PUTSTATIC;
            members.add(new Member(field.owner, field.name, field.desc, isStatic, false));
        } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
            for (Object argument : dynamic.bsmArgs) {
                if (argument instanceof Handle handle) {
                    boolean isStatic = Set.of(Opcodes.H_INVOKESTATIC, Opcodes.H_GETSTATIC, Opcodes.H_PUTSTATIC)
                            .contains(handle.getTag());
                    members.add(new Member(
                            handle.getOwner(), handle.getName(), handle.getDesc(), isStatic, handle.isInterface()));
                }
            }
        }
    }
}
