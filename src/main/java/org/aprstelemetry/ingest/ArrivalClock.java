package org.aprstelemetry.ingest;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.aprstelemetry.model.Micros;
import org.aprstelemetry.model.order.TimeSource;
import org.aprstelemetry.platform.ServiceProperties;
import org.aprstelemetry.storage.reception.LiveArrivalService;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/**
 * Gives live packets their arrival times, each later than the one before. A computer without a battery starts with its
 * clock in the past. While the clock is behind, the times go on from the newest packet, and are marked as not real.
 */
@Component("clockHealthIndicator")
public final class ArrivalClock implements HealthIndicator, InitializingBean {
    private static final Logger LOG = LoggerFactory.getLogger(ArrivalClock.class);

    /** A smaller step is an ordinary correction by NTP. */
    private static final long TOLERANCE = 10 * Micros.SECOND;

    private static final long SAVE_EVERY = 10 * Micros.SECOND;

    /** Made-up times run a little slow, so that a clock that was rightly set back catches up with them in the end. */
    private static final double PACE = 0.99;

    private final Clock clock;
    private final LiveArrivalService stored;
    private final boolean trusted;

    /** The latest time so far, by the clock or made up, and what the clock and the system's timer said then. */
    private long latest = Long.MIN_VALUE / 2;

    private long clockThen;
    private long nanosThen;
    private long newestPacket = latest;
    private long lastGiven;
    private long lastSaved;
    private boolean behind;
    private @Nullable String lastJump;

    /** An arrival time, which is {@link TimeSource#REAL} unless the clock is behind. */
    public record Time(long micros, TimeSource source) {
        public Instant instant() {
            return Micros.toInstant(micros);
        }
    }

    ArrivalClock(Clock clock, LiveArrivalService stored, ServiceProperties settings) {
        this.clock = clock;
        this.stored = stored;
        this.trusted = settings.trustClock();
    }

    @Override
    public synchronized void afterPropertiesSet() {
        clockThen = Micros.of(clock.instant());
        nanosThen = System.nanoTime();
        // Packets may have arrived for a few seconds after the time was saved.
        stored.find().filter(saved -> !trusted && saved > clockThen).ifPresent(saved -> latest = saved + SAVE_EVERY);
        newestPacket = latest;
        check();
    }

    public synchronized Time now() {
        check();
        lastGiven = ++latest;
        newestPacket = latest;
        return new Time(lastGiven, behind ? TimeSource.ABSENT : TimeSource.REAL);
    }

    /** The present as well as it is known, without counting as an arrival. */
    synchronized Instant present() {
        check();
        return Micros.toInstant(latest);
    }

    /** Saves the newest arrival now and then. Call it in a transaction that stores packets, to spare a commit. */
    void saveIfDue() {
        long newest;
        synchronized (this) {
            if (lastGiven == 0 || Math.abs(lastGiven - lastSaved) < SAVE_EVERY) {
                return;
            }
            newest = lastGiven;
            lastSaved = newest;
        }
        stored.save(newest);
    }

    /** Says so while the clock is behind. */
    public synchronized Optional<String> warning() {
        check();
        return behind ? Optional.of(behindWarning()) : Optional.empty();
    }

    /** Never reports DOWN, because a supervisor would restart the service, and that does not set the clock. */
    @Override
    public synchronized Health health() {
        check();
        Health.Builder health = behind ? Health.status("BEHIND").withDetail("warning", behindWarning()) : Health.up();
        return (lastJump == null ? health : health.withDetail("lastJump", lastJump)).build();
    }

    private void check() {
        long now = Micros.of(clock.instant());
        long nanos = System.nanoTime();
        long elapsed = (nanos - nanosThen) / 1000;
        long jump = now - clockThen - elapsed;
        clockThen = now;
        nanosThen += elapsed * 1000;
        if (Math.abs(jump) > TOLERANCE) {
            lastJump = "The clock jumped " + Math.abs(jump) / Micros.SECOND + " s " + (jump < 0 ? "back" : "ahead")
                    + ", to " + Micros.toInstant(now).truncatedTo(ChronoUnit.SECONDS);
            LOG.warn("{}", lastJump);
        }
        boolean wasBehind = behind;
        behind = !trusted && now < (behind ? latest : newestPacket - TOLERANCE);
        if (behind) {
            latest += (long) (elapsed * PACE);
        } else {
            latest = now < newestPacket - TOLERANCE ? now - 1 : Math.max(newestPacket, now - 1);
        }
        if (behind && !wasBehind) {
            LOG.warn("{}", behindWarning());
        } else if (wasBehind && !behind) {
            LOG.info("The clock is no longer behind, so live packets get real times again");
        }
    }

    private String behindWarning() {
        return "The clock says " + Micros.toInstant(clockThen).truncatedTo(ChronoUnit.SECONDS)
                + ", which is behind the newest live packet, of "
                + Micros.toInstant(latest).truncatedTo(ChronoUnit.SECONDS)
                + ". New packets are filed after that one, with their times marked as not real. Set the clock, or if it is right start once with --aprs.trust-clock=true";
    }
}
