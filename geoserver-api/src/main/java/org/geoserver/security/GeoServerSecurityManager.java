package org.geoserver.security;

import org.geoserver.security.impl.GeoServerRole;
import org.springframework.security.core.Authentication;

/** Knows the caller's roles. */
public abstract class GeoServerSecurityManager {
    public native boolean checkAuthenticationForAdminRole();

    public native boolean checkAuthenticationForRole(Authentication caller, GeoServerRole role);
}
