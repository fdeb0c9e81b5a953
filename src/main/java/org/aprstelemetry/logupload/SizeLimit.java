package org.aprstelemetry.logupload;

import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.aprstelemetry.platform.Limits;
import org.aprstelemetry.platform.web.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.util.unit.DataSize;

/** How many bytes one request may hold after decompression, over all its files. */
public final class SizeLimit {

    /** A form's boundaries and headers are not the log's bytes. */
    private static final int FORM_ALLOWANCE = 1 << 12;

    private final long most;
    private final String setting;
    private long read;

    private SizeLimit(DataSize most, String setting) {
        this.most = most.toBytes();
        this.setting = setting;
    }

    public static SizeLimit forDecoding(Limits limits) {
        return new SizeLimit(limits.decodeSize(), "aprs.limits.decode-size");
    }

    public static SizeLimit forStoring(Limits limits) {
        return new SizeLimit(limits.packetsSize(), "aprs.limits.packets-size");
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
        if (bytes > most) {
            String limit = most % (1 << 20) == 0 ? (most >> 20) + " MiB" : most + " bytes";
            throw new Refusal(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "The body is larger than " + limit + " after decompression (" + setting + "); send it in parts");
        }
    }
}
