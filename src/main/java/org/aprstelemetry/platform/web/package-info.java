/** What all routes have in common: the token, problem answers, parameters, paging and uploads. */
@NullMarked
package org.aprstelemetry.platform.web;

import org.jspecify.annotations.NullMarked;
