package cz.vzpk.core.table;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A button by which a driver starts Stůj for a departure.
 *
 * @param name its number on the remote (3.4), or its name on the platform (3.5)
 * @param time for a platform button, how long Stůj lasts if no train passes; null on the remote
 */
public record DriverControl(
    int index, String name, Track track, Direction direction, @Nullable BigDecimal time)
    implements Element {}
