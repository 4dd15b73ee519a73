import { MultiplyOperation } from '../../constants.js';
import { Euler } from '../../math/Euler.js';
import { LitMaterial } from './LitMaterial.js';

/** @import { Combine } from '../../constants.js' */
/** @import { Texture } from '../../textures/Texture.js' */
/** @import { NodeMaterialParameters } from '../parameters.js' */

/** What the Lambert and Phong materials have in common. */
export class ReflectiveMaterial extends LitMaterial {
  /** @param {NodeMaterialParameters} [parameters] */
  constructor(parameters) {
    super(parameters);
    /**
     * Its red channel multiplies highlights and reflections.
     *
     * @type {Texture | null}
     */
    this.specularMap = null;
    /**
     * The surroundings to reflect, as a cube or equirectangular texture.
     *
     * @type {Texture | null}
     */
    this.envMap = null;
    /** Turns `envMap`. */
    this.envMapRotation = new Euler();
    /** Multiplies the light from a prefiltered `envMap` under `WebGLRenderer`. Mirror reflections ignore it. */
    this.envMapIntensity = 1;
    /**
     * How `envMap` joins the surface color.
     *
     * @type {Combine}
     */
    this.combine = MultiplyOperation;
    /** How much `envMap` shows, from 0 to 1. */
    this.reflectivity = 1;
    /** The outer index of refraction over the inner, for an `envMap` with a refraction mapping. */
    this.refractionRatio = 0.98;
  }
}
