package org.aprstelemetry.platform;

import java.time.Duration;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings directly under {@code aprs}.
 *
 * @param dataDir the folder for the embedded database and the generated secrets
 * @param apiToken the operator's token; if it is empty, the service generates one
 * @param corsOrigins the origins whose pages may call the API
 * @param heartbeat how often {@code /stream} sends a comment or a heartbeat event
 * @param feedBuffer how much live traffic may wait for the database; the default is over half an hour of the world feed
 * @param feedGatherTime how long after one commit of live packets the next may begin
 * @param trustClock true takes the clock as right even if it is behind the newest live packet
 * @param obeyNoArchive whether a live packet with {@code !x!} in its text is left out
 * @param restore a backup to load at start-up
 * @param devices a copy of tocalls.yaml, which names more devices
 * @param bulkSql false uses JPA entities even for long imports and scans, which is slower; meant for the benchmark
 */
@ConfigurationProperties("aprs")
public record ServiceProperties(
        @DefaultValue("data") String dataDir,
        @DefaultValue("") String apiToken,
        @DefaultValue("*") List<String> corsOrigins,
        @DefaultValue("15s") Duration heartbeat,
        @DefaultValue("40MB") DataSize feedBuffer,
        @DefaultValue("750ms") Duration feedGatherTime,
        @DefaultValue("false") boolean trustClock,
        @DefaultValue("true") boolean obeyNoArchive,
        @DefaultValue("") String restore,
        @DefaultValue("") String devices,
        @DefaultValue("true") boolean bulkSql) {
    /** Leaves out the token, so that it cannot reach a log. */
    @Override
    public String toString() {
        return "aprs";
    }
}
