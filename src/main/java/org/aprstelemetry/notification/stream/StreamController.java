package org.aprstelemetry.notification.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import java.util.stream.Stream;
import org.aprstelemetry.model.BoundingBox;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.platform.ServiceProperties;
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
    private final StreamClients streamClients;
    private final NotificationSubscriber subscription;
    private final Duration heartbeat;

    StreamController(StreamClients streamClients, NotificationSubscriber subscription, ServiceProperties settings) {
        this.streamClients = streamClients;
        this.subscription = subscription;
        this.heartbeat = settings.heartbeat();
    }

    /** Nothing is ever written in answer to HEAD, so a client of that kind would never be found to be gone. */
    @Hidden
    @RequestMapping(path = "/api/v1/stream", method = RequestMethod.HEAD)
    ResponseEntity<Void> head() {
        return ResponseEntity.ok().contentType(MediaType.TEXT_EVENT_STREAM).build();
    }

    /**
     * Listen to what is stored. Each new sample is an event named sample, each other new position one named
     * position, and weather or text readings without a position one named readings. A balloon's launch, burst
     * and landing are events of those names. Nothing is replayed after a reconnection. The answer never ends, so try it with curl -N.
     *
     * @param stations only these stations, with commas between
     * @param bbox only what is sent from inside west,south,east,north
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
            @Parameter(schema = @Schema(type = "string")) @RequestParam(required = false) @Nullable BoundingBox bbox)
            throws IOException, InterruptedException {
        // An object's name may hold a comma, so the whole text counts as a name too.
        Set<String> keys = Stream.ofNullable(stations)
                .flatMap(names -> Stream.concat(Stream.of(names), Stream.of(names.split(","))))
                .filter(name -> !name.isBlank())
                .map(StationKey::of)
                .collect(toSet());
        ResponseBodyEmitter emitter = new ResponseBodyEmitter(0L);
        // Sent by this thread, so that the client's own never writes while the filters still set headers.
        emitter.send(": connected\n\n".getBytes(UTF_8));
        StreamClient client = new StreamClient(new StreamFilter(keys, bbox), emitter, heartbeat);
        streamClients.add(client);

        subscription.ensure();
        // The last header keeps nginx from holding events back.
        return ResponseEntity.ok()
                .contentType(MediaType.TEXT_EVENT_STREAM)
                .header("X-Accel-Buffering", "no")
                .body(emitter);
    }
}
