package org.aprstelemetry.query.definition;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.NotFoundException;
import org.aprstelemetry.platform.web.Downloads;
import org.aprstelemetry.platform.web.OpenApiConfiguration;
import org.aprstelemetry.platform.web.StationName;
import org.aprstelemetry.query.CsvTable;
import org.aprstelemetry.storage.definition.Correction;
import org.aprstelemetry.storage.definition.CorrectionRequest;
import org.aprstelemetry.storage.definition.CorrectionService;
import org.aprstelemetry.storage.station.StationService;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/stations/{name}/corrections")
@Tag(name = "Definitions")
final class CorrectionController {

    private static final String EXAMPLE = """
            {"channel": "a1", "from": "2025-03-01T00:00:00Z", "equation": [0, 0.001, 0.2], "note": "New sensor"}""";

    private final StationService stations;
    private final CorrectionService corrections;

    CorrectionController(StationService stations, CorrectionService corrections) {
        this.stations = stations;
        this.corrections = corrections;
    }

    /**
     * A stored correction.
     *
     * @param id its number, by which it is undone
     * @param content what it does
     * @param created when it was made
     */
    record StoredCorrection(int id, @JsonUnwrapped CorrectionRequest content, Instant created) {

        static StoredCorrection of(Correction correction) {
            TimeRange range = correction.range();
            Equation equation = correction.equation();
            return new StoredCorrection(
                    correction.id(),
                    new CorrectionRequest(
                            correction.channel().key(),
                            range.fromOrNull(),
                            range.toOrNull(),
                            equation == null ? null : equation.coefficients(),
                            equation == null ? true : null,
                            correction.above(),
                            correction.below(),
                            correction.note()),
                    correction.created());
        }
    }

    /**
     * All of a station's corrections.
     *
     * @param corrections oldest first
     */
    record CorrectionList(List<StoredCorrection> corrections) {}

    /**
     * List a station's corrections.
     *
     * @param format csv gives a line for each
     */
    @GetMapping
    @ApiResponse(
            responseCode = "200",
            description = "The corrections",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = CorrectionList.class)),
                @Content(mediaType = "text/csv", schema = @Schema(type = "string"))
            })
    @Nullable
    CorrectionList corrections(
            @StationName @PathVariable String name,
            @RequestParam(defaultValue = "json") CsvTable.HistoryFormat format,
            HttpServletResponse response)
            throws IOException {
        String key = StationKey.of(name);
        List<StoredCorrection> found =
                corrections.of(key).stream().map(StoredCorrection::of).toList();
        if (found.isEmpty()) {
            stations.require(name);
        }
        if (format == CsvTable.HistoryFormat.JSON) {
            return new CorrectionList(found);
        }
        table().write(List.of(found), Downloads.begin(response, CsvTable.TYPE, key + "-corrections", "csv"));
        return null;
    }

    /**
     * Correct a channel. The correction applies to stored readings and to new ones, until it is undone. Raw values and
     * packets never change. Where equations overlap, the newest wins. A station can have 1,000 corrections, and need not
     * have been heard yet.
     */
    @PostMapping
    @SecurityRequirement(name = OpenApiConfiguration.TOKEN)
    @io.swagger.v3.oas.annotations.parameters.RequestBody(content = @Content(examples = @ExampleObject(EXAMPLE)))
    StoredCorrection correct(@StationName @PathVariable String name, @RequestBody CorrectionRequest body) {
        return StoredCorrection.of(corrections.add(StationKey.given("name", name), body));
    }

    /**
     * Undo a correction.
     *
     * @param id the correction's id
     */
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @SecurityRequirement(name = OpenApiConfiguration.TOKEN)
    void undoCorrection(@StationName @PathVariable String name, @PathVariable int id) {
        if (!corrections.undo(StationKey.of(name), id)) {
            throw new NotFoundException("The station has no correction with the id " + id);
        }
    }

    private static CsvTable<StoredCorrection> table() {
        CsvTable<StoredCorrection> table = new CsvTable<StoredCorrection>()
                .column("id", StoredCorrection::id)
                .column("channel", each -> each.content().channel())
                .column("from", each -> each.content().from())
                .column("to", each -> each.content().to());
        List<String> terms = List.of("a", "b", "c");
        terms.forEach(term -> table.column(
                term,
                each -> Optional.ofNullable(each.content().equation())
                        .map(abc -> abc.get(terms.indexOf(term)))
                        .orElse(null)));
        return table.column("exclude", each -> each.content().exclude())
                .column("above", each -> each.content().above())
                .column("below", each -> each.content().below())
                .column("created", StoredCorrection::created)
                .textColumn("note", each -> each.content().note());
    }
}
