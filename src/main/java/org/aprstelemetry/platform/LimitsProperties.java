package org.aprstelemetry.platform;

import java.time.Duration;
import org.aprstelemetry.codec.CodecLimits;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings under {@code aprs.limits}. JSON has its limits under {@code spring.jackson.factory.constraints.read}.
 *
 * @param decodeSize the largest body of {@code /decode} and {@code /check}, after decompression
 * @param packetsSize the largest body of {@code /packets}, after decompression
 * @param nesting how many third-party headers may wrap a packet
 * @param digits the most significant digits in a coefficient
 * @param exponent the largest power of ten in a coefficient
 * @param future how far ahead of this machine's clock a receive time may be
 * @param queryTime how long a reading request may take; for an export, each of its statements
 * @param anonymousRequests how many requests without the token are served at once
 * @param queueTime how long a request without the token waits for its turn
 * @param linkSilence how long after {@code queryTime} a silent database connection counts as dead
 * @param streamClients how many clients may listen to {@code /stream} at once
 */
@ConfigurationProperties("aprs.limits")
public record LimitsProperties(
        @DefaultValue("32MB") DataSize decodeSize,
        @DefaultValue("2GB") DataSize packetsSize,
        @DefaultValue("4") int nesting,
        @DefaultValue("24") int digits,
        @DefaultValue("24") int exponent,
        @DefaultValue("24h") Duration future,
        @DefaultValue("30s") Duration queryTime,
        @DefaultValue("16") int anonymousRequests,
        @DefaultValue("10s") Duration queueTime,
        @DefaultValue("30s") Duration linkSilence,
        @DefaultValue("1200") int streamClients) {

    public CodecLimits codec() {
        return new CodecLimits(nesting, digits, exponent);
    }
}
