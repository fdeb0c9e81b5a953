# Base91 comment telemetry for @station@, written by aprs-telemetry. Python 3 or MicroPython.
#
# Put the block at the end of a position's comment, before any !DAO!, and add 1 to the sequence for each packet.
# An input outside its range is sent as the end of the range, and NaN as the lower end.
#
@inputs@

# Send each as the information field of a packet, at the start and about once an hour.
DEFINITIONS = (
@definitions@
)


def _clamp(raw, lowest, highest):
    if not raw > lowest:
        return lowest
    return highest if raw >= highest else int(raw + 0.5)


def aprs_telemetry(sequence, inputs, bits=0):
    """Returns the block. The sequence wraps after 8191."""
    values = (
        sequence & 0x1FFF,
@pairs@
    )
    return "|" + "".join(chr(33 + value // 91) + chr(33 + value % 91) for value in values) + "|"


def self_test():
    """Returns whether the test vectors give their blocks on this processor."""
    vectors = (
@vectors@
    )
    return all(aprs_telemetry(sequence, inputs, bits) == block for sequence, inputs, bits, block in vectors)
