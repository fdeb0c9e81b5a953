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
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;
import org.apache.commons.io.IOUtils;
import org.springframework.boot.info.BuildProperties;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Posts one message, with the headers of Standard Webhooks. */
@Component
final class WebhookClient {
    private static final Duration BODY_TIMEOUT = Duration.ofSeconds(1);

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
            HttpRequest request = request(delivery, delivery.target());
            HttpResponse<InputStream> response = http.obtain().send(request, HttpResponse.BodyHandlers.ofInputStream());
            try (InputStream body = response.body()) {
                String excerpt = response.statusCode() / 100 == 2
                        ? ""
                        : AnswerExcerpt.of(startOf(body), delivery.target(), request.headers());
                return DeliveryAttempt.answered(response.statusCode(), excerpt, retryAfter(response), clock.instant());
            }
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
        return DeliveryAttempt.unanswered(reason, clock.instant());
    }

    /** Closing the body ends the read, so that a body which never comes cannot block this thread. */
    private static String startOf(InputStream body) {
        CompletableFuture<Void> timer = CompletableFuture.runAsync(
                () -> IOUtils.closeQuietly(body),
                CompletableFuture.delayedExecutor(BODY_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS));
        try {
            return new String(body.readNBytes(AnswerExcerpt.BYTES_TO_READ), UTF_8);
        } catch (IOException e) {
            return "";
        } finally {
            timer.cancel(false);
        }
    }

    /** The header is a number of seconds or a date. One that is neither is ignored. */
    private Duration retryAfter(HttpResponse<?> response) {
        String value = response.headers().firstValue("Retry-After").orElse("0").strip();
        try {
            return value.matches("\\d{1,9}")
                    ? Duration.ofSeconds(Long.parseLong(value))
                    : Duration.between(
                            clock.instant(), DateTimeFormatter.RFC_1123_DATE_TIME.parse(value, Instant::from));
        } catch (DateTimeException e) {
            return Duration.ZERO;
        }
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
