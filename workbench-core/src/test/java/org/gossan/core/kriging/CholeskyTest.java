package org.gossan.core.kriging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.gossan.core.task.Progress;
import org.gossan.core.task.VectorModule;
import org.junit.jupiter.api.Test;

class CholeskyTest {
    private static double covariance(int i, int j) {
        return Math.exp(-0.3 * Math.abs(Math.sqrt(3.0 * i) - Math.sqrt(3.0 * j))) + (i == j ? 0.05 : 0);
    }

    private static double[][] matrix(int size) {
        double[][] matrix = Cholesky.triangle(size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = covariance(i, j);
            }
        }
        return matrix;
    }

    @Test
    void bothFormsSolveEverySizeAndAgreeToTheLastBit() {
        List<Cholesky> forms = Stream.of(
                        new PlainElimination(),
                        VectorModule.twin(Elimination.class, "VectorElimination")
                                .orElseThrow())
                .map(loops -> new Cholesky(Progress.silent(), loops))
                .toList();
        double[][] matrix = matrix(41);
        // Sizes go down and up, so that what an earlier system left behind would show.
        for (int size : new int[] {41, 1, 2, 3, 4, 40, 5, 7, 8, 38, 12, 23}) {
            double[] right = new Random(size).doubles(size).toArray();
            double[][] solved = {right.clone(), right.clone()};
            for (int form = 0; form < 2; form++) {
                assertThat(forms.get(form).factorise(matrix, size, 0.5, 0)).isTrue();
                forms.get(form).forward(solved[form]);
                forms.get(form).backward(solved[form]);
            }
            assertThat(solved[1]).containsExactly(solved[0]);
            for (int i = 0; i < size; i++) {
                double sum = 0.5 * solved[0][i];
                for (int j = 0; j < size; j++) {
                    sum += covariance(i, j) * solved[0][j];
                }
                assertThat(sum).isCloseTo(right[i], within(1e-13));
            }
        }
    }

    @Test
    void aRowThatRepeatsAnotherIsRefusedWhereverItIs() {
        for (int row = 0; row < 9; row++) {
            double[][] matrix = Cholesky.triangle(10);
            for (int i = 0; i < 10; i++) {
                matrix[i][i] = 1;
            }
            matrix[9][row] = 1;
            assertThat(new Cholesky(Progress.silent()).factorise(matrix, 10, 0, 1e-10))
                    .isFalse();
        }
    }
}
