package org.aprstelemetry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** The options that print something and start nothing. */
final class CommandLineHelp {

    private CommandLineHelp() {}

    static Optional<String> answer(List<String> arguments) throws IOException {
        if (arguments.contains("--help") || arguments.contains("-h")) {
            return Optional.of(new ClassPathResource("help.txt").getContentAsString(UTF_8));
        }
        if (arguments.contains("--version")) {
            Properties build =
                    PropertiesLoaderUtils.loadProperties(new ClassPathResource("META-INF/build-info.properties"));
            return Optional.of("aprs-telemetry " + build.getProperty("build.version") + "\n");
        }
        return Optional.empty();
    }
}
