package org.aprstelemetry.query.definition;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import org.aprstelemetry.codec.Definition;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.platform.web.OpenApiConfiguration;
import org.aprstelemetry.platform.web.StationName;
import org.aprstelemetry.storage.definition.DefinitionService;
import org.aprstelemetry.storage.definition.DefinitionSet;
import org.aprstelemetry.storage.definition.DefinitionTimeline;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.station.StationService;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/stations/{name}/definitions")
@Tag(name = "Definitions")
final class DefinitionController {

    private static final String EXAMPLE = """
            {"names": ["Battery", "Outside"], "units": ["V", "degC"], "equations": [[0, 0.001, 0], [0, 0.1, -273.2]]}""";

    private final StationService stations;
    private final DefinitionService definitions;

    DefinitionController(StationService stations, DefinitionService definitions) {
        this.stations = stations;
        this.definitions = definitions;
    }

    /**
     * A station's definitions: those that apply now, and where they came from.
     *
     * @param station the station's name
     * @param current what applies now, unless a correction does
     * @param operator what an operator has set, which overrides what is heard on air
     * @param versions the messages heard on air, oldest first, without repeats; the last 1,000 of each kind
     * @param warnings about the operator's definitions
     */
    record StationDefinitions(
            String station,
            @JsonUnwrapped DefinitionSet current,
            @Nullable DefinitionSet operator,
            List<DefinitionVersion> versions,
            @Nullable List<Notice> warnings) {}

    /**
     * One version of one message.
     *
     * @param kind which of the four messages it is
     * @param since when it was first heard
     * @param sender who sent it, which need not be the station
     * @param content what it says
     */
    record DefinitionVersion(
            Definition.Kind kind,
            Instant since,
            String sender,
            @JsonUnwrapped DefinitionSet content) {
        static DefinitionVersion of(DefinitionTimeline.Version version) {
            return new DefinitionVersion(
                    version.definition().kind(),
                    version.since(),
                    version.sender(),
                    DefinitionSet.of(version.definition()));
        }
    }

    /** Read a station's definitions. Each of the four messages has its own versions over time. */
    @GetMapping
    StationDefinitions read(@StationName @PathVariable String name) {
        String key = StationKey.of(name);
        DefinitionSet operator = definitions.operator(key).orElse(null);
        String station = operator == null
                ? stations.require(name).name()
                : stations.find(name).map(Station::name).orElse(key);
        List<DefinitionTimeline.Version> versions = definitions.versions(key);
        List<Notice> warnings = operator == null ? List.of() : operator.warningsOver(versions);
        return new StationDefinitions(
                station,
                DefinitionSet.of(
                        DefinitionTimeline.of(versions, operator, List.of()).latest()),
                operator,
                versions.stream().map(DefinitionVersion::of).toList(),
                warnings.isEmpty() ? null : warnings);
    }

    /**
     * Set your own definitions. Each part that you give overrides what is heard on air, for the whole history, until
     * it is deleted. A null in a list leaves that channel to the air. The station need not have been heard yet.
     */
    @PutMapping
    @SecurityRequirement(name = OpenApiConfiguration.TOKEN)
    @io.swagger.v3.oas.annotations.parameters.RequestBody(content = @Content(examples = @ExampleObject(EXAMPLE)))
    StationDefinitions set(@StationName @PathVariable String name, @RequestBody DefinitionSet body) {
        definitions.set(StationKey.given("name", name), body);
        return read(name);
    }

    /** Delete your own definitions. Those heard on air apply again. */
    @DeleteMapping
    @SecurityRequirement(name = OpenApiConfiguration.TOKEN)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void unset(@StationName @PathVariable String name) {
        if (!definitions.unset(StationKey.of(name))) {
            stations.require(name);
        }
    }
}
