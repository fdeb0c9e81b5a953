package org.aprstelemetry.storage.presence;

import java.util.ArrayList;
import java.util.List;
import org.aprstelemetry.model.BoundingBox;

/** The grid by which rows are found. Its cells are two degrees wide and high. Their numbers are part of the data format. */
final class GridCells {

    /** Stands for positions in more than one cell. Every query reads such rows. */
    static final int SEVERAL = -1;

    private static final int DEGREES = 2;
    private static final int COLUMNS = 360 / DEGREES;

    private GridCells() {}

    static int of(double latitude, double longitude) {
        return row(latitude) * COLUMNS + column(longitude);
    }

    /** The cells whose rows may have a position in the box. */
    static List<Integer> covering(BoundingBox box) {
        List<Integer> cells = new ArrayList<>(List.of(SEVERAL));
        int east = column(box.east()) + (box.crossesAntimeridian() ? COLUMNS : 0);
        for (int row = row(box.south()); row <= row(box.north()); row++) {
            for (int column = column(box.west()); column <= east; column++) {
                cells.add(row * COLUMNS + column % COLUMNS);
            }
        }
        return cells;
    }

    private static int row(double latitude) {
        return (int) (latitude + 90) / DEGREES;
    }

    private static int column(double longitude) {
        return Math.min(COLUMNS - 1, (int) (longitude + 180) / DEGREES);
    }
}
