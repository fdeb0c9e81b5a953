package org.aprstelemetry.notification.alert;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.http.HttpHeaders;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Shortens a receiver's answer for the operator to read. A receiver may repeat the request, so secrets are taken out. */
final class AnswerExcerpt {
    /** Far more is read than is shown, so that a secret is not missed because the read ended inside it. */
    static final int BYTES_TO_READ = 8192;

    private static final int MAX_LENGTH = 200;
    private static final String HIDDEN = "***";

    /** Shorter parts of a URL are too likely to be ordinary words of the answer. A password is hidden at any length. */
    private static final int MIN_PART_LENGTH = 3;

    private static final Pattern SEPARATORS = Pattern.compile("[/?&=:,; ]");

    /** This also catches a secret that the receiver has encoded or cut short. */
    private static final Pattern LOOKS_LIKE_A_KEY = Pattern.compile("(?=[\\w+%=-]*\\d)[\\w+%=-]{16,}");

    private AnswerExcerpt() {}

    static String of(String answer, WebhookTarget target, HttpHeaders sent) {
        URI url = target.url();
        Stream<String> urlParts = parts(url.getPath(), url.getRawPath(), url.getQuery(), url.getRawQuery())
                .filter(part -> part.length() >= MIN_PART_LENGTH);
        Stream<String> credentials = parts(url.getUserInfo(), url.getRawUserInfo());
        Stream<String> keys = Stream.of(
                        requireNonNullElse(target.secret(), "").replaceFirst("^whsec_", ""),
                        sent.firstValue("Authorization").orElse("").replaceFirst("^Basic ", ""),
                        sent.firstValue("webhook-signature").orElse(""))
                .filter(key -> !key.isEmpty());
        String text = answer;
        for (String secret : Stream.of(urlParts, credentials, keys)
                .flatMap(each -> each)
                .sorted(comparingInt(String::length).reversed())
                .toList()) {
            text = Pattern.compile(Pattern.quote(secret), Pattern.CASE_INSENSITIVE)
                    .matcher(text)
                    .replaceAll(HIDDEN);
        }
        text = LOOKS_LIKE_A_KEY
                .matcher(text)
                .replaceAll(HIDDEN)
                .replaceAll("[\\p{Cc}\\p{Cf}\\s]+", " ")
                .strip();
        return StringUtils.abbreviate(text, MAX_LENGTH);
    }

    private static Stream<String> parts(@Nullable String... texts) {
        return Stream.of(texts)
                .filter(Objects::nonNull)
                .flatMap(SEPARATORS::splitAsStream)
                .filter(part -> !part.isEmpty());
    }
}
