package org.aprstelemetry.query.packet;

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
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.codec.RawText;
import org.aprstelemetry.model.Direction;
import org.aprstelemetry.model.EnumSpelling;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.PagePosition;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.model.TimeRange;
import org.aprstelemetry.model.order.TimeSource;
import org.aprstelemetry.platform.database.QueryBudget;
import org.aprstelemetry.platform.web.Downloads;
import org.aprstelemetry.platform.web.StationName;
import org.aprstelemetry.query.Paging;
import org.aprstelemetry.storage.reception.Reception;
import org.aprstelemetry.storage.reception.ReceptionService;
import org.aprstelemetry.storage.station.Station;
import org.aprstelemetry.storage.station.StationService;
import org.hibernate.validator.constraints.Range;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Stations")
final class PacketController {
    private static final int LOG_CHUNK = 2000;

    private final StationService stations;
    private final ReceptionService receptions;

    PacketController(StationService stations, ReceptionService receptions) {

        this.stations = stations;
        this.receptions = receptions;
    }

    /** The choices of the {@code format} parameter. */
    enum PacketFormat {
        JSON,
        LOG;

        @Override
        public String toString() {
            return EnumSpelling.of(this);
        }
    }

    /**
     * A page of receptions.
     *
     * @param packets the receptions, in the order of arrival
     * @param next the cursor of the next page, when there is one
     */
    record PacketPage(List<RawPacket> packets, @Nullable String next) {}

    /**
     * One reception.
     *
     * @param receivedAt when it arrived; for a log line without a timestamp, when it was imported
     * @param raw the packet, with unprintable bytes escaped
     * @param error why it cannot be decoded
     * @param timeIsEstimated present if receivedAt is not real: the log had none, or the clock was behind
     */
    record RawPacket(
            Instant receivedAt,
            String raw,
            @Nullable Notice error,
            @Nullable Boolean timeIsEstimated) {}

    /**
     * List a station's packets. Every reception is here byte for byte, duplicates and undecodable ones too.
     *
     * @param from the earliest arrival
     * @param to the latest arrival
     * @param order oldest or newest first
     * @param limit the maximum number of packets on a page, up to 10,000
     * @param cursor the value of "next" from the previous page
     * @param format log streams the whole range as text that imports to the same history, and ignores the limit
     */
    @GetMapping("/stations/{name}/packets")
    @ApiResponse(
            responseCode = "200",
            description = "A page of packets, or all of them as a log",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = PacketPage.class)),
                @Content(mediaType = MediaType.TEXT_PLAIN_VALUE, schema = @Schema(type = "string"))
            })
    @Nullable
    PacketPage packets(
            @StationName @PathVariable String name,
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            @RequestParam(defaultValue = "asc") Direction order,
            @RequestParam(defaultValue = Paging.DEFAULT_LIMIT) @Range(min = 1, max = Paging.MAX_LIMIT) int limit,
            @RequestParam(required = false) @Nullable String cursor,
            @RequestParam(defaultValue = "json") PacketFormat format,
            HttpServletResponse response)
            throws IOException {
        Station station = stations.require(name);
        TimeRange range = TimeRange.of(from, to).intersect(station.lifetime());
        if (format == PacketFormat.JSON) {
            return page(station.key(), range, order, limit, cursor);
        }
        QueryBudget.beginExport();
        Writer log = new OutputStreamWriter(
                Downloads.begin(response, "text/plain;charset=UTF-8", station.name(), "log"), UTF_8);
        for (PagePosition after = PagePosition.start(range, order); after != null; ) {
            ReceptionService.Page page = receptions.page(station.key(), range, order, after, LOG_CHUNK);
            for (Reception each : page.receptions()) {
                log.write(Micros.toInstant(each.receivedAt()) + each.timing().mark() + " " + RawText.of(each.raw())
                        + "\n");
            }
            after = page.next();
        }
        log.flush();
        return null;
    }

    /**
     * List the packets that name no station. Their headers are too damaged to identify the sender.
     *
     * @param from the earliest arrival
     * @param to the latest arrival
     * @param order oldest or newest first
     * @param limit the maximum number of packets on a page, up to 10,000
     * @param cursor the value of "next" from the previous page
     */
    @GetMapping("/unattributed-packets")
    PacketPage unattributed(
            @RequestParam(required = false) @Nullable Instant from,
            @RequestParam(required = false) @Nullable Instant to,
            @RequestParam(defaultValue = "asc") Direction order,
            @RequestParam(defaultValue = Paging.DEFAULT_LIMIT) @Range(min = 1, max = Paging.MAX_LIMIT) int limit,
            @RequestParam(required = false) @Nullable String cursor) {
        return page(StationKey.NO_STATION, TimeRange.of(from, to), order, limit, cursor);
    }

    private PacketPage page(String key, TimeRange range, Direction order, int limit, @Nullable String cursor) {
        String list = "packets " + order + " " + key;
        PagePosition after = cursor == null
                ? PagePosition.start(range, order)
                : Paging.position(Paging.decodeNumbers(list, cursor, 3, 3), 0);
        ReceptionService.Page page = receptions.page(key, range, order, after, limit);
        PagePosition next = page.next();
        return new PacketPage(
                page.receptions().stream()
                        .map(each -> new RawPacket(
                                Micros.toInstant(each.receivedAt()),
                                RawText.of(each.raw()),
                                each.packet().error(),
                                each.timing() == TimeSource.REAL ? null : true))
                        .toList(),
                next == null ? null : Paging.cursor(list, next.time(), next.kind(), next.rank()));
    }
}
