package org.aprstelemetry.codec;

import org.jspecify.annotations.Nullable;

/**
 * What the decoder forgives. Each message says what to change in the firmware, and cites the clause of the Base91
 * specification or the chapter of APRS101. Most are constants, so that a bad packet costs no more than a good one.
 */
final class DecoderWarnings {

    /** A notice with its severity. */
    record Warning(Notice notice, Fault.Severity severity) {}

    static final Warning SPACE_AFTER_HEADER = error(
            "space-after-header",
            "A space follows the header's colon. Start the information field with its data type (APRS101 chapter 5)");
    static final Warning NO_FIX = advice(
            "no-fix",
            "This is the position that trackers send when they have no fix; maps and tracks leave it out. Wait for a fix, unless the packet is needed for its telemetry");
    static final Warning NO_SATELLITES = advice(
            "no-fix",
            "The tracker reports 0 satellites, so its position is old or made up; maps and tracks leave it out");
    static final Warning LOWER_CASE_HEMISPHERE =
            warning("lower-case-hemisphere", "Write N, S, E and W as capitals (APRS101 chapter 6)");
    static final Warning SIXTY_MINUTES = error(
            "sixty-minutes",
            "The minutes were rounded up to 60.00, which other receivers refuse. Round before splitting off the degrees (APRS101 chapter 6)");
    static final Warning POSITION_TRIMMED = advice(
            "position-trimmed",
            "The compressed position lacks its last three bytes. If they were spaces, a gateway or an editor trimmed them; end them with ! to prevent that (APRS101 chapter 9)");
    static final Warning BAD_COURSE = warning(
            "invalid-course",
            "The course is over 360, and was left out. Send 001 to 360, or 000 if it is not known (APRS101 chapter 7)");
    static final Warning BAD_ALTITUDE = error(
            "invalid-altitude",
            "/A= is not followed by six digits, so the altitude stays in the comment. Send whole feet, padded with zeros (APRS101 chapter 6)");
    static final Warning NO_POSITION = error(
            "no-position",
            "The Mic-E position is unusable, so only the telemetry was read. Its latitude belongs in the destination (APRS101 chapter 10)");
    static final Warning MIC_E_COLLAPSED = advice(
            "mic-e-byte-lost",
            "The Mic-E speed and course lost a byte on the way, and were left out. A gateway did that, not the tracker");
    static final Warning MIC_E_PADDING = advice(
            "mic-e-padding",
            "The text is padded with 0xFF, which was dropped. A radio does that when its memory is faulty; enter the status text again");
    static final Warning BAD_MIC_E_ALTITUDE = error(
            "invalid-altitude",
            "The Mic-E altitude has a digit outside ! to {, so it stays in the comment. Send the metres plus 10,000 as three Base91 digits, or leave it out without a fix (APRS101 chapter 10)");
    static final Warning MIC_E_LATE_ALTITUDE = advice(
            "mic-e-altitude-after-text",
            "The Mic-E altitude stands after text. Put it first, where APRS101 chapter 10 has it");
    static final Warning BAD_TIMESTAMP = warning(
            "invalid-timestamp",
            "The timestamp is not a valid time, and was left out. Send DDHHMMz, DDHHMM/ or HHMMSSh (APRS101 chapter 6)");
    static final Warning WRONG_TIMESTAMP_LETTER = warning(
            "invalid-timestamp", "The timestamp must end in z, / or h (APRS101 chapter 6); it was read as if it did");
    static final Warning MISSING_TIMESTAMP = error(
            "invalid-timestamp",
            "There is no timestamp where the data type has one. Start a position without a time with ! or =, and give an object one (APRS101 chapters 8 and 11)");
    static final Warning UNEXPECTED_TIMESTAMP = error(
            "invalid-timestamp",
            "There is a timestamp where the data type has none. Start a position that has a time with / or @ (APRS101 chapter 8)");
    static final Warning STATUS_TIME_OF_DAY = advice(
            "invalid-timestamp",
            "A status may only start with DDHHMMz, so other receivers show this time as text (APRS101 chapter 16)");
    static final Warning NAME_NOT_PADDED = error(
            "name-not-padded",
            "Pad the object's name to nine characters with spaces, or other receivers misread all that follows (APRS101 chapter 11)");
    static final Warning UNDERSCORE_IN_ITEM = error(
            "invalid-object",
            "Keep _ and ! out of an item's name, since other receivers end the name there (APRS101 chapter 11)");
    static final Warning NOT_UTF_8 = advice(
            "text-not-utf8",
            "The text has bytes that are not UTF-8, and was read as Latin-1. Send ASCII or UTF-8, or receivers will differ on it");

    static final Warning WEATHER_LAYOUT = error(
            "weather-layout",
            "Text or an unknown field stands before this weather field, and other receivers stop reading there. Send the fields straight after the symbol, with nothing between them (APRS101 chapter 12)");

    static final Warning ADDRESSEE_NOT_PADDED = error(
            "addressee-not-padded",
            "Pad the addressee to exactly nine characters, with spaces after it, as \"%-9s\" does. Other receivers drop the message, and without definitions they show raw values (APRS101 chapter 14)");
    static final Warning ADDRESSEE_MISSPELT = error(
            "addressee-misspelt",
            "Spell the addressee as the station's callsign is sent, in capitals and without -0. Other receivers compare the two letter by letter, and show raw values (APRS101 chapter 13)");
    static final Warning DEFINITION_NOT_A_MESSAGE = error(
            "definition-not-a-message",
            "A definition only counts as a message to the station. Put a colon, its callsign padded to nine characters, and another colon in front (APRS101 chapter 13)");
    static final Warning EXTRA_LABELS = warning(
            "definition-too-many-fields",
            "Only 13 fields count, five for the channels and eight for the bits. Leave the others out (APRS101 chapter 13)");
    static final Warning EXTRA_COEFFICIENTS = warning(
            "definition-too-many-fields",
            "Only 15 coefficients count, three for each of five channels. Leave the others out (APRS101 chapter 13)");
    static final Warning EMPTY_COEFFICIENT = warning(
            "definition-incomplete",
            "A coefficient is empty, and was taken from 0,1,0. Write every one up to the last that you need (APRS101 chapter 13)");
    static final Warning FEW_SENSES = warning(
            "definition-incomplete",
            "BITS. needs eight digits, 0 or 1, before the project's title; those that it lacks were taken as 1 (APRS101 chapter 13)");

    static final Warning REPORT_WITHOUT_HASH = error(
            "invalid-telemetry",
            "A telemetry report starts with T#, and without the # it is not read (APRS101 chapter 13)");
    static final Warning BEYOND_CLASSIC = advice(
            "beyond-classic-range",
            "Older receivers read a T# report only with a sequence and five values of three digits each, and eight bits (APRS101 chapter 13)");
    static final Warning FEW_BITS = warning(
            "invalid-bits",
            "The report has fewer than eight bits, and those that it lacks were taken as 0. Send all eight (APRS101 chapter 13)");
    static final Warning MALFORMED_BITS = error(
            "invalid-bits",
            "What follows the five channels was read as a comment. Send the bits as eight digits, each 0 or 1 (APRS101 chapter 13)");
    static final Warning EXTRA_CHANNELS = error(
            "extra-channels",
            "Only the first five channels were read, and other receivers take the sixth for the bits. Send five at most (APRS101 chapter 13)");

    static final Warning SEQUENCE_ALONE = error(
            "telemetry-without-channel",
            "The text between bars is a sequence with no channel, so it stays in the comment. Send at least one channel (Base91 3.7)");
    static final Warning ODD_BLOCK = error(
            "telemetry-odd-length",
            "The text between bars has an odd length, so it stays in the comment. Write exactly two digits for the sequence and each value, and keep them from 0 to 8280 (Base91 3.4)");
    static final Warning LONG_BLOCK = error(
            "telemetry-too-long",
            "The text between bars has more than seven pairs, so it stays in the comment. Send at most five channels and the bits (Base91 3.8)");
    static final Warning NOT_CLOSED = error(
            "telemetry-not-closed",
            "The block has only one bar, so it stays in the comment. Put a | at both ends, and see that a long comment leaves room for them (Base91 3.3)");
    static final Warning OUTSIDE_POSITION = error(
            "telemetry-outside-position",
            "A block is only read in the comment of a position. Move it there, or send a T# report (Base91 3.1)");
    static final Warning DAO_BEFORE_BLOCK =
            warning("dao-before-telemetry", "Write the !DAO! after the telemetry block, not before it (Base91 3.2)");
    static final Warning TEXT_AFTER_BLOCK = warning(
            "text-after-telemetry",
            "Write the comment before the telemetry block. Only a DAO and a Mic-E type code may follow it (Base91 3.2)");
    static final Warning SIGNAL_AFTER_BLOCK = advice(
            "text-after-telemetry", "A signal report follows the telemetry block. A gateway added it, not the tracker");
    static final Warning RESERVED_BITS = warning(
            "reserved-bits",
            "The binary channel sets bits above B8, which were ignored. Mask it with 0xFF; there is no sixth analog channel (Base91 3.9)");

    private DecoderWarnings() {}

    static Warning badWeatherField(String field) {
        return error(
                "invalid-weather",
                "The weather field " + field
                        + " cannot be a measurement, and was left out. Send dots for a value that is not known, and whole numbers in the units of APRS101 chapter 12");
    }

    static Warning weatherWidth(String field, int width) {
        return error(
                "weather-layout",
                "The weather field " + field + " must have exactly " + width
                        + " characters for its value, or other receivers misread the report from there on. Pad it with zeros, or send dots (APRS101 chapter 12)");
    }

    static Warning messageTooLong(int length) {
        return warning(
                "message-too-long",
                "The message has " + length + " characters, and " + PacketEncoder.LONGEST_MESSAGE
                        + " are allowed. Shorten it; in definitions, use shorter names and fewer digits (APRS101 chapter 14)");
    }

    static Warning misspelt(Definition.Kind kind) {
        return error(
                "definition-misspelt",
                "Start the definition with exactly \"" + kind
                        + ".\", or receivers take it for an ordinary message (APRS101 chapter 13)");
    }

    /** {@code pair} counts from 0, which is the sequence. A null value cannot be told from the digits. */
    static Warning outOfRange(int pair, @Nullable Integer value) {
        String what = pair == 0
                ? "The sequence"
                : pair > Telemetry.ANALOG_CHANNELS ? "The binary channel" : "Channel " + pair;
        String fault = value == null
                ? " has a digit outside ! to {, and two Base91 digits hold 0 to 8280. "
                : " came to " + value + ", and two Base91 digits " + (value < 0 ? "start at 0. " : "end at 8280. ");
        String remedy = pair == 0
                ? "Wrap it with & 0x1FFF"
                : value != null && value < 0
                        ? "Add an offset that EQNS. takes off again, and clamp it before encoding"
                        : "Clamp it before encoding";
        return error("telemetry-out-of-range", what + fault + remedy + " (Base91 3.6)");
    }

    /** For text between bars that reads like words, and so was probably never meant as telemetry. */
    static Warning forText(Warning warning) {
        return new Warning(
                new Notice(
                        warning.notice().code(),
                        "The text between bars is no telemetry block, and stays in the comment. If it is only text, avoid the bars (Base91 4.1)"),
                Fault.Severity.ADVICE);
    }

    /** For digits that could as well be an abbreviation or a number with its unit. */
    static Warning ifMeantAsTelemetry(Warning warning) {
        return advice(
                warning.notice().code(),
                "This may be only text. If it is meant as telemetry: "
                        + warning.notice().message());
    }

    private static Warning error(String code, String message) {
        return new Warning(new Notice(code, message), Fault.Severity.ERROR);
    }

    private static Warning warning(String code, String message) {
        return new Warning(new Notice(code, message), Fault.Severity.WARNING);
    }

    private static Warning advice(String code, String message) {
        return new Warning(new Notice(code, message), Fault.Severity.ADVICE);
    }
}
