/** Past any of these, a shader is refused with the code `SHADER_LIMIT`. */
export const LIMITS = {
  /** Characters in one stage. */
  source: 4000000,
  /** Characters in a name or a number, as in WebGL2. */
  token: 1024,
  /** `#if` in `#if`. */
  conditions: 256,
  /** Macros that expand to macros, or stand in their arguments. */
  macroDepth: 256,
  /** Tokens that all the macros of a stage take and give. */
  macroTokens: 2000000,
  /** Brackets, calls and prefix operators in each other. */
  brackets: 128,
  /** Operations of which each needs the last, as in `a + b + c`. */
  expressionDepth: 512,
  /** Blocks, branches and loops in each other. */
  blocks: 64,
  /** The same in the printed text, where `?:` and `&&` may be branches. WGSL takes 127. */
  printedDepth: 120,
  /** Characters of WGSL for one stage. */
  printed: 16000000,
  /** Functions that call each other. */
  callDepth: 256,
  /** Of one function. WGSL takes 255, and sampler indices need some. */
  parameters: 128,
  /** Of one switch. */
  cases: 16000,
  arrayLength: 16384,
  /** Numbers in one value. */
  components: 65536,
  /** Of one struct or block. */
  fields: 1023,
  /** Structs in structs, as in WebGL2. */
  structDepth: 4,
  /** Numbers, vectors, matrices and arrays of them in all uniforms. */
  uniformLeaves: 16384,
  /** Samplers in one uniform. */
  samplers: 64,
  /** Samplers that a program reads. */
  textures: 256,
  /** Numbers in all varyings that are read. */
  varyingComponents: 128,
  attributes: 32,
  outputs: 8,
  /** Further copies of functions, each for another set of samplers. */
  specializations: 512,
  /** Tokens in all of those copies. */
  specializedTokens: 1000000,
  /** Numbers that comparisons of constant arrays and structs visit. */
  comparedConstants: 4000000,
};
