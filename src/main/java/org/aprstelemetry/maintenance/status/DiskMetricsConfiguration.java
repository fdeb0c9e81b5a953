package org.aprstelemetry.maintenance.status;

import io.micrometer.core.instrument.Tags;
import java.util.List;
import org.aprstelemetry.platform.DataDirectory;
import org.springframework.boot.micrometer.metrics.system.DiskSpaceMetricsBinder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Makes the disk metrics those of the data directory. By default they are the working directory's. */
@Configuration(proxyBeanMethods = false)
class DiskMetricsConfiguration {

    @Bean
    DiskSpaceMetricsBinder diskSpaceMetrics(DataDirectory data) {
        return new DiskSpaceMetricsBinder(List.of(data.disk()), Tags.empty());
    }
}
