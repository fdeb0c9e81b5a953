package org.aprstelemetry.model.order;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.support.Sender;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Stories of counter values in the order of arrival. A value comes a minute after the one before, or so many seconds as
 * follow its {@code +}. In the result, {@code L} marks a late sample, {@code R} a restart, and {@code (n)} missed values.
 */
class TransmitOrderTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            in order                    | 1 2 3 4                                   | 1 2 3 4
            lost packets                | 1 2 5+180 6                               | 1 2 (2)5 6
            a late packet               | 705 706 708+120 707+10 709+50             | 705 706 707L 708 709
            late by many                | 1 2 4+120 5 6 7 8 3+20 9+40               | 1 2 3L 4 5 6 7 8 9
            late at the very start      | 21 22 23 20+5 24+55                       | 20L 21 22 23 24
            late across a wrap          | 253 254 0+120 255+10 1+50                 | 253 254 255L 0 1
            late by an hour             | 50 51 53+120 54+3600 52+10 55+50          | 50 51 52L 53 54 55
            wrap after 255              | 254 255 0 1                               | 254 255 0 1
            wrap after 999 to 0         | 998 999 0 1                               | 998 999 0 1
            wrap after 999 to 1         | 998 999 1 2                               | 998 999 1 2
            wrap after 1023             | 1022 1023 0 1                             | 1022 1023 0 1
            wrap after 8191             | 8190 8191 1+120 2                         | 8190 8191 (1)1 2
            wrap after 8280             | 8279 8280 0 1                             | 8279 8280 0 1
            a restart                   | 40 41 42 0+600 1 2                        | 40 41 42 0R 1 2
            brown-outs at dawn          | 0 1 2 0+200 1 0+200 1 2 3                 | 0 1 2 0R 1 0R 1 2 3
            a restart into an old gap   | 0 2+120 3 4 1+400 2 3                     | 0 (1)2 3 4 1R 2 3
            a stuck counter             | 7 7 7 7                                   | 7 7 7 7
            garbled once                | 718 719 7048 721 722                      | 718 719 7048 721 722
            garbled at the start        | 719 7048 721 722                          | 719 7048 721 722
            garbled twice               | 3 4 5 7048 7049 8 9                       | 3 4 5 7048 7049 8R 9
            a restart within a minute   | 5 6+0 7 8+0 0+0 1+0 2 3+0                 | 5 6 7 8 0R 1 2 3
            a wrap within a minute      | 252 253+0 254 255+0 0+0 1+0 2             | 252 253 254 255 0 1 2
            garbled downwards           | 718 719 48 721 722                        | 718 719 48 721 722
            garbled to 0                | 718 719 0 721 722                         | 718 719 0 721 722
            late across a restart       | 40 41 0+400 42+10 1+50                    | 40 41 42L 0R 1
            out of range for two hours  | 100 101 221+7200 222                      | 100 101 (119)221 222
            """)
    void timed(String story, String arrivals, String expected) {
        assertThat(tell(arrivals, true)).isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a late packet      | 705 706 708 707 709  | 705 706 707L 708 709
            late across a wrap | 254 0 255 1          | 254 255L 0 1
            brown-outs         | 0 1 2 0 1 0 1 2 3    | 0 1 2 0R 1 0R 1 2 3
            garbled once       | 719 7048 721         | 719 7048 721
            """)
    void withoutTimes(String story, String arrivals, String expected) {
        assertThat(tell(arrivals, false)).isEqualTo(expected);
    }

    private static String tell(String arrivals, boolean timed) {
        Sender station = new Sender("N0CALL");
        List<String> log = new ArrayList<>();
        long seconds = 0;
        for (String word : arrivals.split(" +", -1)) {
            String[] parts = (word + "+60").split("\\+", -1);
            seconds += Long.parseLong(parts[1]);
            String report = "T#" + parts[0] + "," + log.size();
            log.add(timed ? station.line(seconds, report) : station.packet(report));
        }
        return Logs.decide(log).stream()
                .map(sample -> (sample.continuity().missed() > 0
                                ? "(" + sample.continuity().missed() + ")"
                                : "")
                        + sample.counter()
                        + (sample.late() ? "L" : "")
                        + (sample.continuity().restart() ? "R" : ""))
                .collect(joining(" "));
    }
}
