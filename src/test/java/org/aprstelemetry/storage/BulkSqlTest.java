package org.aprstelemetry.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.Test;

/** JPA and plain SQL must store and read the same rows. */
class BulkSqlTest {
    private static final Sender STATION = new Sender("N0CALL");

    @Test
    void entitiesAndCopyStoreTheSameRowsAndReadThemAlike() {
        try (TestService copying = TestService.alone();
                TestService saving = TestService.alone("--aprs.bulk-sql=false")) {
            for (TestService service : List.of(copying, saving)) {
                service.jdbc().execute("""
                        CREATE TABLE statement (target text, verb text);
                        CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
                            INSERT INTO statement VALUES (TG_TABLE_NAME, upper(split_part(current_query(), ' ', 1))); RETURN NULL;
                        END $$;
                        CREATE TRIGGER note AFTER INSERT ON reception EXECUTE FUNCTION note();
                        CREATE TRIGGER note AFTER INSERT ON transmission EXECUTE FUNCTION note()""");
                service.api().store(log());
            }

            assertThat(statements(copying)).containsExactly("COPY reception", "COPY transmission");
            assertThat(statements(saving)).containsExactly("INSERT reception", "INSERT transmission");
            assertThat(rows(saving, "reception")).hasSameSizeAs(log()).isEqualTo(rows(copying, "reception"));
            assertThat(rows(saving, "transmission")).isEqualTo(rows(copying, "transmission"));
            assertThat(saving.jdbc().queryForList("""
                    SELECT key FROM transmission t, jsonb_each(to_jsonb(t)) GROUP BY key HAVING bool_and(value = 'null')""", String.class))
                    .as("the columns that this log leaves untried")
                    .containsExactlyInAnyOrder("replaced_in", "timing");
            for (String export : List.of("/telemetry?format=csv", "/readings?format=csv", "/track")) {
                assertThat(saving.api().get(STATION.path(export)).body())
                        .isEqualTo(copying.api().get(STATION.path(export)).body());
            }

            copying.jdbc().execute("TRUNCATE statement");
            copying.api().store("N0CALL-1>APZ001:T#1,1");
            assertThat(statements(copying)).containsExactly("INSERT reception", "INSERT transmission");
            assertThat(copying.jdbc()
                            .queryForList("SELECT timing FROM transmission WHERE station = 'N0CALL-1'", Integer.class))
                    .containsExactly(2);
        }
    }

    /** One station's packets, which make one transaction. Some are late, repeated, missing or after a restart. */
    private static List<String> log() {
        List<String> lines = new ArrayList<>();
        for (int minute = 0; minute < 600; minute++) {
            int counter = minute % 400;
            if (minute != 50) {
                lines.add(STATION.line(
                        60L * minute + (minute == 100 ? 90 : 0),
                        "T#%03d,%d,-1.50,,4,5,10000001".formatted(counter, minute)));
            }
        }
        lines.add(STATION.line(605, "T#010,10,-1.50,,4,5,10000001"));
        lines.add(STATION.line(1, "/100000h4530.00N/01215.00EO090/010/A=001000 12.5V|!$M8;*|"));
        lines.add(STATION.line(36_000, "T#200,1,2,3"));
        lines.add(STATION.line(200, "!4530.  N/01215.  E_090/002g003t060h50"));
        LongStream.range(0, 60).forEach(i -> lines.add(STATION.line(40_000 + 600 * i, "!4530.00N/01215.00E-")));
        lines.add(STATION.line(90_000, ";N0CALL   _210800z4530.00N/01215.00E-"));
        return lines;
    }

    private static List<String> statements(TestService service) {
        return service.jdbc()
                .queryForList("SELECT DISTINCT verb || ' ' || target FROM statement ORDER BY 1", String.class);
    }

    /** A revision follows the clock, so it is left out. */
    private static List<String> rows(TestService service, String table) {
        return service.jdbc()
                .queryForList("SELECT (to_jsonb(t) - 'added_in')::text FROM " + table + " t ORDER BY 1", String.class);
    }
}
