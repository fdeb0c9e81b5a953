package org.aprstelemetry.query.origin;

import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.aprstelemetry.platform.web.OpenApiConfiguration;
import org.aprstelemetry.query.Paging;
import org.aprstelemetry.storage.origin.Import;
import org.aprstelemetry.storage.origin.OriginService;
import org.hibernate.validator.constraints.Range;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@SecurityRequirement(name = OpenApiConfiguration.TOKEN)
@Tag(name = "Store")
final class ImportController {
    private static final String LIST_NAME = "imports";

    private final OriginService origins;

    ImportController(OriginService origins) {
        this.origins = origins;
    }

    /**
     * A page of imports.
     *
     * @param imports the imports, newest first
     * @param next the cursor of the next page, when there is one
     */
    record ImportPage(List<Import> imports, @Nullable String next) {}

    /**
     * List the imports. A named log, an uploaded file and a file of --aprs.import each make one.
     *
     * @param limit the maximum number of imports on a page, up to 10,000
     * @param cursor the value of "next" from the previous page
     */
    @GetMapping("/api/v1/imports")
    ImportPage imports(
            @RequestParam(defaultValue = Paging.DEFAULT_LIMIT) @Range(min = 1, max = Paging.MAX_LIMIT) int limit,
            @RequestParam(required = false) @Nullable String cursor) {
        int before = cursor == null ? Integer.MAX_VALUE : (int) Paging.decodeNumbers(LIST_NAME, cursor, 1, 1)[0];
        List<Import> found = origins.importsBefore(before, limit + 1);
        return new ImportPage(
                found.subList(0, Math.min(limit, found.size())),
                Paging.next(found, limit, last -> Paging.cursor(LIST_NAME, last.id())));
    }
}
