package org.springframework.security.core.context;

import org.springframework.security.core.Authentication;

/** Holds the caller. */
public interface SecurityContext {
    Authentication getAuthentication();
}
