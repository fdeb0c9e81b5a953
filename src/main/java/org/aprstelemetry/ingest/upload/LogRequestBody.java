package org.aprstelemetry.ingest.upload;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes, in the OpenAPI document, the body of a route that takes a log. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@io.swagger.v3.oas.annotations.parameters.RequestBody(
        required = true,
        description = "A log in any of the known shapes and encodings, gzipped or not; a form with such files; or JSON",
        content = {
            // A generated client uses the first media type in this list.
            @Content(
                    mediaType = "application/json",
                    schema = @Schema(implementation = PacketList.class),
                    examples = @ExampleObject("{\"packets\": [\"N0CALL-11>APZ001:!4530.00N/01215.00EO|!$M8;*|\"]}")),
            @Content(
                    mediaType = "text/plain",
                    schema = @Schema(type = "string"),
                    examples = @ExampleObject(LogRequestBody.EXAMPLE)),
            @Content(mediaType = "application/octet-stream", schema = @Schema(type = "string", format = "binary")),
            @Content(
                    mediaType = "multipart/form-data",
                    additionalPropertiesSchema = @Schema(type = "string", format = "binary"),
                    schema = @Schema(type = "object"))
        })
public @interface LogRequestBody {

    String EXAMPLE = """
            2025-03-01T09:59:00Z N0CALL-11>APZ001::N0CALL-11:PARM.Battery,Outside
            2025-03-01T09:59:01Z N0CALL-11>APZ001::N0CALL-11:UNIT.V,degC
            2025-03-01T09:59:02Z N0CALL-11>APZ001::N0CALL-11:EQNS.0,.001,0,0,.1,-273.2
            2025-03-01T10:00:00Z N0CALL-11>APZ001:!4530.00N/01215.00EO090/010/A=001000 up|!$M8;*|
            2025-03-01T10:01:00Z N0CALL-11>APZ001:!4530.00N/01215.25EO090/010/A=002000 up|!%M6:x|
            """;
}
