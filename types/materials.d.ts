import type { Color, ColorRepresentation } from '../src/math/Color.js';

/** The properties of a material that a program may set, all optional. */
export type MaterialValues<T> = {
  [
    K in keyof T as T[K] extends (...args: never) => unknown
      ? Extract<K, 'onBeforeCompile' | 'onBeforeRender' | 'customProgramCacheKey'>
      : K extends
            | `is${string}`
            | `_${string}`
            | 'id'
            | 'uuid'
            | 'type'
            | 'version'
            | 'needsUpdate'
            | `use${'Clearcoat' | 'Sheen' | 'Iridescence' | 'Anisotropy' | 'Transmission' | 'Dispersion' | 'Retroreflection' | 'DiffuseRoughness'}`
        ? never
        : K
  ]?: T[K] extends Color ? ColorRepresentation : T[K];
};
