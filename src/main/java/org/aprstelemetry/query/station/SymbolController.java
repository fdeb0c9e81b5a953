package org.aprstelemetry.query.station;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.aprstelemetry.model.symbol.Symbol;
import org.aprstelemetry.model.symbol.SymbolTable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Stations")
final class SymbolController {

    /**
     * Every symbol.
     *
     * @param symbols the primary table, and then the alternate one
     */
    record SymbolList(List<Symbol> symbols) {}

    /** List the symbols. One that starts with a digit or a capital is the alternate table's, with that overlay on it. */
    @GetMapping("/api/v1/symbols")
    SymbolList symbols() {
        return new SymbolList(SymbolTable.ALL);
    }
}
