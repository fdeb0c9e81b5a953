package org.aprstelemetry.ingest.upload;

import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.web.ProblemException;
import org.springframework.http.HttpStatus;
import org.springframework.util.unit.DataSize;

/** How many bytes one request may hold after decompression, over all its files. */
public final class BodySizeLimit {

    /** A declared length may exceed the limit by this much, to allow for a form's boundaries and headers. */
    private static final int FORM_ALLOWANCE = 1 << 12;

    private final long maxBytes;
    private final String setting;
    private long read;

    private BodySizeLimit(DataSize maxBytes, String setting) {
        this.maxBytes = maxBytes.toBytes();
        this.setting = setting;
    }

    public static BodySizeLimit forDecoding(LimitsProperties limits) {
        return new BodySizeLimit(limits.decodeSize(), "aprs.limits.decode-size");
    }

    public static BodySizeLimit forStoring(LimitsProperties limits) {
        return new BodySizeLimit(limits.packetsSize(), "aprs.limits.packets-size");
    }

    void checkDeclared(long contentLength) {
        check(contentLength - FORM_ALLOWANCE);
    }

    InputStream counting(InputStream in) {
        return new ProxyInputStream(in) {
            @Override
            protected void afterRead(int count) {
                read += Math.max(count, 0);
                check(read);
            }
        };
    }

    private void check(long bytes) {
        if (bytes > maxBytes) {
            String limit = maxBytes % (1 << 20) == 0 ? (maxBytes >> 20) + " MiB" : maxBytes + " bytes";
            throw new ProblemException(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "The body is larger than " + limit + " after decompression (" + setting + "); send it in parts");
        }
    }
}
