package org.aprstelemetry.notification.alert;

import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import org.aprstelemetry.codec.InvalidFieldException;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Configures webhooks and queues messages for them, in the caller's transaction. */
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

    /** An omitted URL or secret is kept, as is a URL in the short form that the API shows. "" removes the secret. */
    void set(String id, @Nullable String url, @Nullable String secret, WebhookFormat format) {
        Webhook webhook = webhooks.findLockedById(id).orElseGet(() -> new Webhook(id));
        Optional<WebhookTarget> old = webhook.target();
        String newUrl = old.filter(target -> url == null || url.equals(target.origin()))
                .map(target -> target.url().toString())
                .orElseGet(() -> InvalidFieldException.require("url", url, "an http or https URL"));
        String signingKey =
                secret == null ? old.map(WebhookTarget::secret).orElse(null) : secret.isEmpty() ? null : secret;
        WebhookTarget edited = WebhookTarget.of(newUrl, signingKey);
        if (!Objects.equals(signingKey, old.map(WebhookTarget::secret).orElse(null))) {
            edited.requireStrongSecret();
        }
        webhook.setTarget(edited, format, cipher, clock.instant());
        webhooks.save(webhook);
    }

    /** The webhook's undelivered messages are deleted with it. */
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
