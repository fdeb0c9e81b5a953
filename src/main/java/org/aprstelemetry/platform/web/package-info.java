/** What all routes have in common: error responses, parameter parsing and the OpenAPI document. */
@NamedInterface
@NullMarked
package org.aprstelemetry.platform.web;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
