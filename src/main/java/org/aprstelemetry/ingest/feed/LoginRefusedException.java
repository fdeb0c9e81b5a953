package org.aprstelemetry.ingest.feed;

import java.io.IOException;

/** The server refused the login, so an immediate retry is pointless. The message is the server's own text. */
final class LoginRefusedException extends IOException {
    private static final long serialVersionUID = 1;

    LoginRefusedException(String message) {
        super(message);
    }
}
