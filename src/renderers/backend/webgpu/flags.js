// WebGPU's flag values, which Node does not have as globals.

export const BUFFER_MAP_READ = 1;
export const BUFFER_COPY_SRC = 4;
export const BUFFER_COPY_DST = 8;
export const BUFFER_INDEX = 16;
export const BUFFER_VERTEX = 32;
export const BUFFER_UNIFORM = 64;
export const BUFFER_STORAGE = 128;
export const BUFFER_INDIRECT = 256;

export const TEXTURE_COPY_SRC = 1;
export const TEXTURE_COPY_DST = 2;
export const TEXTURE_SAMPLED = 4;
export const TEXTURE_STORAGE = 8;
export const TEXTURE_ATTACHMENT = 16;

export const STAGE_VERTEX = 1;
export const STAGE_FRAGMENT = 2;
export const STAGE_COMPUTE = 4;
