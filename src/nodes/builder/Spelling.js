/** @import { Texture } from '../../textures/Texture.js' */
/** @import { ShaderStage } from '../core/ShaderBuild.js' */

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
 *   _constant(type: string, name: string): string,
 *   _signature(name: string, type: string, parameters: string[][]): string,
 *   _sample(way: '' | 'Level' | 'Bias' | 'Grad' | 'Compare', name: string, uv: string, extras: string[], layer?: string | null, offset?: string | null): string,
 *   _fragCoord(): string,
 *   _drawCount(): string,
 *   _entryIndex(): string,
 *   _readEntry(index: string): string,
 *   _readTransform(entry: string): string,
 *   _positionOutput(): string,
 *   _colorOutput(index: number): string,
 * }} Spelling
 */

export {};
