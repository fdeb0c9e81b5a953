package org.aprstelemetry.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.aprstelemetry.support.Release;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A program that was written against a release must keep working. Each run writes what is offered now to {@code
 * target/contract.txt}, which is the file to keep when a release is made.
 */
class ReleasedContractTest {
    private static final Contract OFFERED = new Contract();

    @BeforeAll
    static void describeWhatIsOffered() throws Exception {
        OpenApiContract.addTo(OFFERED);
        RuntimeContract.addTo(OFFERED);
        CodecContract.addTo(OFFERED);
        OFFERED.write(Path.of("target/contract.txt"));
    }

    @ParameterizedTest
    @EnumSource
    void everythingThatWasReleasedIsStillOffered(Release release) throws IOException {
        assertThat(Contract.parse(Files.readAllLines(release.file("contract.txt")))
                        .promises())
                .isNotEmpty()
                .filteredOn(promise -> !OFFERED.promises().contains(promise))
                .isEmpty();
    }
}
