package org.aprstelemetry.benchmark;

import java.io.IOException;
import java.util.List;
import org.aprstelemetry.codec.CodecLimits;
import org.aprstelemetry.codec.Packet;
import org.aprstelemetry.codec.PacketDecoder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The codec alone on one thread: every line of the traffic, from bytes to a whole {@link Packet}. */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
@Fork(2)
@Warmup(iterations = 8, time = 2)
@Measurement(iterations = 5, time = 1)
public class CodecBenchmark {
    private final PacketDecoder decoder = new PacketDecoder(CodecLimits.DEFAULT);
    private List<byte[]> lines;

    @Setup
    public void load() throws IOException {
        lines = Traffic.load().lines();
    }

    @Benchmark
    public void decodeAll(Blackhole sink) {
        for (byte[] line : lines) {
            sink.consume(decoder.decode(line));
        }
    }
}
