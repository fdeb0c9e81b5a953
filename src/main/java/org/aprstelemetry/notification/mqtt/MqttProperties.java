package org.aprstelemetry.notification.mqtt;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.TrustManagerFactory;
import org.apache.commons.lang3.StringUtils;
import org.aprstelemetry.platform.StartupException;
import org.aprstelemetry.storage.station.StationPatterns;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.pem.PemSslStoreBundle;
import org.springframework.boot.ssl.pem.PemSslStoreDetails;

/**
 * The settings under {@code aprs.mqtt}.
 *
 * @param url the broker's URL; empty turns MQTT off
 * @param stations the stations whose readings are published, with * as a wildcard; empty for all stations
 * @param caFile a PEM file with the certificates to trust for TLS, instead of Java's trust store
 */
@ConfigurationProperties("aprs.mqtt")
record MqttProperties(
        @DefaultValue("") String url,
        @DefaultValue("") String username,
        @DefaultValue("") String password,
        @DefaultValue List<String> stations,
        @DefaultValue("") String caFile) {
    private static final Pattern URL = Pattern.compile(
            "(?i)(?:tcp|mqtt|(ssl|tls|mqtts))://([\\w.-]+|\\[[\\da-f:.]+])(?::([1-5]?\\d{1,4}|6[0-5]\\d{3}))?/?");

    record Address(String host, int port, boolean tls) {}

    Address address() {
        Matcher parts = URL.matcher(url.strip());
        if (parts.matches()) {
            boolean tls = parts.group(1) != null;
            int port = parts.group(3) != null ? Integer.parseInt(parts.group(3)) : tls ? 8883 : 1883;
            if (port >= 1 && port <= 65_535) {
                return new Address(StringUtils.strip(parts.group(2), "[]"), port, tls);
            }
        }
        // The message leaves out the value, since it may hold a password.
        throw new StartupException(
                "aprs.mqtt.url is malformed.",
                "Give tcp://HOST:1883, or ssl://HOST:8883 for TLS. A login goes into aprs.mqtt.username and aprs.mqtt.password.",
                null);
    }

    Predicate<String> stationFilter() {
        return StationPatterns.of(stations)::matches;
    }

    @Nullable
    TrustManagerFactory trustManagerFactory() {
        try {
            return caFile.isBlank()
                    ? null
                    : SslBundle.of(new PemSslStoreBundle(
                                    null, PemSslStoreDetails.forCertificate(Files.readString(Path.of(caFile)))))
                            .getManagers()
                            .getTrustManagerFactory();
        } catch (IOException | IllegalStateException | UncheckedIOException e) {
            throw new StartupException(
                    "There is no readable certificate in " + caFile + ".", "Give aprs.mqtt.ca-file a PEM file.", e);
        }
    }

    @Override
    public String toString() {
        return "aprs.mqtt";
    }
}
