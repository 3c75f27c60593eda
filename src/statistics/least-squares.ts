import { Matrix, QrDecomposition } from 'ml-matrix';

export interface LinearFit {
  /** The intercept, then one slope for each input. */
  coefficients: number[];
  predict(inputs: readonly number[]): number;
  /** How far the inputs lie from the fitted rows: a prediction's variance is the scatter's times 1 + leverage. */
  leverage(inputs: readonly number[]): number;
}

/** Ordinary least squares with an intercept, by QR. Undefined when the rows cannot fix every coefficient. */
export function fitLinear(inputs: readonly number[][], targets: readonly number[]): LinearFit | undefined {
  const design = new Matrix(inputs.map((row) => [1, ...row]));
  if (design.rows < design.columns) return undefined;
  const qr = new QrDecomposition(design);
  const triangle = qr.upperTriangularMatrix;
  const pivots = triangle.diag().map(Math.abs);
  if (Math.min(...pivots) <= 1e-10 * Math.max(...pivots)) return undefined;
  const coefficients = qr.solve(Matrix.columnVector([...targets])).getColumn(0);
  return {
    coefficients,
    predict: (row) => row.reduce((total, value, k) => total + value * coefficients[k + 1], coefficients[0]),
    leverage(row) {
      // The squared length of the solution of Rᵀ·u = x, by forward substitution.
      const solved: number[] = [];
      [1, ...row].forEach((value, k) => {
        solved.push(solved.reduce((rest, u, j) => rest - triangle.get(j, k) * u, value) / triangle.get(k, k));
      });
      return solved.reduce((total, u) => total + u * u, 0);
    },
  };
}
