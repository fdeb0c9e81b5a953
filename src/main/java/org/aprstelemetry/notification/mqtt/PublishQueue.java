package org.aprstelemetry.notification.mqtt;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.aprstelemetry.model.channel.Channel;
import org.aprstelemetry.query.reading.AddedTransmissions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What waits to be published. Adding never blocks: a full queue drops its oldest items, and says so in the log. */
final class PublishQueue {
    private static final Logger LOG = LoggerFactory.getLogger(PublishQueue.class);
    private static final Duration REPORT_EVERY = Duration.ofMinutes(1);

    private final Deque<Item> queue = new ArrayDeque<>();
    private final int capacity;
    private long size;
    private long dropped;
    private long lastReport = System.nanoTime() - REPORT_EVERY.toNanos();
    private boolean inProgress;

    /** One station's news. */
    sealed interface Item {
        int size();
    }

    record Added(AddedTransmissions added) implements Item {
        @Override
        public int size() {
            return added.transmissions().size();
        }
    }

    /** A deleted station, with the kinds of channel that it had. */
    record Deleted(String name, Set<Channel.Origin> origins) implements Item {
        @Override
        public int size() {
            return 1;
        }
    }

    /** The capacity counts transmissions, not items. */
    PublishQueue(int capacity) {
        this.capacity = capacity;
    }

    synchronized void add(Item item) {
        long droppedBefore = dropped;
        while (!queue.isEmpty() && size + item.size() > capacity) {
            dropped += removeFirst().size();
        }
        if (dropped > droppedBefore && System.nanoTime() - lastReport >= REPORT_EVERY.toNanos()) {
            lastReport = System.nanoTime();
            LOG.warn(
                    "MQTT is {} rows behind, so the oldest are dropped: {} so far (aprs_mqtt_dropped_total)",
                    capacity,
                    dropped);
        }
        queue.add(item);
        size += item.size();
        notifyAll();
    }

    /** Waits for items, and takes the oldest, up to about this many transmissions. The previous ones are then done. */
    synchronized List<Item> take(int transmissions) throws InterruptedException {
        inProgress = false;
        while (queue.isEmpty()) {
            wait();
        }
        inProgress = true;
        List<Item> items = new ArrayList<>();
        for (long until = size - transmissions; !queue.isEmpty() && size > until; ) {
            items.add(removeFirst());
        }
        return items;
    }

    synchronized boolean isDone() {
        return queue.isEmpty() && !inProgress;
    }

    synchronized long size() {
        return size;
    }

    synchronized long dropped() {
        return dropped;
    }

    private Item removeFirst() {
        Item first = queue.removeFirst();
        size -= first.size();
        return first;
    }
}
