/*
 * Base91 comment telemetry for @station@, written by aprs-telemetry. C99, with no library.
 *
 * Put the block at the end of a position's comment, before any !DAO!, and add 1 to the sequence for each packet.
 * An input outside its range is sent as the end of the range, and NaN as the lower end.
 *
@inputs@
 */
#ifndef APRS_TELEMETRY_H
#define APRS_TELEMETRY_H

#define APRS_TELEMETRY_CHANNELS @channels@
#define APRS_TELEMETRY_SIZE 17 /* the longest block and its NUL */

/* Send each as the information field of a packet, at the start and about once an hour. */
static const char *const aprs_definitions[4] = {
@definitions@
};

static inline unsigned aprs_clamp(float raw, unsigned lowest, unsigned highest) {
    if (!(raw > (float) lowest)) {
        return lowest;
    }
    return raw >= (float) highest ? highest : (unsigned) (raw + 0.5f);
}

static inline char *aprs_pair(char *out, unsigned value) {
    out[0] = (char) ('!' + value / 91);
    out[1] = (char) ('!' + value % 91);
    return out + 2;
}

/* Writes the block and a NUL, and returns the block's length. The sequence wraps after 8191. */
static inline int aprs_telemetry(char *out, unsigned sequence, const float *inputs, unsigned bits) {
    char *end = out;
    *end++ = '|';
    end = aprs_pair(end, sequence & 0x1FFF);
@pairs@
    *end++ = '|';
    *end = '\0';
    return (int) (end - out);
}

/* Returns 1 if the test vectors give their blocks on this processor. */
static inline int aprs_self_test(void) {
    static const struct {
        unsigned sequence;
        float inputs[APRS_TELEMETRY_CHANNELS];
        unsigned bits;
        const char *block;
    } vectors[] = {
@vectors@
    };
    for (unsigned i = 0; i < sizeof vectors / sizeof vectors[0]; i++) {
        char block[APRS_TELEMETRY_SIZE];
        int length = aprs_telemetry(block, vectors[i].sequence, vectors[i].inputs, vectors[i].bits);
        for (int at = 0; at <= length; at++) {
            if (block[at] != vectors[i].block[at]) {
                return 0;
            }
        }
    }
    return 1;
}

#endif
