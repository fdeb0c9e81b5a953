package org.aprstelemetry.query.track;

import static org.aprstelemetry.codec.Decimals.plain;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;
import org.springframework.web.util.HtmlUtils;

/** Writes a track as GPX 1.1 or KML 2.2. The station's name is the only text that needs escaping. */
final class TrackXmlWriter {
    private TrackXmlWriter() {}

    static void writeGpx(Track track, List<NamedPoint> waypoints, Writer out) throws IOException {
        out.write("""
                <?xml version="1.0" encoding="UTF-8"?>
                <gpx version="1.1" creator="aprs-telemetry" xmlns="http://www.topografix.com/GPX/1/1">
                """);
        for (NamedPoint waypoint : waypoints) {
            TrackPoint at = waypoint.at();
            out.write("<wpt " + gpxPoint(at) + "<name>" + escaped(waypoint.name()) + "</name></wpt>\n");
        }
        out.write("<trk><name>" + escaped(track.station()) + "</name>");
        for (List<TrackPoint> place : track.places()) {
            out.write("<trkseg>\n");
            for (TrackPoint point : place) {
                out.write("<trkpt " + gpxPoint(point) + "</trkpt>\n");
            }
            out.write("</trkseg>");
        }
        out.write("</trk>\n</gpx>\n");
    }

    /** GPX allows a longitude of -180 but not 180. */
    private static String gpxPoint(TrackPoint at) {
        return "lat=\"" + plain(at.latitude()) + "\" lon=\"" + plain(at.longitude() == 180 ? -180 : at.longitude())
                + "\">" + (at.hasAltitude() ? "<ele>" + plain(at.altitudeM()) + "</ele>" : "") + "<time>" + at.time()
                + "</time>";
    }

    static void writeKml(Track track, List<NamedPoint> waypoints, Writer out) throws IOException {
        out.write("""
                <?xml version="1.0" encoding="UTF-8"?>
                <kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2">
                <Document>""");
        for (List<TrackPoint> place : track.places()) {
            writeKmlTrack(track.station(), place, out);
        }
        for (NamedPoint waypoint : waypoints) {
            TrackPoint at = waypoint.at();
            out.write("""
                    <Placemark><name>%s</name><TimeStamp><when>%s</when></TimeStamp>
                    <Point><altitudeMode>%s</altitudeMode><coordinates>%s,%s,%s</coordinates></Point></Placemark>
                    """.formatted(
                            escaped(waypoint.name()),
                            at.time(),
                            altitudeMode(at.hasAltitude()),
                            plain(at.longitude()),
                            plain(at.latitude()),
                            plain(at.hasAltitude() ? at.altitudeM() : 0)));
        }
        out.write("</Document></kml>\n");
    }

    /**
     * Uses {@code gx:Track}, since no other KML geometry has a time for each point. A point without an altitude repeats
     * the previous altitude, so that the line does not drop to sea level.
     */
    private static void writeKmlTrack(String station, List<TrackPoint> points, Writer out) throws IOException {
        OptionalDouble firstAltitude = points.stream()
                .filter(TrackPoint::hasAltitude)
                .mapToDouble(TrackPoint::altitudeM)
                .findFirst();
        out.write("""
                <Placemark><name>%s</name><gx:Track><altitudeMode>%s</altitudeMode>
                """.formatted(escaped(station), altitudeMode(firstAltitude.isPresent())));
        for (TrackPoint point : points) {
            out.write("<when>" + point.time() + "</when>\n");
        }
        double altitude = firstAltitude.orElse(0);
        for (TrackPoint point : points) {
            altitude = point.hasAltitude() ? point.altitudeM() : altitude;
            out.write("<gx:coord>" + plain(point.longitude()) + " " + plain(point.latitude()) + " " + plain(altitude)
                    + "</gx:coord>\n");
        }
        out.write("</gx:Track></Placemark>\n");
    }

    private static String altitudeMode(boolean hasAltitude) {
        return hasAltitude ? "absolute" : "clampToGround";
    }

    /** XML cannot represent U+FFFE and U+FFFF, so they become spaces. Station names hold no control characters. */
    private static String escaped(String name) {
        return HtmlUtils.htmlEscapeDecimal(name.replaceAll("[\\x{FFFE}\\x{FFFF}]", " "), "UTF-8");
    }
}
