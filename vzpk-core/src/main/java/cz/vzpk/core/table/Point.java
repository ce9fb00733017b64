package cz.vzpk.core.table;

/** A point, or a pair of points that move together. */
public record Point(int index, String name) implements Element {}
