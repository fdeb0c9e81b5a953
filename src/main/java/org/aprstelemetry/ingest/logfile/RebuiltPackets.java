package org.aprstelemetry.ingest.logfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Bits;
import org.aprstelemetry.codec.Header;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.codec.PacketEncoder;
import org.aprstelemetry.codec.Position;
import org.aprstelemetry.codec.PositionReport;
import org.aprstelemetry.codec.Telemetry;
import org.aprstelemetry.codec.TelemetryEncoder;
import org.jspecify.annotations.Nullable;

/** Writes the packet that says the same as a row of a {@link FieldTable}. A bad cell throws {@link InvalidFieldException}. */
final class RebuiltPackets {
    /** The tables do not keep the destination, so it is the one that names no software. */
    private static final String DESTINATION = "APRS";

    private static final String DOT_SYMBOL = "//";
    private static final double KMH_PER_KNOT = 1.852;

    /** A table has five or six decimals, so a position this close to a hundredth of a minute was sent as that. */
    private static final double ROUNDING_DEGREES = 0.6e-5;

    /** Dire Wolf writes raw telemetry so. Once it has heard the definitions, it writes scaled values with their names. */
    private static final Pattern RAW_TELEMETRY =
            Pattern.compile("Seq=(\\d{1,9})((?:, A\\d=-?\\d{1,9}(?:\\.\\d{1,9})?){1,5})((?:, D\\d=[01]){8})?");

    private RebuiltPackets() {}

    static String fromAprsFi(TableRow row, String station) {
        return Tnc2Header.of(station, DESTINATION, null) + "!"
                + position(
                        row,
                        row.requiredNumber("lat"),
                        row.requiredNumber("lng"),
                        DOT_SYMBOL,
                        row.number("speed"),
                        row.text("comment"),
                        null);
    }

    static String fromAddresses(TableRow row) {
        if (!List.of("", "UI").contains(row.text("type"))) {
            throw new InvalidFieldException("Type", row.text("type"), "UI");
        }
        String hex = row.text("data hex").strip();
        if (hex.length() % 2 == 1 || !hex.chars().allMatch(HexFormat::isHexDigit)) {
            throw new InvalidFieldException("Data Hex", hex, "pairs of hexadecimal digits");
        }
        return Tnc2Header.of(row.text("from"), row.text("to"), row.text("via"))
                + new String(HexFormat.of().parseHex(hex), ISO_8859_1);
    }

    static String fromDireWolf(TableRow row) {
        String source = PacketEncoder.callsign("source", row.text("source"));
        String heard = row.text("heard").replace("?", "");
        String header =
                Tnc2Header.of(source, DESTINATION, heard.isEmpty() || heard.equals(source) ? null : heard + "*");
        Matcher raw = RAW_TELEMETRY.matcher(row.text("telemetry"));
        if (!row.text("latitude").isEmpty()) {
            return header + direWolfPosition(row, source, raw);
        }
        if (row.text("dti").equals("T") && raw.matches()) {
            return header + "T#" + raw.group(1) + raw.group(2).replaceAll(" A\\d=", "")
                    + (raw.group(3) == null ? "" : "," + bits(raw)) + row.text("comment");
        }
        if (row.text("dti").equals(">")) {
            return header + ">" + row.text("comment");
        }
        throw new InvalidFieldException(
                "dti",
                row.text("dti"),
                "that of a position, a status or raw telemetry, since Dire Wolf logs too little of other packets");
    }

    private static String direWolfPosition(TableRow row, String source, Matcher raw) {
        String name = row.text("name");
        String dataType = row.text("dti").equals(")")
                ? ")" + name + "!"
                : row.text("dti").equals(";") || !(name.isEmpty() || name.equals(source))
                        ? String.format(Locale.ROOT, ";%-9s*111111z", name)
                        : "!";
        Telemetry telemetry = raw.matches() && !raw.group(2).contains(".")
                ? new Telemetry(
                        Telemetry.Format.BASE91,
                        Integer.valueOf(raw.group(1)),
                        Stream.of(raw.group(2).split(", A\\d=", -1))
                                .skip(1)
                                .<@Nullable BigDecimal>map(BigDecimal::new)
                                .toList(),
                        raw.group(3) == null ? null : Bits.parse("telemetry", bits(raw)))
                : null;
        // Scaled telemetry cannot be turned back into raw values, so it stays text.
        String comment = Stream.of(
                        row.text("frequency").isEmpty() ? "" : row.text("frequency") + "MHz",
                        row.text("comment").strip(),
                        telemetry == null ? row.text("telemetry") : "")
                .filter(part -> !part.isEmpty())
                .collect(joining(" "));
        Double knots = row.number("speed");
        return dataType
                + position(
                        row,
                        row.requiredNumber("latitude"),
                        row.requiredNumber("longitude"),
                        row.text("symbol"),
                        knots == null ? null : knots * KMH_PER_KNOT,
                        comment,
                        telemetry);
    }

    /** Writes what follows the data type. The comment is put in afterwards, since it may hold any bytes. */
    private static String position(
            TableRow row,
            double latitude,
            double longitude,
            String symbol,
            @Nullable Double speedKmh,
            String comment,
            @Nullable Telemetry telemetry) {
        Double course = row.number("course");
        // After the weather symbol, a course and speed would be read as wind.
        boolean moves = !symbol.endsWith("_");
        boolean dao = !isWholeHundredths(latitude) || !isWholeHundredths(longitude);
        PositionReport report = new PositionReport(
                Position.Format.UNCOMPRESSED,
                latitude,
                longitude,
                symbol,
                moves && course != null ? (int) Math.round(course) : null,
                moves ? speedKmh : null,
                row.number("altitude"),
                0,
                null,
                null,
                dao,
                null,
                false);
        Header header = new Header("N0CALL", DESTINATION, "");
        String bare = new String(PacketEncoder.position(header, report, "", null), ISO_8859_1)
                .substring((header + ":!").length());
        int end = dao ? bare.lastIndexOf("!w", bare.length() - "!wxx!".length()) : bare.length();
        return bare.substring(0, end)
                + (comment.isBlank() ? "" : " " + comment.strip())
                + (telemetry == null ? "" : TelemetryEncoder.block(telemetry))
                + bare.substring(end);
    }

    private static boolean isWholeHundredths(double degrees) {
        return Math.abs(Math.IEEEremainder(degrees, 1 / 6000.0)) <= ROUNDING_DEGREES;
    }

    private static String bits(Matcher raw) {
        return raw.group(3).replaceAll(", D\\d=", "");
    }
}
