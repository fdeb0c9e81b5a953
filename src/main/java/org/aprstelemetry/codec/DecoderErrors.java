package org.aprstelemetry.codec;

/** The decoder's errors. They are constants, so that a bad packet costs no more than a good one. */
final class DecoderErrors {

    static final Notice NO_HEADER = new Notice(
            "invalid-header", "A packet starts with SOURCE>DESTINATION,PATH and a colon (APRS101 chapter 3)");
    static final Notice BAD_SOURCE = new Notice(
            "invalid-header",
            "The source must be 1 to 9 letters, digits or hyphens, followed by > (APRS101 chapter 3)");
    static final Notice BAD_PATH = new Notice(
            "invalid-header",
            "The destination or path is empty or holds a space or a control character (APRS101 chapter 3)");
    static final Notice EMPTY = new Notice("empty-packet", "Nothing follows the header (APRS101 chapter 5)");
    static final Notice TOO_DEEP =
            new Notice("nested-too-deep", "Third-party packets are nested deeper than the limit (APRS101 chapter 17)");
    static final Notice SHORT_POSITION =
            new Notice("invalid-position", "The packet ends before its position does (APRS101 chapter 8)");
    static final Notice BAD_LATITUDE = new Notice(
            "invalid-position", "The latitude must be DDMM.hh and N or S, up to 90 degrees (APRS101 chapter 6)");
    static final Notice BAD_LONGITUDE = new Notice(
            "invalid-position", "The longitude must be DDDMM.hh and E or W, up to 180 degrees (APRS101 chapter 6)");
    static final Notice BAD_COMPRESSED = new Notice(
            "invalid-position",
            "A compressed position is a symbol table, then eight characters from ! to { that name a place on Earth (APRS101 chapter 9)");
    static final Notice BAD_SYMBOL = new Notice(
            "invalid-symbol",
            "The symbol table must be /, \\, a capital or a digit, and the symbol code printable (APRS101 chapter 20)");
    static final Notice BAD_MIC_E_LATITUDE = new Notice(
            "invalid-position",
            "Mic-E keeps the latitude in the destination, and this destination is not one (APRS101 chapter 10)");
    static final Notice BAD_MIC_E_LONGITUDE =
            new Notice("invalid-position", "The Mic-E longitude holds a byte outside its range (APRS101 chapter 10)");
    static final Notice BAD_NMEA =
            new Notice("invalid-position", "The NMEA sentence holds no readable position (APRS101 chapter 6)");
    static final Notice NMEA_NO_FIX = new Notice("no-fix", "The NMEA sentence says that the receiver has no fix");
    static final Notice NMEA_CHECKSUM =
            new Notice("invalid-checksum", "The NMEA checksum does not match the sentence (APRS101 chapter 6)");
    static final Notice BAD_OBJECT = new Notice(
            "invalid-object",
            "An object is a name of nine characters that are not all spaces, * or _, a timestamp and a position (APRS101 chapter 11)");
    static final Notice BAD_ITEM = new Notice(
            "invalid-object",
            "An item is a name of up to nine characters, ! or _, and a position (APRS101 chapter 11)");
    static final Notice BAD_MESSAGE = new Notice(
            "invalid-message",
            "A message is an addressee of up to nine characters between colons, then its text (APRS101 chapter 14)");
    static final Notice BAD_REPORT = new Notice(
            "invalid-telemetry",
            "A T# report is a sequence, then up to five decimal numbers and eight bits, with commas between (APRS101 chapter 13)");
    static final Notice BAD_BLOCK = new Notice(
            "invalid-telemetry",
            "A telemetry block is 2 to 7 pairs of characters from ! to { between two bars (Base91 3.3 to 3.8)");
    static final Notice BAD_EQUATIONS = new Notice(
            "invalid-definition",
            "A coefficient of EQNS. is not a decimal number, or has more digits or a larger exponent than the limit (APRS101 chapter 13)");
    static final Notice BAD_BIT_SENSE = new Notice(
            "invalid-definition", "BITS. must start with the sense of each bit, 0 or 1 (APRS101 chapter 13)");
    static final Notice BAD_WEATHER =
            new Notice("invalid-weather", "The weather report holds no reading (APRS101 chapter 12)");

    private DecoderErrors() {}
}
