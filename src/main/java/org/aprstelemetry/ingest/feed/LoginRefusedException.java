package org.aprstelemetry.ingest.feed;

import java.io.IOException;

/** A server has said that it will not have us, so asking again at once is of no use. */
final class LoginRefusedException extends IOException {
    private static final long serialVersionUID = 1;

    /** Takes the server's own words. */
    LoginRefusedException(String remark) {
        super(remark);
    }
}
