import { Interpolant } from './Interpolant.js';

/**
 * Holds each sample until the next.
 *
 * @template [T=number]
 * @extends {Interpolant<T>}
 */
export class DiscreteInterpolant extends Interpolant {}
