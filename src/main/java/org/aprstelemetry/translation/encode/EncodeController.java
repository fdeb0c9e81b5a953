package org.aprstelemetry.translation.encode;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.aprstelemetry.model.EnumSpelling;
import org.aprstelemetry.platform.web.Downloads;
import org.aprstelemetry.platform.web.UnknownParameters;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/encode")
@Tag(name = "Decode and encode")
final class EncodeController {
    private static final String PACKET_EXAMPLE = """
            {"source": "N0CALL-11", "path": ["WIDE2-1"],
             "position": {"format": "compressed", "latitude": 45.5, "longitude": 12.25, "symbol": "/O", "altitudeM": 300},
             "comment": "up",
             "telemetry": {"sequence": 3, "values": [4.027, -35.7], "equations": [[0, 0.001, 0], [0, 0.1, -273.2]]}}""";

    private static final String DESIGN_EXAMPLE = """
            {"station": "N0CALL-11",
             "channels": [{"name": "Battery", "unit": "V", "min": 0, "max": 5}, {"name": "Outside", "unit": "degC", "min": -80, "max": 60}],
             "bits": [{"name": "GPS", "label": "lock", "sense": 1}],
             "project": "Example flight"}""";

    private final EncodeService encoder;
    private final DefinitionDesignService designer;

    EncodeController(EncodeService encoder, DefinitionDesignService designer) {
        this.encoder = encoder;
        this.designer = designer;
    }

    /** Encode telemetry, or a whole packet. The result decodes to what you sent; nothing is clamped or wrapped. */
    @PostMapping
    @io.swagger.v3.oas.annotations.parameters.RequestBody(content = @Content(examples = @ExampleObject(PACKET_EXAMPLE)))
    EncodeResult encode(@RequestBody EncodeRequest request) {
        return encoder.encode(request);
    }

    /**
     * Write a station's definition messages, or the code that sends its telemetry. For a range, it picks short
     * coefficients of nearly full resolution. Equations that do not fit one message are rounded, with a warning.
     *
     * @param format c gives a C99 header, and python a module that also runs on MicroPython
     */
    @PostMapping("/definitions")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(content = @Content(examples = @ExampleObject(DESIGN_EXAMPLE)))
    @ApiResponse(
            responseCode = "200",
            description = "The design, or its code",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = DesignResult.class)),
                @Content(mediaType = MediaType.TEXT_PLAIN_VALUE, schema = @Schema(type = "string"))
            })
    @Nullable
    DesignResult design(
            @RequestBody DesignRequest request,
            @RequestParam(defaultValue = "json") DesignFormat format,
            HttpServletResponse response)
            throws IOException {
        TrackerDesign design = designer.design(request);
        if (format == DesignFormat.JSON) {
            return design.toResult();
        }
        design.warnings()
                .forEach(warning -> response.addHeader(
                        UnknownParameters.HEADER, warning.message().replaceAll("[^ -~]", "?")));
        boolean isC = format == DesignFormat.C;
        Downloads.begin(response, "text/plain;charset=UTF-8", "aprs_telemetry", isC ? "h" : "py")
                .write((isC ? FirmwareWriter.c(design) : FirmwareWriter.python(design)).getBytes(UTF_8));
        return null;
    }

    /** The choices of the {@code format} parameter. */
    enum DesignFormat {
        JSON,
        C,
        PYTHON;

        @Override
        public String toString() {
            return EnumSpelling.of(this);
        }
    }
}
