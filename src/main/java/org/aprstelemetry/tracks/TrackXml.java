package org.aprstelemetry.tracks;

import static org.aprstelemetry.codec.Decimals.plain;

import java.io.IOException;
import java.io.Writer;
import java.util.OptionalDouble;
import org.aprstelemetry.transmissions.TrackPoint;
import org.springframework.web.util.HtmlUtils;

/** A track as GPX 1.1 or KML 2.2. The station's name is the only text in them that is not a number or a time. */
final class TrackXml {
    private TrackXml() {}

    static void writeGpx(Track track, Writer out) throws IOException {
        out.write("""
                <?xml version="1.0" encoding="UTF-8"?>
                <gpx version="1.1" creator="aprs-telemetry" xmlns="http://www.topografix.com/GPX/1/1">
                <trk><name>%s</name><trkseg>
                """.formatted(name(track)));
        for (TrackPoint point : track.points()) {
            // GPX has -180 but not 180.
            out.write("<trkpt lat=\"" + plain(point.latitude()) + "\" lon=\""
                    + plain(point.longitude() == 180 ? -180 : point.longitude()) + "\">"
                    + (point.hasAltitude() ? "<ele>" + plain(point.altitudeM()) + "</ele>" : "") + "<time>"
                    + point.time() + "</time></trkpt>\n");
        }
        out.write("</trkseg></trk>\n</gpx>\n");
    }

    /** Only {@code gx:Track} has times. A point without an altitude keeps the last one, rather than fall to the sea. */
    static void writeKml(Track track, Writer out) throws IOException {
        OptionalDouble firstAltitude = track.points().stream()
                .filter(TrackPoint::hasAltitude)
                .mapToDouble(TrackPoint::altitudeM)
                .findFirst();
        out.write("""
                <?xml version="1.0" encoding="UTF-8"?>
                <kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2">
                <Placemark><name>%s</name><gx:Track><altitudeMode>%s</altitudeMode>
                """.formatted(name(track), firstAltitude.isPresent() ? "absolute" : "clampToGround"));
        for (TrackPoint point : track.points()) {
            out.write("<when>" + point.time() + "</when>\n");
        }
        double altitude = firstAltitude.orElse(0);
        for (TrackPoint point : track.points()) {
            altitude = point.hasAltitude() ? point.altitudeM() : altitude;
            out.write("<gx:coord>" + plain(point.longitude()) + " " + plain(point.latitude()) + " " + plain(altitude)
                    + "</gx:coord>\n");
        }
        out.write("</gx:Track></Placemark>\n</kml>\n");
    }

    /** XML has no way to write the two non-characters. Names hold no control characters. */
    private static String name(Track track) {
        return HtmlUtils.htmlEscapeDecimal(track.station().replaceAll("[\\x{FFFE}\\x{FFFF}]", " "), "UTF-8");
    }
}
