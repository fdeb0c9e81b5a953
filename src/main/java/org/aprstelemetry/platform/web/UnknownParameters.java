package org.aprstelemetry.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Notice;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;

/** A misspelt query parameter is accepted, as released, but must not pass unnoticed where it changes what is stored. */
public final class UnknownParameters {
    private static final int MOST = 10;

    private UnknownParameters() {}

    /** A warning for each parameter of the query that the request's route does not declare. */
    public static List<Notice> of(HttpServletRequest request) {
        HandlerMethod route = (HandlerMethod) request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
        List<String> known = Stream.of(route.getMethod().getParameters())
                .filter(parameter -> parameter.isAnnotationPresent(RequestParam.class))
                .map(java.lang.reflect.Parameter::getName)
                .toList();
        // The fields of a form count as parameters too.
        String query = "&" + request.getQueryString();
        return request.getParameterMap().keySet().stream()
                .filter(name -> !known.contains(name) && (!name.equals("file") || query.contains("&file=")))
                .limit(MOST)
                .map(name -> new Notice(
                        "unknown-parameter",
                        name + " is not a parameter, and was ignored; the parameters here are "
                                + String.join(", ", known)))
                .toList();
    }
}
