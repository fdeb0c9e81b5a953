package org.aprstelemetry.platform.spool;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.apache.commons.io.IOUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** A request whose body is read in advance. The route rejects an oversized body or a form of unknown length. */
public final class ReceivedRequest extends HttpServletRequestWrapper implements Closeable {
    private final InputStream body;

    public ReceivedRequest(HttpServletRequest request, long maxBytes) throws IOException {
        super(request);
        long length = request.getContentLengthLong();
        boolean form = String.valueOf(request.getContentType())
                .toLowerCase(Locale.ROOT)
                .startsWith(MediaType.MULTIPART_FORM_DATA_VALUE);
        boolean hasBody = length > 0 || request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null;
        if (form && length > 0) {
            receiveForm(request);
        }
        this.body = hasBody && !form ? Spool.readAhead(request.getInputStream(), maxBytes) : request.getInputStream();
    }

    @Override
    public ServletInputStream getInputStream() {
        return new ServletInputStream() {
            private boolean finished;

            @Override
            public int read() throws IOException {
                return trackEnd(body.read());
            }

            @Override
            public int read(byte[] bytes, int from, int length) throws IOException {
                return trackEnd(body.read(bytes, from, length));
            }

            @Override
            public boolean isFinished() {
                return finished;
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setReadListener(ReadListener listener) {
                throw new UnsupportedOperationException("A received body is read by blocking");
            }

            private int trackEnd(int result) {
                finished = result < 0;
                return result;
            }
        };
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(body);
    }

    /** Makes Tomcat read the multipart form, whose parts it stores on disk. */
    private static void receiveForm(HttpServletRequest request) {
        try {
            request.getParts();
        } catch (IOException | ServletException | IllegalStateException e) {
            // Tomcat throws the same exception again when the route asks for the parts.
        }
    }
}
