package org.aprstelemetry.platform.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aprstelemetry.support.Sender;
import org.aprstelemetry.support.TestService;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Each read of the history is slowed down here, so that a request of many statements is long on any machine. */
class LongRequestTest {
    private static final Sender STATION = new Sender("N0CALL");
    private static final String FLIGHTS = STATION.path("/flights");
    private static final AtomicLong READS = new AtomicLong();
    private static String database;

    @BeforeAll
    static void storeAnAircraft() {
        try (TestService service = TestService.alone()) {
            database = service.database();
            service.api()
                    .store(IntStream.range(0, 90_000)
                            .mapToObj(i -> STATION.line(
                                    60L * i,
                                    Sender.position(1 + i / 300 % 9, i % 300 / 5.0)
                                            + "/A=%06d".formatted(1000 * Math.abs(i % 70 - 35))))
                            .toList());
        }
    }

    @Test
    void queryTimeBoundsTheWholeRequestButNoExport() {
        try (TestService service = slowed(100, "--aprs.limits.query-time=2s")) {
            assertThat(service.api().get(FLIGHTS).problem(503)).contains("aprs.limits.query-time");
            assertThat(service.api()
                            .get(STATION.path("/readings?format=csv"))
                            .body()
                            .lines())
                    .hasSize(90_001);
        }
    }

    @Test
    void workStopsWhenItsClientHasGone() throws IOException {
        try (TestService service = slowed(200)) {
            try (Socket client = service.api().anonymous().open("GET", FLIGHTS, 0)) {
                await().until(() -> READS.get() >= 2);
            }
            await().until(() -> service.api()
                    .get("//actuator/prometheus")
                    .body()
                    .lines()
                    .anyMatch(line ->
                            line.startsWith("http_server_requests_seconds_count") && line.contains("/flights")));
            assertThat(READS).as("pages read, of 60").hasValueLessThan(30);
        }
    }

    @Test
    void longRequestsLeaveRoomForQuickOnes() throws IOException {
        try (TestService service = slowed(100, "--aprs.limits.anonymous-requests=2", "--aprs.limits.queue-time=50s");
                Socket first = service.api().anonymous().open("GET", FLIGHTS, 0);
                Socket second = service.api().anonymous().open("GET", FLIGHTS, 0)) {
            await().until(() -> READS.get() >= 4);
            service.api().anonymous().get("/stations").ok();
            assertThat(first.getInputStream().available()
                            + second.getInputStream().available())
                    .as("neither has ended")
                    .isZero();
            assertThat(new String(first.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 200")
                    .contains("\"flights\":[]");
        }
    }

    private static TestService slowed(long millis, String... options) {
        READS.set(0);
        MethodInterceptor slowScan = call -> {
            if (call.getMethod().getName().equals("scan")) {
                READS.incrementAndGet();
                Thread.sleep(millis);
            }
            return call.proceed();
        };
        BeanPostProcessor slowHistory = new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                if (!name.equals("transmissionRepository")) {
                    return bean;
                }
                ProxyFactory proxy = new ProxyFactory(bean);

                proxy.addAdvice(slowScan);
                return proxy.getProxy();
            }
        };
        return TestService.on(
                database,
                context -> context.registerBean("slowHistory", BeanPostProcessor.class, () -> slowHistory),
                options);
    }
}
