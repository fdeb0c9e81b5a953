package org.aprstelemetry.translation.encode;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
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

    /** Write a station's definition messages. For a range, it picks short coefficients of nearly full resolution. */
    @PostMapping("/definitions")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(content = @Content(examples = @ExampleObject(DESIGN_EXAMPLE)))
    DesignResult design(@RequestBody DesignRequest request) {
        return designer.design(request);
    }
}
