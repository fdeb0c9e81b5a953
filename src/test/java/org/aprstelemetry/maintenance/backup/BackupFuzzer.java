package org.aprstelemetry.maintenance.backup;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.CRC32;

/** What must hold for any file that is given as a backup. Jazzer calls this. */
public final class BackupFuzzer {
    private BackupFuzzer() {}

    public static void fuzzerTestOneInput(byte[] file) {
        isSound(file);

        // No fuzzer guesses a checksum, so the bytes are also tried as the middle of a file.
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes((BackupSection.FIRST_LINE + "2\nTABLE station (key)\n").getBytes(US_ASCII));
        out.writeBytes(file);
        out.writeBytes(("\n" + BackupSection.END_OF_ROWS + "\n").getBytes(US_ASCII));
        CRC32 checksum = new CRC32();
        checksum.update(out.toByteArray());
        int damaged = out.size() / 2;
        out.writeBytes((BackupSection.LAST_LINE + checksum.getValue() + "\n").getBytes(US_ASCII));
        byte[] whole = out.toByteArray();
        if (isSound(whole)) {
            whole[damaged] ^= 1;
            assertThat(isSound(whole))
                    .as("a file with one bit changed is sound")
                    .isFalse();
        }
    }

    private static boolean isSound(byte[] file) {
        try (BackupReader backup = new BackupReader(new ByteArrayInputStream(file))) {
            assertThat(backup.format()).isNotNegative();
            for (BackupSection section = backup.section(); section != null; section = backup.section()) {
                assertThat(section.table() + section.columns()).matches("[a-z0-9_, ]+");
                assertThat(BackupSection.parse(section.line())).contains(section);
                for (byte[] row = backup.row(); row != null; row = backup.row()) {
                    assertThat(row).endsWith('\n');
                }
            }
            return true;
        } catch (IOException refused) {
            return false;
        }
    }
}
