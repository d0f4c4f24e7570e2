package org.springframework.security.core.context;

/** Holds this thread's security context. */
public abstract class SecurityContextHolder {
    public static native SecurityContext getContext();
}
