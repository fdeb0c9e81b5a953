package org.aprstelemetry.platform.web;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.boot.info.BuildProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;

/** The general parts of the OpenAPI document. Routes and fields are described by their Javadoc. */
@Configuration(proxyBeanMethods = false)
public class OpenApiConfiguration {

    /** The name of the security scheme, for the {@code @SecurityRequirement} of a route that needs the token. */
    public static final String TOKEN = "token";

    /** The station of the example flight, so that every route's example works once that is imported. */
    public static final String EXAMPLE_STATION = "N0CALL-11";

    static {
        // Springdoc hides ZoneId arguments because Spring can inject them, but here they are query parameters.
        SpringDocUtils.getConfig().removeRequestWrapperToIgnore(ZoneId.class);
    }

    @Bean
    OpenAPI openApi(BuildProperties build) {
        return new OpenAPI()
                // The URL is relative, so that it works behind any reverse proxy.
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

    /** Adds the RFC 9457 problem schema and the error responses to every route. */
    @Bean
    OpenApiCustomizer problemAnswers() {
        return document -> {
            Schema<?> problem = new ObjectSchema()
                    .description("What went wrong, by RFC 9457")
                    .addProperty("type", text("Left out, which means about:blank"))
                    .addProperty("title", text("The name of the status"))
                    .addProperty("status", new IntegerSchema().description("The HTTP status"))
                    .addProperty("detail", text("The cause: the field, its value, and what is allowed"))
                    .addProperty("instance", text("The path that was asked for"))
                    .addProperty(
                            "packets",
                            new IntegerSchema()
                                    .format("int64")
                                    .description("How many packets were stored before the failure"))
                    .addProperty("import", new IntegerSchema().description("The id of the import that was cut short"));
            document.getComponents().addSchemas("Problem", problem);
            document.getPaths()
                    .forEach((path, routes) -> routes.readOperations().forEach(route -> addProblems(path, route)));
        };
    }

    /** Makes request lists nullable. Otherwise a generated client sends an empty list for one that was not set. */
    @Bean
    OpenApiCustomizer optionalLists() {
        return document -> document.getComponents().getSchemas().forEach((name, schema) -> {
            if (name.endsWith("Request") || name.equals("DefinitionSet")) {
                Map<String, Schema<?>> fields = new HashMap<>();
                ((Schema<?>) schema).getProperties().forEach(fields::put);
                fields.values().stream()
                        .filter(field -> field.getItems() != null)
                        .forEach(list -> list.addType("null"));
            }
        });
    }

    private static Schema<?> text(String description) {
        return new StringSchema().description(description);
    }

    private static void addProblems(String path, Operation route) {
        ApiResponses responses = route.getResponses();
        responses.addApiResponse("400", problem("A parameter or the body is not valid"));
        if (route.getSecurity() != null) {
            responses.addApiResponse("401", problem("The token is missing or wrong"));
            responses.addApiResponse("403", problem("A gateway's token does not allow this"));
        } else {
            responses.addApiResponse("429", retryable("Too many callers without the token"));
        }
        if (path.startsWith("/api/v1/imports/")) {
            responses.addApiResponse("404", problem("There is no such import"));
            responses.addApiResponse("409", problem("The import is still running"));
        }
        if (path.equals("/api/v1/tokens") && route.getRequestBody() != null) {
            responses.addApiResponse("409", problem("The gateway has a token already"));
        }
        if (path.startsWith("/api/v1/tokens/")) {
            responses.addApiResponse("404", problem("There is no such token"));
        } else if (path.contains("{name}")) {
            responses.addApiResponse("404", problem("No such station has been heard"));
        }
        if (route.getRequestBody() != null) {
            responses.addApiResponse("413", problem("The body is over its limit"));
            responses.addApiResponse("415", problem("The body's type or encoding is not taken"));
        }
        responses.addApiResponse("503", retryable("The database is away, its disk is full, or a query took too long"));
        responses.addApiResponse(ApiResponses.DEFAULT, problem("Any other failure"));
    }

    private static ApiResponse retryable(String description) {
        return problem(description)
                .addHeaderObject(
                        HttpHeaders.RETRY_AFTER,
                        new Header().description("Seconds to wait").schema(new IntegerSchema()));
    }

    private static ApiResponse problem(String description) {
        MediaType body = new MediaType().schema(new Schema<>().$ref("Problem"));
        return new ApiResponse()
                .description(description)
                .content(new Content().addMediaType("application/problem+json", body));
    }
}
