package org.isohyet.process;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Calls into process records, which are not public, and lets their own exceptions through unwrapped. */
final class Reflection {
    private Reflection() {}

    static Constructor<?> canonicalConstructor(Class<?> record) {
        Class<?>[] types = Arrays.stream(record.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        try {
            return record.getDeclaredConstructor(types);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    static Object construct(Class<?> record, @Nullable Object[] components) {
        Constructor<?> constructor = canonicalConstructor(record);
        constructor.setAccessible(true);
        try {
            return constructor.newInstance(components);
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    static Object call(Method method, @Nullable Object target, Object... arguments) {
        return find(method, target, arguments).orElseThrow();
    }

    static Optional<Object> find(Method method, @Nullable Object target, Object... arguments) {
        method.setAccessible(true);
        try {
            return Optional.ofNullable(method.invoke(target, arguments));
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    private static RuntimeException unwrapped(ReflectiveOperationException e) {
        if (e instanceof InvocationTargetException && e.getCause() instanceof Error error) {
            throw error;
        }
        return e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
}
