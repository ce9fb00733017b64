package cz.vzpk.tables;

import cz.vzpk.core.table.CrossingTable;

/**
 * A table that is safe to run.
 *
 * @param fingerprint 16 hex digits that change with its meaning, and with nothing else
 * @param file where it came from, for messages
 */
public record LoadedTable(CrossingTable table, String fingerprint, String file) {}
