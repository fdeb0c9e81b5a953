package org.aprstelemetry.platform.page;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings under {@code aprs.map}.
 *
 * @param tileUrl a Leaflet URL template; empty for a map without tiles
 * @param tileDir a folder of tiles that the service serves itself, in place of those at the URL
 * @param attribution the credit that the tile provider requires, as plain text
 * @param attributionUrl where the credit links to
 */
@ConfigurationProperties("aprs.map")
record MapProperties(
        @DefaultValue("https://tile.openstreetmap.org/{z}/{x}/{y}.png")
        String tileUrl,

        @DefaultValue("") String tileDir,

        @DefaultValue("© OpenStreetMap contributors") String attribution,

        @DefaultValue("https://www.openstreetmap.org/copyright")
        String attributionUrl) {

    private static final Pattern ORIGIN = Pattern.compile("(https?://)(\\{s}\\.)?([\\w.-]+(?::\\d+)?)/.*");

    MapProperties {
        if (!tileUrl.isEmpty()
                && !tileUrl.startsWith("/")
                && !ORIGIN.matcher(tileUrl).matches()) {
            throw new IllegalArgumentException(
                    "aprs.map.tile-url must look like https://tiles.example/{z}/{x}/{y}.png, or be empty");
        }
    }

    /** The tile server as a Content-Security-Policy source; empty if the URL is empty or relative. */
    String tileOrigin() {
        Matcher url = ORIGIN.matcher(tileUrl);
        return url.matches() ? url.group(1) + (url.group(2) == null ? "" : "*.") + url.group(3) : "";
    }
}
