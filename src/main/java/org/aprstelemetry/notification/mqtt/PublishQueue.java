package org.aprstelemetry.notification.mqtt;

import java.util.ArrayDeque;
import java.util.Deque;
import org.aprstelemetry.query.reading.AddedTransmissions;

/** The transmissions that wait to be published. Adding never blocks: a full queue drops its oldest items. */
final class PublishQueue {
    private final Deque<Item> queue = new ArrayDeque<>();
    private final int capacity;
    private long size;
    private long dropped;

    /** What one batch added to a station, with the station's name in its original spelling. */
    record Item(String stationName, AddedTransmissions added) {}

    /** The capacity counts transmissions, not items. */
    PublishQueue(int capacity) {
        this.capacity = capacity;
    }

    synchronized void add(Item item) {
        while (!queue.isEmpty() && size + item.added().positions().size() > capacity) {
            dropped += removeFirst().added().positions().size();
        }
        queue.add(item);
        size += item.added().positions().size();
        notifyAll();
    }

    synchronized Item take() throws InterruptedException {
        while (queue.isEmpty()) {
            wait();
        }
        return removeFirst();
    }

    synchronized long size() {
        return size;
    }

    synchronized long dropped() {
        return dropped;
    }

    private Item removeFirst() {
        Item first = queue.removeFirst();
        size -= first.added().positions().size();
        return first;
    }
}
