package org.aprstelemetry.platform;

import static java.util.Objects.requireNonNull;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Logs the service's URLs and the locations of its data and token, once the web server has started. */
@Component
final class StartupMessageListener {

    private static final Logger LOG = LoggerFactory.getLogger(StartupMessageListener.class);

    private final Environment environment;
    private final ServiceProperties settings;
    private final DataDirectory data;

    StartupMessageListener(Environment environment, ServiceProperties settings, DataDirectory data) {
        this.settings = settings;
        this.environment = environment;
        this.data = data;
    }

    @EventListener
    void report(ApplicationStartedEvent event) {
        if (event.getApplicationContext() instanceof WebServerApplicationContext context) {
            String host = environment.getProperty("server.address", "localhost");
            String url = "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                    + requireNonNull(context.getWebServer()).getPort();
            String database = environment.getProperty("spring.datasource.url", "");
            boolean tokenGiven = !settings.apiToken().isBlank();
            LOG.info("Service   {}/", url);
            LOG.info("API docs  {}/swagger-ui.html", url);
            // The parameters of a JDBC URL may hold the password.
            LOG.info(
                    "Data      {}", database.isBlank() ? data.resolve("postgres") : database.replaceFirst("\\?.*", ""));
            LOG.info("Token     {}", tokenGiven ? "as set in APRS_API_TOKEN" : data.resolve("api-token"));
        }
    }
}
