package org.aprstelemetry.notification.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.aprstelemetry.model.BoundingBox;
import org.aprstelemetry.model.EnumSpelling;
import org.aprstelemetry.model.symbol.SymbolKind;
import org.aprstelemetry.platform.ServiceProperties;
import org.aprstelemetry.storage.station.StationFilter;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;

@RestController
@Tag(name = "Live")
final class StreamController {
    private final StreamClients clients;
    private final NotificationSubscriber subscriber;
    private final Duration heartbeat;
    private final Clock clock;

    StreamController(
            StreamClients clients, NotificationSubscriber subscriber, ServiceProperties settings, Clock clock) {
        this.clock = clock;
        this.clients = clients;
        this.subscriber = subscriber;
        this.heartbeat = settings.heartbeat();
    }

    /** Answers HEAD without opening a stream. No heartbeat could be written, so a disconnect would go unnoticed. */
    @Hidden
    @RequestMapping(path = "/api/v1/stream", method = RequestMethod.HEAD)
    ResponseEntity<Void> head() {
        return ResponseEntity.ok().contentType(MediaType.TEXT_EVENT_STREAM).build();
    }

    /**
     * Listen to what is stored. Events are named "sample" for new telemetry, "position" for any other new position,
     * "readings" for weather or text readings without a position, and "launch", "burst" or "landing" for a balloon.
     * Nothing is replayed after a reconnection, and a stream that may have missed an event is closed. The response never ends, so try it with curl -N.
     *
     * @param stations only these stations, separated by commas; * stands for any text
     * @param bbox only what is sent from inside west,south,east,north
     * @param events only these events; by default all but "station", which is a station's whole summary, and "heartbeat"
     * @param kinds only stations whose symbol is of these kinds
     */
    @GetMapping("/api/v1/stream")
    @ApiResponse(
            responseCode = "200",
            description = "Server-sent events",
            content =
                    @Content(
                            mediaType = MediaType.TEXT_EVENT_STREAM_VALUE,
                            schema = @Schema(implementation = LiveEvent.class)))
    ResponseEntity<ResponseBodyEmitter> stream(
            @RequestParam(required = false) @Nullable String stations,
            @Parameter(schema = @Schema(type = "string")) @RequestParam(required = false) @Nullable BoundingBox bbox,
            @RequestParam(required = false) @Nullable List<EventName> events,
            @RequestParam(required = false) @Nullable List<SymbolKind> kinds)
            throws IOException, InterruptedException {
        // Released clients may name any number of stations.
        StationFilter filter = StationFilter.of(stations, Integer.MAX_VALUE, kinds, bbox);
        Set<EventName> named = EnumSpelling.given("events", events, EventName.class);
        ResponseBodyEmitter emitter = new ResponseBodyEmitter(0L);
        // Sent from this thread, so that the client's writer thread never writes while servlet filters set headers.
        emitter.send(": connected\n\n".getBytes(UTF_8));
        StreamClient client = new StreamClient(
                new StreamFilter(named.isEmpty() ? EventName.DEFAULT : named, filter), emitter, heartbeat, clock);
        clients.add(client);

        subscriber.ensureListening();
        // X-Accel-Buffering stops nginx from buffering the events.
        return ResponseEntity.ok()
                .contentType(MediaType.TEXT_EVENT_STREAM)
                .header("X-Accel-Buffering", "no")
                .body(emitter);
    }
}
