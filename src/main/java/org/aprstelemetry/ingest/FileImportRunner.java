package org.aprstelemetry.ingest;

import static java.util.Objects.requireNonNullElse;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.io.input.BoundedInputStream;
import org.aprstelemetry.ingest.dating.LogDatingService;
import org.aprstelemetry.ingest.logfile.LogEncodings;
import org.aprstelemetry.ingest.logfile.LogOptions;
import org.aprstelemetry.ingest.logfile.PacketSource;
import org.aprstelemetry.platform.PartialFailureException;
import org.aprstelemetry.platform.StartupException;
import org.aprstelemetry.platform.database.DatabaseErrors;
import org.aprstelemetry.platform.database.DiskFullDetector;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.stereotype.Component;

/** Imports the files in {@code aprs.import} at start-up. The API works meanwhile, but health is not UP yet. */
@Component
final class FileImportRunner implements ApplicationRunner {
    private static final Logger LOG = LoggerFactory.getLogger(FileImportRunner.class);
    private static final Duration REPORT_EVERY = Duration.ofSeconds(2);
    private static final int ERRORS_SHOWN = 10;

    private final ImportService imports;
    private final LogDatingService dating;
    private final DiskFullDetector disk;
    private final Clock clock;
    private final List<Path> files;
    private final LogOptions options;

    /** The files of {@code aprs.import}, and the {@link LogOptions} to read them with. */
    @ConfigurationProperties("aprs")
    record ImportProperties(
            @Name("import") @DefaultValue List<String> files,
            @Nullable ZoneId timezone,
            LogOptions.@Nullable DateOrder dateOrder,
            @Nullable LocalDate date,
            @Nullable String station) {
        ImportProperties { // The options are checked here, so that a bad one is reported as a bad setting.
            LogOptions unused = new LogOptions(timezone, dateOrder, date, station);
        }

        LogOptions options() {
            return new LogOptions(timezone, dateOrder, date, station);
        }
    }

    FileImportRunner(
            ImportService imports,
            LogDatingService dating,
            DiskFullDetector disk,
            Clock clock,
            ImportProperties settings) {
        this.imports = imports;
        this.dating = dating;
        this.disk = disk;
        this.clock = clock;
        this.files = settings.files().stream().map(Path::of).toList();
        this.options = settings.options();
        for (Path file : files) {
            if (!Files.isReadable(file) || Files.isDirectory(file)) {
                throw new StartupException(
                        "There is no readable file " + file.toAbsolutePath() + ".",
                        "Correct --aprs.import, which takes files with commas between.",
                        null);
            }
        }
    }

    @Override
    public void run(ApplicationArguments arguments) {
        for (Path file : files) {
            try {
                summarise(file, read(file));
            } catch (PartialFailureException e) {
                throw stopped(file, e.failure(), e.getMessage() + ". ");
            } catch (IOException | RuntimeException e) {
                throw stopped(file, e, "");
            }
        }
    }

    private RuntimeException stopped(Path file, Exception failure, String outcome) {
        if (failure instanceof RuntimeException fault && !DatabaseErrors.isOutage(fault)) {
            return fault;
        }
        return new StartupException(
                "The import of " + file + " stopped: "
                        + (disk.explain(failure).isPresent()
                                ? "the disk is full"
                                : requireNonNullElse(failure.getMessage(), "the file is cut short")),
                outcome
                        + "What was stored so far stays. Importing a timestamped log again completes it with no doubles.",
                failure);
    }

    private IngestResult read(Path file) throws IOException {
        long size = Files.size(file);
        AtomicReference<Instant> reported = new AtomicReference<>(clock.instant());
        try (BoundedInputStream in = BoundedInputStream.builder()
                .setInputStream(new FileInputStream(file.toFile()))
                .get()) {
            return imports.store(
                    dating.dated(PacketSource.of(LogEncodings.gunzipped(in), options), options),
                    ImportService.nameOfFile(String.valueOf(file.getFileName())),
                    packets -> {
                        if (clock.instant().minus(REPORT_EVERY).isAfter(reported.get())) {
                            reported.set(clock.instant());
                            // A pipe has no size.
                            String percent = size == 0 ? "" : 100 * in.getCount() / size + "% read, ";
                            LOG.info("Importing {}: {}{} packets stored", file, percent, packets);
                        }
                    });
        }
    }

    private static void summarise(Path file, IngestResult result) {
        if (result.packets() == 0) {
            LOG.warn("{} holds no packet that can be used", file);
        }
        LOG.info(
                "Imported {}: {} packets, {} samples, {} duplicates, {} rejected{}",
                file,
                result.packets(),
                result.samples(),
                result.duplicates(),
                result.rejected(),
                result.importId() == null ? "" : " (import " + result.importId() + ")");
        result.warnings()
                .forEach(warning -> LOG.warn(
                        "{}: {} ({})",
                        file,
                        warning.message()
                                .replace("set date", "set --aprs.date")
                                .replace("set timezone", "set --aprs.timezone"),
                        warning.code()));
        // A message may quote the log, so control characters are replaced to keep them from affecting the terminal.
        result.errors().stream()
                .limit(ERRORS_SHOWN)
                .forEach(error -> LOG.info(
                        "  line {}: {} ({})",
                        error.line(),
                        error.message()
                                .replaceAll("\\p{Cc}", "?")
                                .replace("dateOrder", "--aprs.date-order")
                                .replace("set timezone", "set --aprs.timezone")
                                .replace("set station", "set --aprs.station"),
                        error.code()));
    }
}
