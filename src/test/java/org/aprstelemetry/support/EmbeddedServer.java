package org.aprstelemetry.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** The embedded PostgreSQL under a data directory, as an operator finds it. */
public record EmbeddedServer(Path dataDirectory) {
    public String url() {
        return url("postgres");
    }

    public String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port() + "/" + database;
    }

    public int port() {
        return Integer.parseInt(pidFile().get(3));
    }

    public String password() {
        return lines("postgres/password").get(0);
    }

    public ProcessHandle process() {
        return ProcessHandle.of(Long.parseLong(pidFile().get(0))).orElseThrow();
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url(), "postgres", password());
    }

    public JdbcTemplate jdbc() {
        return new JdbcTemplate(source("postgres"));
    }

    public DataSource source(String database) {
        return new DriverManagerDataSource(url(database), "postgres", password());
    }

    private List<String> pidFile() {
        return lines("postgres/18/postmaster.pid");
    }

    private List<String> lines(String file) {
        try {
            return Files.readAllLines(dataDirectory.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
