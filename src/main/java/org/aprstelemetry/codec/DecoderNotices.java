package org.aprstelemetry.codec;

/** The decoder's errors and warnings. Most are constants, so that a bad packet costs no more than a good one. */
final class DecoderNotices {

    static final Notice NO_HEADER =
            new Notice("invalid-header", "A packet starts with SOURCE>DESTINATION,PATH and a colon");
    static final Notice BAD_SOURCE =
            new Notice("invalid-header", "The source must be 1 to 9 letters, digits or hyphens, followed by >");
    static final Notice BAD_PATH =
            new Notice("invalid-header", "The destination or path is empty or holds a space or a control character");
    static final Notice EMPTY = new Notice("empty-packet", "Nothing follows the header");
    static final Notice TOO_DEEP =
            new Notice("nested-too-deep", "Third-party packets are nested deeper than the limit");
    static final Notice SHORT_POSITION = new Notice("invalid-position", "The packet ends before its position does");
    static final Notice BAD_LATITUDE =
            new Notice("invalid-position", "The latitude must be DDMM.hh and N or S, up to 90 degrees");
    static final Notice BAD_LONGITUDE =
            new Notice("invalid-position", "The longitude must be DDDMM.hh and E or W, up to 180 degrees");
    static final Notice BAD_COMPRESSED = new Notice(
            "invalid-position",
            "A compressed position is a symbol table, then eight characters from ! to { that name a place on Earth");
    static final Notice BAD_SYMBOL = new Notice(
            "invalid-symbol", "The symbol table must be /, \\, a capital or a digit, and the symbol code printable");
    static final Notice BAD_MIC_E_LATITUDE = new Notice(
            "invalid-position", "Mic-E keeps the latitude in the destination, and this destination is not one");
    static final Notice BAD_MIC_E_LONGITUDE =
            new Notice("invalid-position", "The Mic-E longitude holds a byte outside its range");
    static final Notice BAD_NMEA = new Notice("invalid-position", "The NMEA sentence holds no readable position");
    static final Notice NMEA_NO_FIX = new Notice("no-fix", "The NMEA sentence says that the receiver has no fix");
    static final Notice NMEA_CHECKSUM = new Notice("invalid-checksum", "The NMEA checksum does not match the sentence");
    static final Notice BAD_OBJECT =
            new Notice("invalid-object", "An object is a name of nine characters, * or _, a timestamp and a position");
    static final Notice BAD_ITEM =
            new Notice("invalid-object", "An item is a name of up to nine characters, ! or _, and a position");
    static final Notice BAD_MESSAGE = new Notice(
            "invalid-message", "A message is an addressee of up to nine characters between colons, then its text");
    static final Notice BAD_REPORT = new Notice(
            "invalid-telemetry",
            "A T# report is a sequence, then up to five decimal numbers and eight bits, with commas between");
    static final Notice BAD_BLOCK = new Notice(
            "invalid-telemetry", "A telemetry block is 2 to 7 pairs of characters from ! to { between two bars");
    static final Notice BAD_EQUATIONS = new Notice(
            "invalid-definition",
            "A coefficient of EQNS. is not a decimal number, or has more digits or a larger exponent than the limit");
    static final Notice BAD_BIT_SENSE =
            new Notice("invalid-definition", "BITS. must start with the sense of each bit, 0 or 1");
    static final Notice BAD_WEATHER = new Notice("invalid-weather", "The weather report holds no reading");

    static final Notice NO_FIX = new Notice(
            "no-fix", "This is the position that trackers send when they have no fix; maps and tracks leave it out");
    static final Notice NO_SATELLITES = new Notice(
            "no-fix",
            "The tracker reports 0 satellites, so its position is old or made up; maps and tracks leave it out");
    static final Notice NO_POSITION = new Notice(
            "no-position",
            "The Mic-E position is unusable (its latitude belongs in the destination), so only the telemetry was read");
    static final Notice MIC_E_COLLAPSED =
            new Notice("mic-e-byte-lost", "The Mic-E speed and course lost a byte on the way, and were left out");
    static final Notice BAD_TIMESTAMP = new Notice(
            "invalid-timestamp", "The timestamp is not a valid DDHHMMz, DDHHMM/ or HHMMSSh, and was left out");
    static final Notice WRONG_TIMESTAMP_LETTER =
            new Notice("invalid-timestamp", "The timestamp must end in z, / or h; it was read as if it did");
    static final Notice WRONG_DATA_TYPE = new Notice(
            "invalid-timestamp", "The data type says that there is a timestamp where there is none, or the reverse");
    static final Notice DIGIT_OUT_OF_RANGE = new Notice(
            "telemetry-out-of-range",
            "The text between bars has a character beyond {, so it stays in the comment; a value may have passed 8280");
    static final Notice FEW_BITS =
            new Notice("invalid-bits", "The report has fewer than eight bits; those that it lacks were taken as 0");
    static final Notice EXTRA_CHANNELS =
            new Notice("extra-channels", "The report has more than five channels, and only the first five were read");
    static final Notice SPACE_AFTER_HEADER =
            new Notice("space-after-header", "A space follows the header's colon, and was skipped");
    static final Notice SEQUENCE_ALONE = new Notice(
            "telemetry-without-channel",
            "The text between bars is a sequence with no channel, so it stays in the comment");
    static final Notice ODD_BLOCK = new Notice(
            "telemetry-odd-length",
            "The text between bars has an odd length, so it stays in the comment; a sequence or value may have passed 8280");
    static final Notice LONG_BLOCK = new Notice(
            "telemetry-too-long", "The text between bars has more than seven pairs, so it stays in the comment");
    static final Notice TEXT_AFTER_BLOCK = new Notice(
            "text-after-telemetry", "Text follows the telemetry block, where only a DAO and a Mic-E type code belong");
    static final Notice RESERVED_BITS =
            new Notice("reserved-bits", "The binary channel sets reserved bits above B8, which were ignored");
    static final Notice MALFORMED_BITS = new Notice(
            "invalid-bits", "What follows the five channels is not eight binary digits, so it was read as a comment");

    private DecoderNotices() {}

    static Notice badWeatherField(String field) {
        return new Notice(
                "invalid-weather", "The weather field " + field + " cannot be a measurement, and was left out");
    }
}
