package org.aprstelemetry.platform.web;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** How URLs and their parameters are read. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {

    @Bean
    TomcatConnectorCustomizer connector() {
        return connector -> {
            // curl labels any body as a form, and reading it as one would swallow the log.
            connector.setParseBodyMethods("");
            // An object's name may hold a slash.
            connector.setEncodedSolidusHandling("passthrough");
            connector.setEncodedReverseSolidusHandling("passthrough");
        };
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverter(String.class, Instant.class, TimeRange::parse);
        registry.addFormatterForFieldType(
                LocalDate.class, (day, locale) -> day.toString(), (text, locale) -> LocalDate.parse(text));
        // A plus sign that is not escaped arrives as a space.
        registry.addConverter(String.class, ZoneId.class, zone -> ZoneId.of(zone.replace(' ', '+')));
        registry.addConverter(String.class, Box.class, Box::parse);
        registry.addConverterFactory(new EnumsByLabel());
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
