package org.aprstelemetry.notification.alert;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookSigningException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.time.Clock;
import java.time.Duration;
import javax.net.ssl.SSLException;
import org.springframework.boot.info.BuildProperties;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Posts one message, with the headers of Standard Webhooks. */
@Component
final class WebhookClient {
    private final SingletonSupplier<HttpClient> http = SingletonSupplier.of(() -> HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .build());

    private final Duration timeout;
    private final String userAgent;
    private final Clock clock;

    WebhookClient(DeliveryProperties settings, BuildProperties build, Clock clock) {
        this.clock = clock;
        this.timeout = settings.timeout();
        this.userAgent = build.getArtifact() + "/" + build.getVersion();
    }

    DeliveryAttempt send(PendingDelivery delivery) throws InterruptedException {
        if (delivery.target() == null) {
            return failed(Webhook.NO_URL);
        }
        try {
            // Only the status matters. The body is closed unread, so that an endless body cannot block this thread.
            HttpResponse<InputStream> response =
                    http.obtain().send(request(delivery, delivery.target()), HttpResponse.BodyHandlers.ofInputStream());
            response.body().close();
            return DeliveryAttempt.answered(response.statusCode(), clock.instant());
        } catch (HttpTimeoutException e) {
            return failed("The receiver did not answer within " + timeout.toMillis() / 1000.0 + " s");
        } catch (SSLException e) {
            return failed("TLS failed: the receiver's certificate is not trusted, or it speaks plain HTTP");
        } catch (ConnectException e) {
            return failed(
                    NestedExceptionUtils.getMostSpecificCause(e) instanceof UnresolvedAddressException
                            ? "The receiver's host is unknown"
                            : "The receiver refused the connection, or cannot be reached");
        } catch (IOException | IllegalArgumentException e) {
            return failed("The receiver hung up, or its answer was not HTTP");
        }
    }

    private DeliveryAttempt failed(String reason) {
        return new DeliveryAttempt(clock.instant(), reason, false);
    }

    private HttpRequest request(PendingDelivery delivery, WebhookTarget target) {
        String id = "msg_" + delivery.message().id();
        long now = clock.instant().getEpochSecond();
        String body = delivery.message().body(delivery.format());
        HttpRequest.Builder request = HttpRequest.newBuilder(target.url())
                .timeout(timeout)
                .header(
                        "Content-Type",
                        delivery.format() == WebhookFormat.TEXT ? "text/plain; charset=utf-8" : "application/json")
                .header("User-Agent", userAgent)
                .header("webhook-id", id)
                .header("webhook-timestamp", Long.toString(now));
        target.authorization().ifPresent(basic -> request.header("Authorization", basic));
        if (target.secret() != null) {
            request.header("webhook-signature", signature(target.secret(), id, now, body));
        }
        return request.POST(HttpRequest.BodyPublishers.ofString(body, UTF_8)).build();
    }

    private static String signature(String secret, String id, long time, String body) {
        try {
            return new com.standardwebhooks.Webhook(secret).sign(id, time, body);
        } catch (EmptyWebhookSecretException | WebhookSigningException e) {
            throw new IllegalStateException("A secret that was accepted cannot sign", e);
        }
    }
}
