package org.aprstelemetry.platform;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Keeps the JVM's optimising compiler off the code that starts the service, which never runs again. Optimising it takes
 * two fifths of a start's processor time, and a jar cannot carry JVM options.
 */
public final class CompilerPause {
    /** The first that matches counts. Our own code may get a request before the start has ended. */
    private static final String DIRECTIVES = """
            [{match: "org/aprstelemetry/*.*", c2: {Exclude: false}},
             {match: "*.*", c2: {Exclude: true}}]""";

    private CompilerPause() {}

    /** It must be ended before any real work, since a method that gets hot meanwhile is passed over for good. */
    public static void begin() {
        try {
            Path file = Files.writeString(Files.createTempFile("aprs-compiler", ".json"), DIRECTIVES);
            try {
                command("compilerDirectivesAdd", '"' + file.toString() + '"');
            } finally {
                Files.delete(file);
            }
        } catch (IOException noTemporaryFolder) {
            // The start is only slower.
        }
    }

    public static void end() {
        command("compilerDirectivesClear");
    }

    private static void command(String name, String... arguments) {
        try {
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            name,
                            new Object[] {arguments},
                            new String[] {String[].class.getName()});
        } catch (JMException | JMRuntimeException notHotSpot) {
            // The start is only slower.
        }
    }
}
