// Bundlers inline these numbers, as long as this module imports nothing.

// Kinds of object. Those up to SPRITE are drawn.
export const MESH = 0;
export const LINE_SEGMENTS = 1;
export const LINE = 2;
export const POINTS = 3;
export const LINE_LOOP = 4;
export const SPRITE = 5;
export const LIGHT = 6;
export const GROUP = 7;
export const LOD = 8;
export const OTHER = 9;

// The low three bits of a batch's flags hold the kind of its objects.
export const KIND_MASK = 7;
export const RECEIVES_SHADOW = 8;
export const MIRRORED = 16;
export const HAS_CALLBACKS = 32;
/** The object brings data of its own (instances, bones, morphs), so it shares its batch with none. */
export const ALONE = 64;
export const SKINNED = 128;
export const INSTANCED = 256;
