package org.aprstelemetry.storage.format1;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.stream.Stream;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Converts the stations that a route names, before the route reads or changes them. */
@Component
final class ConversionOnRequest implements WebMvcConfigurer, HandlerInterceptor {
    private final Format1ConversionService conversion;

    ConversionOnRequest(Format1ConversionService conversion) {
        this.conversion = conversion;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).addPathPatterns("/api/v1/stations/**");
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> variables
                && variables.get("name") instanceof String name) {
            Stream<String> others = Stream.ofNullable(request.getParameterValues("with"))
                    .flatMap(Stream::of)
                    .flatMap(names -> Stream.of(names.split(",")))
                    .limit(CallsignGroup.MOST);
            conversion.convert(Stream.concat(Stream.of(name), others).map(StationKey::of));
        }
        return true;
    }
}
