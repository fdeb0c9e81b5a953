package org.aprstelemetry.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URLEncoder;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Notice;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Deals with query parameters that a route does not declare. Released clients may send them, so they are accepted and
 * named in a header. They are refused if the client asks for that, or if ignoring one would change more than was meant.
 */
public final class UnknownParameters implements HandlerInterceptor {
    public static final String HEADER = "APRS-Warning";

    private static final int MAX_NAMED = 10;
    private static final int MAX_NAME_LENGTH = 40;
    private static final Pattern STRICT = Pattern.compile("(?i)(?:^|,)\\s*handling\\s*=\\s*\"?strict\"?\\s*(?:[,;]|$)");
    private static final String WARNINGS = UnknownParameters.class.getName();

    UnknownParameters() {}

    /** The warnings for the routes that also give them in their body. */
    public static List<Notice> of(HttpServletRequest request) {
        return request.getAttribute(WARNINGS) instanceof Notice[] warnings ? List.of(warnings) : List.of();
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (!(handler instanceof HandlerMethod route)
                || request.getDispatcherType() != DispatcherType.REQUEST
                || request.getParameterMap().isEmpty()) {
            return true;
        }
        List<String> known = declaredBy(route);
        String allowed =
                known.isEmpty() ? "this route takes none" : "the parameters here are " + String.join(", ", known);
        // The parameter map also holds form fields, so "file" is unknown only if it is in the query string.
        List<String> unknown = request.getParameterMap().keySet().stream()
                .filter(name -> !known.contains(name)
                        && (!name.equals("file") || ("&" + request.getQueryString()).contains("&file=")))
                .toList();
        for (String name : unknown) {
            if (List.of("PUT", "DELETE").contains(request.getMethod()) && name.matches("(?i)from|to")) {
                throw new ProblemException(
                        HttpStatus.BAD_REQUEST,
                        name + " is not a parameter of this route, which applies to all times, so nothing was changed");
            }
            if (Collections.list(request.getHeaders("Prefer")).stream().anyMatch(STRICT.asPredicate())) {
                throw new ProblemException(HttpStatus.BAD_REQUEST, shown(name) + " is not a parameter; " + allowed);
            }
        }
        Notice[] warnings = unknown.stream()
                .limit(MAX_NAMED)
                .map(name -> new Notice(
                        "unknown-parameter", shown(name) + " is not a parameter, and was ignored; " + allowed))
                .toArray(Notice[]::new);
        Stream.of(warnings).forEach(warning -> response.addHeader(HEADER, warning.message()));
        request.setAttribute(WARNINGS, warnings);
        return true;
    }

    private static List<String> declaredBy(HandlerMethod route) {
        return Stream.of(route.getMethod().getParameters())
                .flatMap(parameter -> Stream.ofNullable(parameter.getAnnotation(RequestParam.class))
                        .map(declared -> declared.name().isEmpty() ? parameter.getName() : declared.name()))
                .toList();
    }

    /** The name goes into a header, so it is cut short and percent-encoded. */
    private static String shown(String name) {
        return URLEncoder.encode(name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH)), UTF_8);
    }
}
