// What the GLSL front end takes and gives. It works in two phases, both in `translate.js`:
//
//   const program = analyzeProgram(vertexText, fragmentText); // checks, links and reflects
//   const { vertexShader, fragmentShader } = printProgram(program, host); // WGSL, entry `main`
//
// A program can be printed any number of times, for different hosts. Every name that the front end
// prints is `main` or matches /^g(l|\d*)_/, and a host is free to use all others. Only a texture or
// a sampler must not be named a, b, p, q, i0…, at, dx, dy, uv, size, along, layer, level, scale, texel
// or mirror, which are local names in lookups.

/** @typedef {'vertex' | 'fragment'} Stage */

/**
 * What both phases throw. `code` is `SHADER_COMPILE` or `SHADER_LIMIT`, `line` counts the physical
 * lines of that stage's text from 1, and `reason` is one plain sentence.
 *
 * @typedef {Error & { code: string, stage: Stage, line: number, reason: string }} ShaderError
 */

/**
 * A linked pair of stages. Its lists hold only what `main` reaches, in the order of declaration.
 * Every `type` in them is spelled as in GLSL, such as `vec3`, `mat4`, `mat2x3` or `sampler2D`.
 *
 * @typedef {object} Program
 * @property {100 | 300} version
 * @property {Attribute[]} attributes
 * @property {Varying[]} varyings Those that the fragment stage reads.
 * @property {Output[]} outputs
 * @property {Set<string>} builtIns The `gl_` variables that either stage uses. `gl_FragDepthEXT` is
 *   listed as `gl_FragDepth`.
 * @property {boolean} discards Whether the fragment stage has a `discard`.
 * @property {UniformRoot[]} uniforms The numeric uniforms outside blocks.
 * @property {UniformRoot[]} blocks An array of blocks gives one for each element, as `Lights[1]`.
 * @property {Sampler[]} samplers
 * @property {unknown} stages The checked code, which only `printProgram` reads.
 */

/**
 * @typedef {object} Attribute
 * @property {string} name
 * @property {string} type
 * @property {number | null} location From `layout(location = …)`.
 * @property {'f32' | 'i32' | 'u32'} kind
 * @property {number} size The components of one column.
 * @property {number} columns 1, unless it is a matrix.
 */

/**
 * @typedef {object} Varying
 * @property {string} name
 * @property {string} type For an array, the type of an element.
 * @property {number} count The length of an array, and otherwise 1.
 * @property {'smooth' | 'centroid' | 'flat'} interpolation
 */

/**
 * One colour output. An array gives one for each element, as `gl_FragData[1]`. It is always printed
 * with four components, of which the missing ones are 0, 0 and 1.
 *
 * @typedef {object} Output
 * @property {string} name
 * @property {string} type
 * @property {number} location
 * @property {'f32' | 'i32' | 'u32'} kind
 */

/**
 * A uniform or a uniform block, laid out by std140 from the start of a row of 16 bytes. The samplers
 * of a struct take no room.
 *
 * @typedef {object} UniformRoot
 * @property {string} name The uniform's name, or the block's (not that of its instance).
 * @property {boolean} isBlock
 * @property {number} rows
 * @property {Stage[]} stages
 * @property {UniformLeaf[]} leaves All of them, whether they are read or not.
 */

/**
 * A number, vector or matrix in a uniform, or an array of them. A word is 4 bytes. Each column of a
 * matrix and each element of an array starts a row. A `bool` is a word that is 0 or not.
 *
 * @typedef {object} UniformLeaf
 * @property {string} name As `lights[1].color`, or `weights` (with no `[0]`) for an array. In a block
 *   that has an instance name, it starts with the block's name and a dot.
 * @property {(string | number)[]} path The steps from the root to it, as `[1, 'color']`.
 * @property {string} type For an array, the type of an element.
 * @property {'f32' | 'i32' | 'u32' | 'bool'} kind
 * @property {number} size The components of one column.
 * @property {number} columns 1, unless it is a matrix.
 * @property {boolean} isArray
 * @property {number} count The length of an array, and otherwise 1.
 * @property {number} offset In words, from the start of the root.
 * @property {boolean} rowMajor Only in blocks: each row of the matrix starts a row instead.
 */

/**
 * One texture that the program reads.
 *
 * @typedef {object} Sampler
 * @property {string} name As `map`, `maps[1]` or `layer.map`.
 * @property {string} root The uniform's name.
 * @property {(string | number)[]} path The steps from the root to it.
 * @property {string} type
 * @property {'2d' | '2d-array' | '3d' | 'cube'} dimension
 * @property {'f32' | 'i32' | 'u32'} kind
 * @property {boolean} isShadow Then it needs a depth texture and a `sampler_comparison`.
 * @property {Stage[]} stages
 * @property {boolean} sampled By `texture()` and its like, so it needs a sampler. Integer textures
 *   need none, but for cubes, which take one that does not filter.
 * @property {boolean} fetched By `texelFetch()`. If neither is set, only its size is asked for.
 */

/**
 * Decides all binding. Its texts are WGSL. Those of `uniformRow`, `sampler` and `targetHeight` stand
 * in any function, so they may use only module-scope names, such as a `var<private>` that the header
 * declares and the prologue sets. All others stand in the entry point, after the prologue.
 *
 * @typedef {object} Host
 * @property {Record<Stage, string>} header Bindings and helpers. It may start with directives.
 * @property {Partial<Record<Stage, string>>} [parameters] More parameters of the entry point, such as
 *   `@builtin(instance_index) instance: u32`. In the fragment stage, `position` and `front_facing`
 *   are taken: the prologue can read them as `gl_in.position` and `gl_in.front`.
 * @property {Partial<Record<Stage, string>>} [prologue] The first statements of the entry point.
 * @property {HostVarying[]} [varyings]
 * @property {number} [varyingLimit] The device's `maxInterStageShaderVariables`, 16 by default.
 * @property {(root: UniformRoot, index: string, stage: Stage) => string} uniformRow The `vec4<u32>`
 *   at a row of the root. `index` is a `u32` below `root.rows`: a literal such as `3u`, or an
 *   expression in parentheses.
 * @property {(sampler: Sampler, stage: Stage) => SamplerBinding} sampler
 * @property {(attribute: Attribute, column: number) => AttributeBinding} attribute
 * @property {string} [instanceId] A `u32` or `i32`, needed if `builtIns` has `gl_InstanceID`.
 * @property {string} [vertexId] Likewise for `gl_VertexID`.
 * @property {string} [drawId] Likewise for `gl_DrawID`.
 * @property {string} [targetHeight] A number of pixels, needed in the fragment stage if `builtIns`
 *   has `gl_FragCoord`.
 * @property {boolean} [dropsDepth] Leaves `gl_FragDepth` out of the result, for a target without depth.
 * @property {PointQuads} [points] Draws each point as a quad. Without it `gl_PointSize` has no
 *   effect and `gl_PointCoord` is the centre, as is right for points of one pixel.
 */

/**
 * A flat varying of the host's. The fragment stage has it as `let name`, before its prologue.
 *
 * @typedef {object} HostVarying
 * @property {string} name
 * @property {'f32' | 'i32' | 'u32'} type
 * @property {string} value In the vertex stage.
 */

/**
 * @typedef {object} SamplerBinding
 * @property {string} texture A `texture_depth_…` if `sampleType` is `depth`.
 * @property {string} [sampler]
 * @property {'float' | 'unfilterable-float' | 'depth' | 'sint' | 'uint'} sampleType Depth behind a
 *   plain sampler reads as (d, 0, 0, 1), and needs a sampler that does not filter.
 * @property {boolean} flipsRows Whether the texture (each layer or face of it) is stored top row
 *   first. Every lookup, fetch, offset and gradient is then mirrored in y.
 * @property {boolean} [isNearest] With `flipsRows`: it is never filtered. A coordinate on the edge
 *   between two rows then reads the row that it does in GL.
 * @property {boolean} [mirrorsX] Whether a cube is laid out for a world that is mirrored in x.
 * @property {('clamp-to-edge' | 'repeat' | 'mirror-repeat')[]} [wrap] For each axis of an integer
 *   texture, which WGSL cannot sample. It clamps by default.
 */

/**
 * Where one column of an attribute comes from: a buffer at `location`, or else `value`, such as
 * `vec4f(0, 0, 0, 1)` or a read from a storage buffer. It is converted by value to the declared type,
 * and missing components are 0, 0 and 1.
 *
 * @typedef {object} AttributeBinding
 * @property {number} [location]
 * @property {string} [value]
 * @property {'f32' | 'i32' | 'u32'} kind What the buffer or `value` gives.
 * @property {number} size Its components, from 1 to 4.
 */

/**
 * @typedef {object} PointQuads
 * @property {string} corner A `vec2f` whose components are -1 or 1, with y up.
 * @property {string} viewportSize A `vec2f`, in pixels.
 */

export {};
