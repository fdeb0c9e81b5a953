package org.aprstelemetry.platform.web;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.catalina.Lifecycle;
import org.apache.catalina.core.StandardHost;
import org.aprstelemetry.model.BoundingBox;
import org.aprstelemetry.model.Coordinates;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.boot.tomcat.TomcatContextCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.json.JsonMapper;

/** How URLs and their parameters are read. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
    private static final DateTimeFormatter LENIENT_TIME = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .optionalStart()
            .appendLiteral('T')
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .optionalStart()
            .parseLenient()
            .appendOffset("+HH", "Z")
            .parseStrict()
            .optionalEnd()
            .optionalEnd()
            .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
            .parseDefaulting(ChronoField.OFFSET_SECONDS, 0)
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    @Bean
    TomcatConnectorCustomizer connector() {
        return connector -> {
            // curl sends any body as a URL-encoded form by default, and parsing it as one would consume the log.
            connector.setParseBodyMethods("");
            // Each /stream client holds socket buffers. Keeping them off the heap lets a thousand fit a small heap.
            connector.setProperty("socket.directBuffer", "true");
            // An object's name may hold a slash.
            connector.setEncodedSolidusHandling("passthrough");
            connector.setEncodedReverseSolidusHandling("passthrough");
        };
    }

    @Bean
    TomcatContextCustomizer clientConnections() {
        return context -> context.getPipeline().addValve(new ClientConnectionValve());
    }

    /** Installs the valve just before the host starts, so that it replaces the one that Spring Boot adds. */
    @Bean
    TomcatContextCustomizer problemsFromTomcat(JsonMapper json) {
        return context -> context.getParent().addLifecycleListener(event -> {
            if (event.getType().equals(Lifecycle.BEFORE_START_EVENT)) {
                new ProblemReportValve(json).install((StandardHost) event.getLifecycle());
            }
        });
    }

    /** Reading the parameters also reads a multipart form, so this runs after the check of the form's size. */
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new UnknownParameters())
                .addPathPatterns("/api/v1/**")
                .order(Ordered.LOWEST_PRECEDENCE);
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverter(String.class, Instant.class, WebConfiguration::parseTime);
        registry.addFormatterForFieldType(
                LocalDate.class, (day, locale) -> day.toString(), (text, locale) -> LocalDate.parse(text));
        // A plus sign that is not escaped arrives as a space.
        registry.addConverter(String.class, ZoneId.class, zone -> ZoneId.of(zone.replace(' ', '+')));
        registry.addConverter(String.class, BoundingBox.class, BoundingBox::parse);
        registry.addConverter(String.class, Coordinates.class, Coordinates::parse);
        registry.addConverterFactory(new EnumsByLabel());
    }

    /** Parses a date, or a date and time. It is in UTC unless it has an offset, whose plus sign may arrive as a space. */
    private static Instant parseTime(String text) {
        return LENIENT_TIME
                .parse(text.replaceFirst("^(.{10}) ", "$1T").replace(' ', '+'), OffsetDateTime::from)
                .toInstant();
    }

    private static final class EnumsByLabel implements ConverterFactory<String, Enum<?>> {
        @Override
        public <T extends Enum<?>> Converter<String, T> getConverter(Class<T> type) {
            return text -> Stream.of(type.getEnumConstants())
                    .filter(constant -> constant.toString().equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(IllegalArgumentException::new);
        }
    }
}
