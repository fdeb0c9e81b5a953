package org.aprstelemetry;

import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Bean;
import org.springframework.scheduling.annotation.EnableScheduling;

/** Starts the service. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@EnableScheduling
public final class AprsTelemetryApplication {

    private AprsTelemetryApplication() {}

    /** All code reads the time from this bean, so that a test can move it. */
    @Bean
    static Clock clock() {
        return Clock.systemUTC();
    }

    public static void main(String[] args) throws IOException {
        Optional<String> answer = CommandLineHelp.answer(List.of(args));
        if (answer.isPresent()) {
            System.out.print(answer.get());
            return;
        }
        // The log is not set up for some seconds yet.
        System.out.println("Starting aprs-telemetry");

        Thread.setDefaultUncaughtExceptionHandler(AprsTelemetryApplication::threadDied);
        SpringApplication.run(AprsTelemetryApplication.class, args);
    }

    /**
     * Logs the failure. After a JVM error such as a full heap it also exits, rather than look healthy and do nothing.
     */
    private static void threadDied(Thread thread, Throwable cause) {
        LoggerFactory.getLogger(AprsTelemetryApplication.class).error("Thread {} has died", thread.getName(), cause);
        if (cause instanceof VirtualMachineError) {
            System.exit(1);
        }
    }
}
