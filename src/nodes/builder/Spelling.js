/** @import { Texture } from '../../textures/Texture.js' */
/** @import { ShaderStage } from '../core/ShaderBuild.js' */
/** @import { NodeResource } from './bindings.js' */

/**
 * What a language adds to a {@link NodeBuilder}. Its builders document the members.
 *
 * @typedef {{
 *   buildCode(): void,
 *   getType(type: string): string,
 *   getVar(type: string, name: string, count?: number | null): string,
 *   getMethod(method: string, type?: string | null): string,
 *   getFunctionOperator(op: string, type?: string): string | null,
 *   getTernary(condition: string, ifTrue: string, ifFalse: string): string,
 *   getBitcastMethod(type: string, inputType?: string): string,
 *   getFloatPackingMethod(encoding: string): string,
 *   getFloatUnpackingMethod(encoding: string): string,
 *   getVertexIndex(): string,
 *   getInstanceIndex(): string,
 *   getDrawIndex(): string | null,
 *   enableDualSourceBlending(): void,
 *   getFrontFacing(): string,
 *   getFragCoord(): string,
 *   getFragDepth(): string,
 *   getClipDistance(): string,
 *   enableHardwareClipping(planeCount: number): void,
 *   enableDirective(name: string, shaderStage?: ShaderStage): void,
 *   isFlipY(): boolean,
 *   generateTextureDimension(texture: Texture | null, name: string, level: string): string,
 *   generateTextureLoad(texture: Texture | null, name: string, texel: string, level?: string | null, layer?: string | null, offset?: string | null): string,
 * }} Spelling
 */

/**
 * The spellings of a language that only the engine needs.
 *
 * @typedef {object} Dialect
 * @property {string[]} abilities What `isAvailable()` says it has. The first is its own name.
 * @property {(type: string, name: string) => string} constant Starts to declare a value that never changes.
 * @property {(name: string, type: string, parameters: string[][]) => string} signature Each parameter is a type and a name.
 * @property {(type: string) => string | null} zero A short way to a zeroed vector, matrix, array or struct, if there is one.
 * @property {(name: string, type: string) => string} attribute
 * @property {(name: string, stage: ShaderStage) => string} varying
 * @property {(resource: NodeResource) => string} sampler
 * @property {(way: '' | 'Level' | 'Bias' | 'Grad' | 'Compare', name: string, uv: string, extras: string[], layer?: string | null, offset?: string | null) => string} sample
 * @property {(slope: string) => string} upward Turns the language's derivative in y into one toward the top of the picture.
 * @property {() => string} fragCoord
 * @property {() => string} drawCount The renderer's count of the draws of a multi-draw.
 * @property {() => string} entryIndex The object's first row in the table of entries.
 * @property {(index: string) => string} readEntry
 * @property {(entry: string) => string} readTransform
 * @property {() => string} positionOutput
 * @property {(index: number) => string} colorOutput
 */

export {};
