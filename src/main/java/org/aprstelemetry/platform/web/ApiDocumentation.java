package org.aprstelemetry.platform.web;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import org.springframework.boot.info.BuildProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The head of the OpenAPI document. Routes and fields are described by their Javadoc. */
@Configuration(proxyBeanMethods = false)
public class ApiDocumentation {

    /** The name by which a route says that it needs the token. */
    public static final String TOKEN = "token";

    /** The station of the example flight, so that every route's example works once that is imported. */
    public static final String EXAMPLE_STATION = "N0CALL-11";

    @Bean
    OpenAPI openApi(BuildProperties build) {
        return new OpenAPI()
                // Relative, so that it holds behind any proxy.
                .addServersItem(new Server().url("/"))
                .info(new Info()
                        .title("aprs-telemetry")
                        .version(build.getVersion())
                        .description("""
                        Decodes, encodes and stores APRS telemetry, in the order it was transmitted. Reading is open; \
                        writing needs the token (press Authorize). Try POST /packets first: the examples of the other \
                        routes read what it stores. A bad request gets an RFC 9457 problem whose `detail` names the cause."""))
                .components(new Components()
                        .addSecuritySchemes(
                                TOKEN,
                                new SecurityScheme()
                                        .type(SecurityScheme.Type.HTTP)
                                        .scheme("bearer")
                                        .description("APRS_API_TOKEN, or the file api-token in the data directory")));
    }
}
