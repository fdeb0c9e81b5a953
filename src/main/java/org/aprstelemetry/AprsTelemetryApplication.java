package org.aprstelemetry;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.scheduling.annotation.EnableScheduling;

/** Starts the service. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@EnableScheduling
public final class AprsTelemetryApplication {

    private AprsTelemetryApplication() {}

    public static void main(String[] args) {
        SpringApplication.run(AprsTelemetryApplication.class, args);
    }
}
