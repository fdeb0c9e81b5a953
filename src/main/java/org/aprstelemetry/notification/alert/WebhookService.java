package org.aprstelemetry.notification.alert;

import java.time.Clock;
import java.util.Optional;
import org.aprstelemetry.codec.InvalidFieldException;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Sets up webhooks and posts messages to them, in the caller's transaction. */
@Service
@Transactional
class WebhookService {
    private final WebhookRepository webhooks;
    private final WebhookMessageRepository messages;
    private final TargetCipher cipher;
    private final Clock clock;

    WebhookService(WebhookRepository webhooks, WebhookMessageRepository messages, TargetCipher cipher, Clock clock) {
        this.webhooks = webhooks;
        this.messages = messages;
        this.cipher = cipher;
        this.clock = clock;
    }

    /** A url or secret that is left out stays, as does a url that is given as it is shown. An empty secret is none. */
    void set(String id, @Nullable String url, @Nullable String secret, WebhookFormat format) {
        Webhook webhook = webhooks.findLockedById(id).orElseGet(() -> new Webhook(id));
        Optional<WebhookTarget> old = webhook.target();
        String address = old.filter(target -> url == null || url.equals(target.origin()))
                .map(target -> target.url().toString())
                .orElseGet(() -> InvalidFieldException.require("url", url, "an http or https URL"));
        String key = secret == null ? old.map(WebhookTarget::secret).orElse(null) : secret.isEmpty() ? null : secret;
        webhook.setTarget(WebhookTarget.of(address, key), format, cipher, clock.instant());
        webhooks.save(webhook);
    }

    /** What waits goes with it. */
    void remove(String id) {
        webhooks.findLockedById(id).ifPresent(webhooks::delete);
    }

    /** The message is delivered once the transaction has committed, after those that were posted before it. */
    void post(String id, String json, String text) {
        webhooks.findLockedById(id)
                .flatMap(webhook -> webhook.post(json, text, clock.instant()))
                .ifPresent(messages::save);
    }

    @Transactional(readOnly = true)
    Optional<WebhookStatus> status(String id) {
        return webhooks.findById(id).map(webhook -> webhook.status(messages.countByWebhook(id)));
    }
}
