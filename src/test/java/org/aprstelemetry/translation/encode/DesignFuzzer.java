package org.aprstelemetry.translation.encode;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.codec.PacketDecoder;
import org.aprstelemetry.platform.LimitsProperties;
import org.springframework.boot.context.properties.bind.Binder;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** What must hold for any body of {@code /encode/definitions}. Jazzer calls this, and so do the tests. */
public final class DesignFuzzer {

    private static final JsonMapper JSON = new JsonMapper();
    private static final DefinitionDesignService DESIGNER =
            new DefinitionDesignService(new Binder(List.of()).bindOrCreate("aprs.limits", LimitsProperties.class));

    private DesignFuzzer() {}

    public static void fuzzerTestOneInput(byte[] body) {
        TrackerDesign design;
        try {
            design = DESIGNER.design(requireNonNullElse(
                    JSON.readValue(body, DesignRequest.class), JSON.readValue("{}", DesignRequest.class)));
        } catch (JacksonException | InvalidFieldException refused) {
            return;
        }
        assertThat(design.toResult().packets()).hasSize(4);
        assertThat(design.messages())
                .allMatch(message -> PacketDecoder.UNLIMITED.faults(message).isEmpty());
        assertThat(FirmwareWriter.c(design) + FirmwareWriter.python(design)).isASCII();
    }
}
