/** What all routes have in common: problem answers, the parsing of parameters, and the OpenAPI document. */
@NamedInterface
@NullMarked
package org.aprstelemetry.platform.web;

import org.jspecify.annotations.NullMarked;
import org.springframework.modulith.NamedInterface;
