/** A step along which the matrix expects less curvature than this is too short to learn from. */
const MIN_EXPECTED_CURVATURE = 1e-14;
/** Powell's damping: the curvature along a step falls to no less than this share of what was expected. */
const MIN_CURVATURE_SHARE = 0.2;

/**
 * The damped BFGS update, which keeps the matrix positive definite. The matrix has `stride` entries a row, and only as
 * many rows and columns as `gradientChange` has entries are updated. `gradientChange` is overwritten.
 */
export function updateCurvature(
  matrix: Float64Array,
  stride: number,
  step: Float64Array,
  gradientChange: Float64Array,
): void {
  const count = gradientChange.length;
  const expectedChange = new Float64Array(count);
  let expected = 0;
  let observed = 0;
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < count; j++) expectedChange[i] += matrix[i * stride + j] * step[j];
    expected += expectedChange[i] * step[i];
    observed += gradientChange[i] * step[i];
  }
  if (!(expected > MIN_EXPECTED_CURVATURE)) return;

  const isCurvedEnough = observed >= MIN_CURVATURE_SHARE * expected;
  const weight = isCurvedEnough ? 1 : ((1 - MIN_CURVATURE_SHARE) * expected) / (expected - observed);
  for (let i = 0; i < count; i++) gradientChange[i] = weight * gradientChange[i] + (1 - weight) * expectedChange[i];
  const blended = weight * observed + (1 - weight) * expected;

  for (let i = 0; i < count; i++) {
    for (let j = 0; j < count; j++) {
      matrix[i * stride + j] +=
        (gradientChange[i] * gradientChange[j]) / blended - (expectedChange[i] * expectedChange[j]) / expected;
    }
  }
}
