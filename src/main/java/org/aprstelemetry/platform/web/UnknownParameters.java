package org.aprstelemetry.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Notice;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;

/** Warns of misspelt query parameters, which can change what is stored. Rejecting them would break old clients. */
public final class UnknownParameters {
    private static final int MAX_WARNINGS = 10;

    private UnknownParameters() {}

    /** A warning for each parameter of the query that the request's route does not declare. */
    public static List<Notice> of(HttpServletRequest request) {
        HandlerMethod route = (HandlerMethod) request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
        List<String> known = Stream.of(route.getMethod().getParameters())
                .filter(parameter -> parameter.isAnnotationPresent(RequestParam.class))
                .map(java.lang.reflect.Parameter::getName)
                .toList();
        // The parameter map also holds form fields, so "file" is unknown only if it is in the query string.
        String query = "&" + request.getQueryString();
        return request.getParameterMap().keySet().stream()
                .filter(name -> !known.contains(name) && (!name.equals("file") || query.contains("&file=")))
                .limit(MAX_WARNINGS)
                .map(name -> new Notice(
                        "unknown-parameter",
                        name + " is not a parameter, and was ignored; the parameters here are "
                                + String.join(", ", known)))
                .toList();
    }
}
