package org.aprstelemetry.platform.web;

import io.swagger.v3.oas.annotations.Parameter;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks and describes the station's name in a route. */
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
@Parameter(
        description = "A callsign, or the name of an object or item, in any letter case. Write a slash as %2F.",
        example = OpenApiConfiguration.EXAMPLE_STATION)
public @interface StationName {}
