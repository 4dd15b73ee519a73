/**
 * Whether a constructor may assign a property. It may not where a user's subclass has only a getter
 * of that name, which three.js allows for the properties that it keeps behind accessors.
 *
 * @param {object | null} object
 * @param {string} key
 * @returns {boolean}
 */
export function isAssignable(object, key) {
  if (!object) return true;
  const property = Object.getOwnPropertyDescriptor(object, key);
  return property
    ? !property.get || !!property.set
    : isAssignable(Object.getPrototypeOf(object), key);
}
