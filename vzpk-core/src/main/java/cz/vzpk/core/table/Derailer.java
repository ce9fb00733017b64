package cz.vzpk.core.table;

/** A derailer (výkolejka). */
public record Derailer(int index, String name) implements Element {}
