package org.aprstelemetry.ingest.upload;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.web.ProblemException;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Spring reads a multipart form to disk as soon as a parameter is asked for, so its length is checked before that. */
@Configuration(proxyBeanMethods = false)
class MultipartSizeInterceptor implements WebMvcConfigurer, HandlerInterceptor {

    private final LimitsProperties limits;

    MultipartSizeInterceptor(LimitsProperties limits) {
        this.limits = limits;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (UploadService.hasType(request, MediaType.MULTIPART_FORM_DATA_VALUE)) {
            if (request.getContentLengthLong() < 0) {
                throw new ProblemException(
                        HttpStatus.LENGTH_REQUIRED,
                        "A multipart form needs a Content-Length; send a stream as the body itself");
            }
            boolean storing = request.getMethod().equals("POST")
                    && request.getServletPath().equals("/api/v1/packets");
            (storing ? BodySizeLimit.forStoring(limits) : BodySizeLimit.forDecoding(limits))
                    .checkDeclared(request.getContentLengthLong());
        }
        return true;
    }
}
