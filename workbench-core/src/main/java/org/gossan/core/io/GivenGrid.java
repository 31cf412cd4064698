package org.gossan.core.io;

import java.util.List;
import org.gossan.core.data.Orientation;
import org.gossan.core.data.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of an imported block model's grid. It outranks what the file says.
 *
 * @param origin the lowest corner
 * @param blockSize NaN along an axis that is to be found
 * @param blocks the number of blocks along each axis
 */
public record GivenGrid(
        @Nullable Vector3 origin,
        Vector3 blockSize,
        @Nullable List<Integer> blocks,
        @Nullable Orientation orientation) {
    static final GivenGrid NOTHING = new GivenGrid(null, new Vector3(Double.NaN, Double.NaN, Double.NaN), null, null);

    double[] sizes() {
        return new double[] {blockSize.x(), blockSize.y(), blockSize.z()};
    }
}
