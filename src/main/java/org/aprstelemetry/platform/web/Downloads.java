package org.aprstelemetry.platform.web;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;

/** Sets the headers of a response that is downloaded as a file. */
public final class Downloads {

    public static final String GEO_JSON = "application/geo+json";

    private Downloads() {}

    /** Starts the download. A station's name is untrusted input, so unsafe characters in it are replaced. */
    public static OutputStream begin(HttpServletResponse response, String contentType, String station, String extension)
            throws IOException {
        String file = station.replaceAll("[^A-Za-z0-9-]", "_") + "." + extension;
        response.setContentType(contentType);
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment().filename(file).build().toString());
        return response.getOutputStream();
    }
}
