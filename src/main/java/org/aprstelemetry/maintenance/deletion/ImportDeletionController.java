package org.aprstelemetry.maintenance.deletion;

import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.platform.NotFoundException;
import org.aprstelemetry.platform.web.OpenApiConfiguration;
import org.aprstelemetry.platform.web.ProblemException;
import org.aprstelemetry.storage.origin.Import;
import org.aprstelemetry.storage.origin.Origin;
import org.aprstelemetry.storage.origin.OriginService;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@SecurityRequirement(name = OpenApiConfiguration.TOKEN)
@Tag(name = "Store")
final class ImportDeletionController {
    private final OriginService origins;
    private final ImportDeletionService deletions;

    ImportDeletionController(OriginService origins, ImportDeletionService deletions) {
        this.origins = origins;
        this.deletions = deletions;
    }

    /**
     * What taking an import back has done.
     *
     * @param removed how many receptions were deleted
     * @param warnings present if some of the import's receptions were gone already
     */
    record ImportRemoval(long removed, @Nullable List<Notice> warnings) {}

    /**
     * Take back an import. The receptions that it added are deleted, and no others, with all that was derived from them.
     *
     * @param id the import's id
     */
    @DeleteMapping("/api/v1/imports/{id}")
    ImportRemoval takeBackImport(@PathVariable int id) {
        Import found = origins.findImport(id).orElseThrow(() -> new NotFoundException("There is no import " + id));
        if (found.state() == Origin.State.RUNNING) {
            throw new ProblemException(
                    HttpStatus.CONFLICT, "Import " + id + " is still running; stop its upload, or wait for its end");
        }
        long removed = deletions.takeBack(found);
        Notice gone = new Notice(
                "already-gone",
                (found.added() - removed) + " of its " + found.added()
                        + " receptions had been deleted or had expired. History that was made from expired ones stays; delete that by station and time");
        return new ImportRemoval(removed, removed < found.added() ? List.of(gone) : null);
    }
}
