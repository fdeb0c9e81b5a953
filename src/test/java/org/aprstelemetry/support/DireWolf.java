package org.aprstelemetry.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Dire Wolf's decoder, which shares no code with ours. */
public final class DireWolf {

    private DireWolf() {}

    /** What it prints from each packet on. Each line is a packet of N0CALL, or its frame as hex with spaces. */
    public static List<String> decode(Path folder, List<String> lines) throws IOException {
        Path program = Programs.require("the comparison with Dire Wolf", "decode_aprs");
        Path log = Files.write(folder.resolve("packets.txt"), lines);
        Process process = new ProcessBuilder(program.toString(), log.toString())
                .redirectErrorStream(true)
                .start();
        String output =
                new String(process.getInputStream().readAllBytes(), UTF_8).replaceAll("\u001B\\[[\\d;]*[A-Za-z]", "");
        List<String> read = Stream.of(output.split("(?m)^(?=N0CALL>)"))
                .filter(part -> part.startsWith("N0CALL>"))
                .toList();
        assertThat(read).hasSameSizeAs(lines);
        return read;
    }
}
