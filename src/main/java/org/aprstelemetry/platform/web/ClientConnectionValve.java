package org.aprstelemetry.platform.web;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.springframework.http.HttpHeaders;

/** Lets a request ask whether its client has hung up, which the Servlet API shows only when an answer is written. */
public final class ClientConnectionValve extends ValveBase {
    private static final String ATTRIBUTE = ClientConnectionValve.class.getName();

    ClientConnectionValve() {
        super(true);
    }

    /** Only the request's own thread may ask, and only for a request without a body. */
    public static BooleanSupplier hasGone(HttpServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof BooleanSupplier probe
                        && request.getContentLengthLong() <= 0
                        && request.getHeader(HttpHeaders.TRANSFER_ENCODING) == null
                ? probe
                : () -> false;
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        request.setAttribute(ATTRIBUTE, (BooleanSupplier) () -> isAtEnd(request));
        getNext().invoke(request, response);
    }

    /** Tomcat reads without blocking, and reports the socket's end as input each time, but a pipelined request only once. */
    private static boolean isAtEnd(Request request) {
        boolean endOrNextRequest = hasInput(request);
        return endOrNextRequest && hasInput(request);
    }

    private static boolean hasInput(Request request) {
        request.getCoyoteRequest().action(ActionCode.AVAILABLE, true);
        return request.getCoyoteRequest().getAvailable() > 0;
    }
}
