package org.aprstelemetry.ingest.upload;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.commons.io.function.IOFunction;
import org.aprstelemetry.codec.InvalidFieldException;
import org.aprstelemetry.ingest.dating.LogDatingService;
import org.aprstelemetry.ingest.logfile.LogEncodings;
import org.aprstelemetry.ingest.logfile.LogOptions;
import org.aprstelemetry.ingest.logfile.PacketSource;
import org.aprstelemetry.platform.web.ProblemException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Opens a body that is a log, a form with log files in it, or a JSON list of packets, gzipped or not. */
@Component
public final class UploadService {

    private final JsonMapper json;
    private final LogDatingService dating;

    UploadService(JsonMapper json, LogDatingService dating) {
        this.dating = dating;
        this.json = json;
    }

    /** The error for input that has only blank lines, comments and other text that is not a packet. */
    public static ProblemException noPacket() {
        return new ProblemException(
                HttpStatus.BAD_REQUEST,
                "The input holds no packet. Send lines such as N0CALL>APRS:!4530.00N/01215.00E-, with curl --data-binary @FILE");
    }

    /** The body's packets, read as the client sends them. */
    public LogUpload open(HttpServletRequest request, LogOptions options, BodySizeLimit limit) throws IOException {
        String encoding = requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_ENCODING), "identity");
        if (!encoding.matches("(?i)identity|(x-)?gzip")) {
            throw new ProblemException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "Content-Encoding is " + encoding + "; it must be gzip or left out");
        }
        limit.checkDeclared(request.getContentLengthLong());
        IOFunction<InputStream, PacketSource> reader = file -> dating.dated(PacketSource.of(file, options), options);
        if (hasType(request, MediaType.APPLICATION_JSON_VALUE)) {
            return new LogUpload(
                    dating.dated(PacketSource.of(readList(request, limit), options), options), List.of(), null, reader);
        }
        if (!hasType(request, MediaType.MULTIPART_FORM_DATA_VALUE)) {
            return new LogUpload(
                    () -> null,
                    new ArrayList<>(List.of(limit.counting(LogEncodings.gunzipped(request.getInputStream())))),
                    null,
                    reader);
        }
        List<InputStream> files = new ArrayList<>();
        StringJoiner names = new StringJoiner(", ");
        for (Part part : formFiles(request)) {
            files.add(limit.counting(LogEncodings.gunzipped(part.getInputStream())));
            names.add(StringUtils.hasText(part.getSubmittedFileName()) ? part.getSubmittedFileName() : part.getName());
        }
        return new LogUpload(() -> null, files, names.toString(), reader);
    }

    private List<String> readList(HttpServletRequest request, BodySizeLimit limit) throws IOException {
        PacketList list;
        try {
            list = json.readValue(limit.counting(LogEncodings.gunzipped(request.getInputStream())), PacketList.class);
        } catch (JacksonException e) {
            throw new HttpMessageNotReadableException(e.getOriginalMessage(), e, new ServletServerHttpRequest(request));
        }
        List<@Nullable String> packets =
                InvalidFieldException.require("packets", list == null ? null : list.packets(), "an array of strings");
        return IntStream.range(0, packets.size())
                .mapToObj(i -> InvalidFieldException.require("packets[" + i + "]", packets.get(i), "a string"))
                .toList();
    }

    /** The form's files, and also a plain field named "file", which is how a text area is sent. */
    private static List<Part> formFiles(HttpServletRequest request) throws IOException {
        List<Part> files = new ArrayList<>();
        try {
            for (Part part : request.getParts()) {
                if (part.getSubmittedFileName() != null || part.getName().equals("file")) {
                    files.add(part);
                }
            }
        } catch (ServletException | IllegalStateException e) {
            throw new MultipartException("The form cannot be read", e);
        }
        if (files.isEmpty()) {
            throw new InvalidFieldException("file", null, "a log, as in curl -F file=@flight.log");
        }
        return files;
    }

    static boolean hasType(HttpServletRequest request, String type) {
        return requireNonNullElse(request.getContentType(), "")
                .toLowerCase(Locale.ROOT)
                .startsWith(type);
    }
}
