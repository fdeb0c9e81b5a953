package org.aprstelemetry.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The JDK's programs, run in a folder. */
public record Jdk(Path folder) {
    /** The output of a program that must succeed. */
    public String run(String tool, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
        return Programs.run(folder, command);
    }
}
