package org.aprstelemetry.platform.web;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;

/** The headers of an answer that people save as a file. */
public final class Downloads {

    public static final String GEO_JSON = "application/geo+json";

    private Downloads() {}

    /** Starts the download. A station's name is anyone's text, so only its safe characters go into the header. */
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
