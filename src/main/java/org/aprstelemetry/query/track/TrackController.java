package org.aprstelemetry.query.track;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.aprstelemetry.model.EnumSpelling;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.platform.database.QueryBudget;
import org.aprstelemetry.platform.web.Downloads;
import org.aprstelemetry.platform.web.StationName;
import org.aprstelemetry.query.flight.FlightService;
import org.aprstelemetry.storage.station.CallsignGroup;
import org.aprstelemetry.storage.station.StationService;
import org.hibernate.validator.constraints.Range;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

@RestController
@Tag(name = "History")
final class TrackController {
    private static final String GPX = "application/gpx+xml";
    private static final String KML = "application/vnd.google-earth.kml+xml";

    private final StationService stations;
    private final TrackService tracks;
    private final FlightService flights;
    private final JsonMapper json;

    TrackController(StationService stations, TrackService tracks, FlightService flights, JsonMapper json) {
        this.flights = flights;
        this.stations = stations;
        this.tracks = tracks;
        this.json = json;
    }

    enum TrackFormat {
        GEOJSON,
        GPX,
        KML;

        @Override
        public String toString() {
            return EnumSpelling.of(this);
        }
    }

    /**
     * Read a station's track. Its points are in the order that they were transmitted, with times and altitudes.
     *
     * @param from the earliest time
     * @param to the latest time
     * @param points the maximum number of points, from 2 to 50,000; a longer track is simplified, keeping its shape
     * @param format geojson, or a gpx or kml download, which also has launch, burst and landing, or a fixed station, as waypoints
     * @param with other callsigns of the same payload, whose data is included; they need not have been heard
     */
    @GetMapping("/api/v1/stations/{name}/track")
    @ApiResponse(
            responseCode = "200",
            description = "The track",
            content = {
                @Content(mediaType = Downloads.GEO_JSON, schema = @Schema(implementation = TrackFeature.class)),
                @Content(mediaType = GPX, schema = @Schema(type = "string")),
                @Content(mediaType = KML, schema = @Schema(type = "string"))
            })
    void track(
            @StationName @PathVariable String name,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            @RequestParam(defaultValue = "" + TrackService.MAX_POINTS) @Range(min = 2, max = TrackService.MAX_POINTS)
                    int points,
            @RequestParam(defaultValue = "geojson") TrackFormat format,
            @RequestParam(required = false) @Nullable List<String> with,
            HttpServletResponse response)
            throws IOException {
        CallsignGroup group = stations.requireGroup(name, with);
        TimeRange range = TimeRange.of(from, to);
        Track track = tracks.read(group, range, points);
        if (format == TrackFormat.GEOJSON) {
            response.setContentType(Downloads.GEO_JSON);
            json.writeValue(response.getOutputStream(), TrackFeature.of(track));
            return;
        }
        QueryBudget.beginExport();
        Stream<NamedPoint> milestones = flights.of(group, range, null).stream()
                .flatMap(flight -> flight.milestones().stream())
                .filter(milestone -> !milestone.at().time().isBefore(range.from()))
                .map(NamedPoint::of);
        List<NamedPoint> waypoints = Stream.concat(milestones, NamedPoint.unlessMoving(track, group.first()).stream())
                .toList();
        String type = format == TrackFormat.GPX ? GPX : KML;
        Writer out = new OutputStreamWriter(Downloads.begin(response, type, track.station(), format.toString()), UTF_8);
        if (format == TrackFormat.GPX) {
            TrackXmlWriter.writeGpx(track, waypoints, out);
        } else {
            TrackXmlWriter.writeKml(track, waypoints, out);
        }
        out.flush();
    }
}
