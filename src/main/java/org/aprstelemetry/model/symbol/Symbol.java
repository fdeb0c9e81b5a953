package org.aprstelemetry.model.symbol;

/**
 * One symbol of the primary or the alternate table.
 *
 * @param symbol the table, which is a slash or a backslash, and then the code
 * @param name what it stands for
 * @param kind the group that it belongs to
 * @param icon the name of an icon of Material Design Icons
 */
public record Symbol(String symbol, String name, SymbolKind kind, String icon) {}
