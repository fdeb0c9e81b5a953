package org.aprstelemetry.platform.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.database.QueryBudget;
import org.aprstelemetry.platform.web.ClientConnectionValve;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.web.filter.OncePerRequestFilter;

/** Gives each reading request its {@link QueryBudget}, whether it has the token or not. */
final class QueryBudgetFilter extends OncePerRequestFilter {
    private final LimitsProperties limits;

    QueryBudgetFilter(LimitsProperties limits) {
        this.limits = limits;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !List.of("GET", "HEAD").contains(request.getMethod());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        QueryBudget budget = QueryBudget.begin(limits.queryTime(), ClientConnectionValve.hasGone(request), spent -> {
            if (request.getAttribute(AnonymousRequestFilter.PERMIT) instanceof RequestPermits.Permit permit) {
                // Waiting inside a transaction would keep its connection from the quick requests.
                if (TransactionSynchronizationManager.isActualTransactionActive()) {
                    permit.giveUpTurn(spent.isExport());
                } else {
                    permit.yieldTurn(spent.isExport());
                }
            }
        });
        try (budget) {
            chain.doFilter(request, response);
        }
    }
}
