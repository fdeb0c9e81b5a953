package org.aprstelemetry.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;

/** One of the four messages that say what a station's telemetry means. */
public sealed interface Definition {

    /** The message types, named as they are sent. */
    enum Kind {
        PARM,
        UNIT,
        EQNS,
        BITS
    }

    Kind kind();

    /** The text of the message. Definitions that mean the same have the same text. */
    String text();

    /** Reads what {@link #text()} wrote. */
    static Definition parse(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        Kind kind = requireNonNull(DefinitionParser.kind(bytes, 0, bytes.length), text);
        return requireNonNull(DefinitionParser.parse(kind, bytes, 0, bytes.length, CodecLimits.NONE), text);
    }

    /** The names of the five analog channels, then of the eight bits, as far as they were sent. */
    record Names(List<String> names) implements Definition {
        @Override
        public Kind kind() {
            return Kind.PARM;
        }

        @Override
        public String text() {
            return "PARM." + String.join(",", names);
        }
    }

    /** The units of the five analog channels, then the labels of the eight bits, as far as they were sent. */
    record Units(List<String> units) implements Definition {
        @Override
        public Kind kind() {
            return Kind.UNIT;
        }

        @Override
        public String text() {
            return "UNIT." + String.join(",", units);
        }
    }

    /** The equations of the analog channels, as far as they were sent. */
    record Equations(List<Equation> equations) implements Definition {
        @Override
        public Kind kind() {
            return Kind.EQNS;
        }

        @Override
        public String text() {
            return equations.stream().map(Equation::toString).collect(joining(",", "EQNS.", ""));
        }
    }

    /** The value at which each bit counts as set (B1 is the lowest bit), and the project title, which may be empty. */
    record BitSense(int sense, String project) implements Definition {
        @Override
        public Kind kind() {
            return Kind.BITS;
        }

        @Override
        public String text() {
            return "BITS." + Bits.text(sense) + (project.isEmpty() ? "" : "," + project);
        }
    }
}
