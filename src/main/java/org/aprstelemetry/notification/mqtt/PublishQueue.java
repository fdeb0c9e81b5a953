package org.aprstelemetry.notification.mqtt;

import java.util.ArrayDeque;
import java.util.Deque;
import org.aprstelemetry.query.reading.AddedTransmissions;

/** What waits for the broker. Adding never blocks: when it is full, the oldest goes. */
final class PublishQueue {
    private final Deque<Waiting> queue = new ArrayDeque<>();
    private final int capacity;
    private long size;
    private long dropped;

    /** An addition, with its station's name as that is spelt. */
    record Waiting(String name, AddedTransmissions addition) {}

    /** Takes how many transmissions may wait. */
    PublishQueue(int capacity) {
        this.capacity = capacity;
    }

    synchronized void add(Waiting waiting) {
        while (!queue.isEmpty() && size + waiting.addition().places().size() > capacity) {
            dropped += removeFirst().addition().places().size();
        }
        queue.add(waiting);
        size += waiting.addition().places().size();
        notifyAll();
    }

    synchronized Waiting take() throws InterruptedException {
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

    private Waiting removeFirst() {
        Waiting first = queue.removeFirst();
        size -= first.addition().places().size();
        return first;
    }
}
