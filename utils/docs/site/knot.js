const HUES = { from: 175, span: 95 };

/**
 * Draws a trefoil knot as SVG, in short strokes from back to front.
 *
 * @param {number} steps
 * @param {number} shades How many strokes, each thinner and lighter, make the tube look round.
 */
export function drawKnot(steps, shades) {
  const at = (/** @type {number} */ step) => {
    const t = (step / steps) * 2 * Math.PI;
    return {
      t,
      x: Math.sin(t) + 2 * Math.sin(2 * t),
      y: Math.cos(t) - 2 * Math.cos(2 * t),
      z: Math.sin(3 * t),
    };
  };
  const pieces = Array.from({ length: steps }, (_, step) => step).sort((a, b) => at(a).z - at(b).z);
  const strokes = pieces.flatMap((step) =>
    Array.from({ length: shades }, (_, shade) => {
      const { t, z } = at(step);
      const inward = shade / shades;
      // Inner strokes reach further, to cover the ends of their neighbours' outer ones.
      const reach = 0.9 + shade * 0.3;
      const points = [-1, -0.5, 0, 0.5, 1].map((part) => at(step + part * reach));
      const line = points.map(
        ({ x, y }) => `${Math.round(x * 200 - inward * 34)} ${Math.round(y * 200 - inward * 44)}`,
      );
      const hue = HUES.from + (HUES.span * (1 + Math.cos(t))) / 2;
      const color = `hsl(${Math.round(hue)} 72% ${Math.round((shades > 1 ? 30 : 48) + z * 8 + inward * 38)}%)`;
      return `<path d="M${line.join(' ')}" stroke="${color}" stroke-width="${Math.round(200 * (1 - inward))}"/>`;
    }),
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-670 -770 1340 1340" fill="none" stroke-linejoin="round">${strokes.join('')}</svg>`;
}
