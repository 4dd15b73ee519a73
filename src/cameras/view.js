/**
 * The part of a larger picture that a camera shows, in any one unit.
 *
 * @typedef {object} CameraView
 * @property {boolean} enabled False shows the whole picture.
 * @property {number} fullWidth The size of the whole picture.
 * @property {number} fullHeight The size of the whole picture.
 * @property {number} offsetX The part's distance from the left.
 * @property {number} offsetY The part's distance from the top.
 * @property {number} width The size of the part.
 * @property {number} height The size of the part.
 */

const cropped = { left: 0, right: 0, top: 0, bottom: 0 };

/**
 * Gives the edges of a rectangle, cut to a view. The result is valid until the next call.
 *
 * @param {CameraView | null} view
 * @param {number} centerX
 * @param {number} centerY
 * @param {number} width
 * @param {number} height
 * @returns {typeof cropped}
 */
export function crop(view, centerX, centerY, width, height) {
  cropped.left = centerX - width / 2;
  cropped.top = centerY + height / 2;
  if (view?.enabled) {
    cropped.left += (width * view.offsetX) / view.fullWidth;
    cropped.top -= (height * view.offsetY) / view.fullHeight;
    width *= view.width / view.fullWidth;
    height *= view.height / view.fullHeight;
  }
  cropped.right = cropped.left + width;
  cropped.bottom = cropped.top - height;
  return cropped;
}
