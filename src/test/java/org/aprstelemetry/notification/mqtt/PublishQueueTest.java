package org.aprstelemetry.notification.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class PublishQueueTest {
    @Test
    void fullQueueDropsTheOldestAndSaysSo(CapturedOutput log) throws InterruptedException {
        PublishQueue queue = new PublishQueue(2);
        List<PublishQueue.Item> items = Stream.of("A", "B", "C")
                .<PublishQueue.Item>map(name -> new PublishQueue.Deleted(name, Set.of()))
                .toList();
        items.forEach(queue::add);

        assertThat(queue.take(10)).isEqualTo(items.subList(1, 3));
        assertThat(queue.dropped()).isOne();
        assertThat(log.getAll()).contains("the oldest are dropped: 1 so far");
    }
}
