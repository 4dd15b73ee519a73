import { PropertyBinding } from 'trefoil3d';

/**
 * The name that an object had in its file, unless the program has renamed it since.
 *
 * @param {{ name: string, userData: Record<string, unknown> }} object
 */
export function originalName({ name, userData }) {
  const original = userData.gltfName ?? userData.name;
  if (typeof original !== 'string') return name;
  const base = PropertyBinding.sanitizeNodeName(original);
  const isDerived =
    name.startsWith(base) && /^(_\d+)?(_instance_\d+)?$/.test(name.slice(base.length));
  return isDerived ? original : name;
}
