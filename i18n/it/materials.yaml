# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  AnyNode:
    en: A node of any shader type.
    it: ""
    enUpdated: 2026-12-21

  LineBasicMaterial:
    en: A solid line that ignores lights.
    it: ""
    enUpdated: 2026-12-21

  LineBasicMaterial#color:
    en: The base color.
    it: ""
    enUpdated: 2026-12-21

  LineBasicMaterial#isLineBasicMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  LineBasicMaterial#linecap:
    en: The shape of line ends, for vector renderers only.
    it: ""
    enUpdated: 2026-12-21

  LineBasicMaterial#linejoin:
    en: The shape of line corners, for vector renderers only.
    it: ""
    enUpdated: 2026-12-21

  LineBasicMaterial#linewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    it: ""
    enUpdated: 2026-12-21

  LineBasicMaterial#map:
    en: Multiplies the base color and the opacity.
    it: ""
    enUpdated: 2026-12-21

  LineBasicMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  LineBasicNodeMaterial:
    en: "{@link LineBasicMaterial} under its node material name."
    it: ""
    enUpdated: 2026-12-21

  LineBasicNodeMaterial#isLineBasicNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  LineBasicNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  LineDashedMaterial:
    en: A dashed line. Call {@link Line#computeLineDistances} first.
    it: ""
    enUpdated: 2026-12-21

  LineDashedMaterial#dashOffset:
    en: Slides the pattern along the line.
    it: ""
    enUpdated: 2026-12-21

  LineDashedMaterial#dashScaleNode:
    en: Replaces `scale`.
    it: ""
    enUpdated: 2026-12-21

  LineDashedMaterial#dashSize:
    en: The length of a dash.
    it: ""
    enUpdated: 2026-12-21

  LineDashedMaterial#dashSizeNode:
    en: Replaces `dashSize`.
    it: ""
    enUpdated: 2026-12-21

  LineDashedMaterial#gapSize:
    en: The length of a gap.
    it: ""
    enUpdated: 2026-12-21

  LineDashedMaterial#gapSizeNode:
    en: Replaces `gapSize`.
    it: ""
    enUpdated: 2026-12-21

  LineDashedMaterial#isLineDashedMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  LineDashedMaterial#offsetNode:
    en: Replaces `dashOffset`.
    it: ""
    enUpdated: 2026-12-21

  LineDashedMaterial#scale:
    en: "Multiplies distances along the line: higher values give shorter dashes."
    it: ""
    enUpdated: 2026-12-21

  LineDashedMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  LineDashedNodeMaterial:
    en: "{@link LineDashedMaterial} under its node material name."
    it: ""
    enUpdated: 2026-12-21

  LineDashedNodeMaterial#isLineDashedNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  LineDashedNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  LitMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    it: ""
    enUpdated: 2026-12-21

  LitMaterial#aoMap:
    en: Its red channel dims indirect light.
    it: ""
    enUpdated: 2026-12-21

  LitMaterial#aoMapIntensity:
    en: The strength of `aoMap`, from 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  LitMaterial#color:
    en: The base color.
    it: ""
    enUpdated: 2026-12-21

  LitMaterial#emissive:
    en: Light that the surface gives off. It does not light other objects.
    it: ""
    enUpdated: 2026-12-21

  LitMaterial#emissiveIntensity:
    en: Multiplies `emissive`.
    it: ""
    enUpdated: 2026-12-21

  LitMaterial#emissiveMap:
    en: Multiplies `emissive`, which must not be left black.
    it: ""
    enUpdated: 2026-12-21

  LitMaterial#lightMap:
    en: Baked light, added to the indirect light.
    it: ""
    enUpdated: 2026-12-21

  LitMaterial#lightMapIntensity:
    en: Multiplies `lightMap`.
    it: ""
    enUpdated: 2026-12-21

  LitMaterial#map:
    en: Multiplies the base color and the opacity.
    it: ""
    enUpdated: 2026-12-21

  LitMaterial#wireframeLinecap:
    en: The shape of line ends, for vector renderers only.
    it: ""
    enUpdated: 2026-12-21

  LitMaterial#wireframeLinejoin:
    en: The shape of line corners, for vector renderers only.
    it: ""
    enUpdated: 2026-12-21

  Material:
    en: "The base of all materials: how what is drawn is tested and blended into the picture. Changes to a material show in the next frame."
    it: ""
    enUpdated: 2026-12-21

  Material#allowOverride:
    en: Lets the scene's `overrideMaterial` replace this one.
    it: ""
    enUpdated: 2026-12-21

  Material#alphaHash:
    en: Imitates transparency by dropping pixels at random, which needs no sorting.
    it: ""
    enUpdated: 2026-12-21

  Material#alphaTest:
    en: Pixels whose alpha is below this are dropped. 0 turns the test off.
    it: ""
    enUpdated: 2026-12-21

  Material#alphaToCoverage:
    en: Turns alpha into sample coverage, which smooths cut-out edges under antialiasing.
    it: ""
    enUpdated: 2026-12-21

  Material#blendAlpha:
    en: The alpha of the constant blend factors.
    it: ""
    enUpdated: 2026-12-21

  Material#blendColor:
    en: The color of the constant blend factors.
    it: ""
    enUpdated: 2026-12-21

  Material#blendDst:
    en: The old color's factor under `CustomBlending`.
    it: ""
    enUpdated: 2026-12-21

  Material#blendDstAlpha:
    en: Replaces `blendDst` for alpha.
    it: ""
    enUpdated: 2026-12-21

  Material#blendEquation:
    en: How the two colors combine under `CustomBlending`.
    it: ""
    enUpdated: 2026-12-21

  Material#blendEquationAlpha:
    en: Replaces `blendEquation` for alpha.
    it: ""
    enUpdated: 2026-12-21

  Material#blending:
    en: How the color combines with what is behind it. `NormalBlending` needs `transparent`.
    it: ""
    enUpdated: 2026-12-21

  Material#blendSrc:
    en: The new color's factor under `CustomBlending`.
    it: ""
    enUpdated: 2026-12-21

  Material#blendSrcAlpha:
    en: Replaces `blendSrc` for alpha.
    it: ""
    enUpdated: 2026-12-21

  Material#clipIntersection:
    en: Cuts away only what lies behind all of `clippingPlanes`.
    it: ""
    enUpdated: 2026-12-21

  Material#clippingPlanes:
    en: World-space planes that cut away what lies behind them. Needs the renderer's `localClippingEnabled`.
    it: ""
    enUpdated: 2026-12-21

  Material#clipShadows:
    en: Applies `clippingPlanes` to cast shadows too.
    it: ""
    enUpdated: 2026-12-21

  Material#clone:
    en: Makes a material of the same class and values, sharing textures and nodes.
    it: ""
    enUpdated: 2026-12-21

  Material#colorWrite:
    en: Turn off to draw only depth and stencil.
    it: ""
    enUpdated: 2026-12-21

  Material#copy:
    en: Copies all properties that both materials have, sharing textures and nodes.
    it: ""
    enUpdated: 2026-12-21

  Material#depthFunc:
    en: The comparison that a pixel's depth must pass.
    it: ""
    enUpdated: 2026-12-21

  Material#depthTest:
    en: Hides pixels that fail `depthFunc`.
    it: ""
    enUpdated: 2026-12-21

  Material#depthWrite:
    en: Records the depth of drawn pixels.
    it: ""
    enUpdated: 2026-12-21

  Material#dispose:
    en: Frees the material's shaders, but not its textures. It can still be drawn afterward.
    it: ""
    enUpdated: 2026-12-21

  Material#dithering:
    en: Adds faint noise that hides color banding.
    it: ""
    enUpdated: 2026-12-21

  Material#forceSinglePass:
    en: Draws a transparent double-sided object once, instead of back faces and then front faces.
    it: ""
    enUpdated: 2026-12-21

  Material#fromJSON:
    en: Reads the values that {@link Material#toJSON} wrote. Throws if a texture is missing.
    it: ""
    enUpdated: 2026-12-21

  Material#fromJSON/textures:
    en: By uuid.
    it: Per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbfb4439

  Material#id:
    en: An integer that is unique in the page or worker.
    it: Un intero univoco nella pagina o nel worker.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r2cda1cb

  Material#isMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  Material#name:
    en: A label for your own use, also shown in shader errors.
    it: ""
    enUpdated: 2026-12-21

  Material#needsUpdate:
    en: Set it to true to increase `version`. Only a `ShaderMaterial` whose source changed needs it.
    it: ""
    enUpdated: 2026-12-21

  Material#onBeforeCompile:
    en: "Not offered: setting it throws. Use node slots such as {@link NodeMaterial#colorNode}."
    it: ""
    enUpdated: 2026-12-21

  Material#onBeforeRender:
    en: Called just before each object is drawn with this material.
    it: ""
    enUpdated: 2026-12-21

  Material#opacity:
    en: From 0 to 1. It shows only with `transparent`, an alpha test, `alphaHash` or `alphaToCoverage`.
    it: ""
    enUpdated: 2026-12-21

  Material#polygonOffset:
    en: Shifts the depth of triangles, so that coplanar ones do not flicker.
    it: ""
    enUpdated: 2026-12-21

  Material#polygonOffsetFactor:
    en: The part of the depth shift that grows with a triangle's slope.
    it: ""
    enUpdated: 2026-12-21

  Material#polygonOffsetUnits:
    en: The constant part of the depth shift, in steps of the depth buffer.
    it: ""
    enUpdated: 2026-12-21

  Material#precision:
    en: The minimum float precision needed. Shaders always run at `highp`.
    it: ""
    enUpdated: 2026-12-21

  Material#premultipliedAlpha:
    en: Multiplies the color by alpha in the shader, and blends to match.
    it: ""
    enUpdated: 2026-12-21

  Material#setValues:
    en: Sets several properties. Colors and vectors are copied; an unknown name gives a warning.
    it: ""
    enUpdated: 2026-12-21

  Material#shadowSide:
    en: Which faces cast shadows. With `null`, a one-sided material casts with its other side.
    it: ""
    enUpdated: 2026-12-21

  Material#side:
    en: Which faces of a triangle are drawn.
    it: ""
    enUpdated: 2026-12-21

  Material#stencilFail:
    en: What happens where the stencil test fails.
    it: ""
    enUpdated: 2026-12-21

  Material#stencilFunc:
    en: How `stencilRef` is compared with the stencil buffer.
    it: ""
    enUpdated: 2026-12-21

  Material#stencilFuncMask:
    en: The stencil bits that are compared.
    it: ""
    enUpdated: 2026-12-21

  Material#stencilRef:
    en: The value that stencil operations compare with and write.
    it: ""
    enUpdated: 2026-12-21

  Material#stencilWrite:
    en: Turns on stencil testing and writing.
    it: ""
    enUpdated: 2026-12-21

  Material#stencilWriteMask:
    en: The stencil bits that may change.
    it: ""
    enUpdated: 2026-12-21

  Material#stencilZFail:
    en: What happens where the stencil test passes and the depth test fails.
    it: ""
    enUpdated: 2026-12-21

  Material#stencilZPass:
    en: What happens where both the stencil and depth tests pass.
    it: ""
    enUpdated: 2026-12-21

  Material#toJSON:
    en: Describes the material in the JSON scene format.
    it: ""
    enUpdated: 2026-12-21

  Material#toJSON/meta:
    en: Collects shared textures. Without it, the result holds them.
    it: ""
    enUpdated: 2026-12-21

  Material#toneMapped:
    en: Applies tone mapping under `WebGLRenderer`. `WebGPURenderer` always maps the whole picture.
    it: ""
    enUpdated: 2026-12-21

  Material#transparent:
    en: Blends the object in after opaque ones, from far to near.
    it: ""
    enUpdated: 2026-12-21

  Material#type:
    en: The class name written to JSON.
    it: ""
    enUpdated: 2026-12-21

  Material#userData:
    en: Your own data, copied and saved as JSON.
    it: ""
    enUpdated: 2026-12-21

  Material#uuid:
    en: Identifies the material in JSON.
    it: ""
    enUpdated: 2026-12-21

  Material#version:
    en: Increases each time `needsUpdate` is set.
    it: Aumenta ogni volta che si imposta `needsUpdate`.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r5f49402

  Material#vertexColors:
    en: Multiplies the color by the geometry's `color` attribute.
    it: ""
    enUpdated: 2026-12-21

  Material#visible:
    en: Turn off to skip everything drawn with this material.
    it: ""
    enUpdated: 2026-12-21

  MaterialJSON:
    en: "A material in the JSON scene format: its properties by name, with textures and nodes as uuids."
    it: ""
    enUpdated: 2026-12-21

  MaterialMeta:
    en: The JSON of the textures, images and nodes that materials share, by uuid.
    it: ""
    enUpdated: 2026-12-21

  MaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial:
    en: A surface that ignores lights.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial#aoMap:
    en: Its red channel dims indirect light.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial#aoMapIntensity:
    en: The strength of `aoMap`, from 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial#color:
    en: The base color.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial#combine:
    en: How `envMap` joins the surface color.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial#envMap:
    en: The surroundings to reflect, as a cube or equirectangular texture.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial#envMapRotation:
    en: Turns `envMap`.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial#isMeshBasicMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshBasicMaterial#lightMap:
    en: Baked light, added to the indirect light.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial#lightMapIntensity:
    en: Multiplies `lightMap`.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial#map:
    en: Multiplies the base color and the opacity.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial#reflectivity:
    en: How much `envMap` shows, from 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial#refractionRatio:
    en: The outer index of refraction over the inner, for an `envMap` with a refraction mapping.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial#specularMap:
    en: Its red channel multiplies highlights and reflections.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial#wireframe:
    en: Draws the edges of triangles instead of filling them.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial#wireframeLinecap:
    en: The shape of line ends, for vector renderers only.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial#wireframeLinejoin:
    en: The shape of line corners, for vector renderers only.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicMaterial#wireframeLinewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  MeshBasicNodeMaterial:
    en: "{@link MeshBasicMaterial} under its node material name."
    it: ""
    enUpdated: 2026-12-21

  MeshBasicNodeMaterial#isMeshBasicNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshBasicNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial:
    en: "Shows depth: white at the near plane, black at the far one."
    it: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    it: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#depthPacking:
    en: How depth is spread over the color channels.
    it: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#displacementBias:
    en: Added to every displacement, in local units.
    it: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#displacementMap:
    en: Its red channel moves vertices along their normals.
    it: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#displacementScale:
    en: How far white in `displacementMap` moves a vertex, in local units.
    it: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#isMeshDepthMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshDepthMaterial#map:
    en: Multiplies the base color and the opacity.
    it: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#wireframe:
    en: Draws the edges of triangles instead of filling them.
    it: ""
    enUpdated: 2026-12-21

  MeshDepthMaterial#wireframeLinewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    it: ""
    enUpdated: 2026-12-21

  MeshDepthMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial:
    en: Cuts out or displaces an object's point-light shadows, as its `customDistanceMaterial`.
    it: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    it: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial#displacementBias:
    en: Added to every displacement, in local units.
    it: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial#displacementMap:
    en: Its red channel moves vertices along their normals.
    it: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial#displacementScale:
    en: How far white in `displacementMap` moves a vertex, in local units.
    it: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterial#isMeshDistanceMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshDistanceMaterial#map:
    en: Multiplies the base color and the opacity.
    it: ""
    enUpdated: 2026-12-21

  MeshDistanceMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  MeshLambertMaterial:
    en: A matte surface without highlights, cheap to draw.
    it: ""
    enUpdated: 2026-12-21

  MeshLambertMaterial#isMeshLambertMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshLambertMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  MeshLambertNodeMaterial:
    en: "{@link MeshLambertMaterial} under its node material name."
    it: ""
    enUpdated: 2026-12-21

  MeshLambertNodeMaterial#isMeshLambertNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshLambertNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  MeshMatcapMaterial:
    en: A surface that takes its shading from a picture of a lit sphere, and ignores lights.
    it: ""
    enUpdated: 2026-12-21

  MeshMatcapMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    it: ""
    enUpdated: 2026-12-21

  MeshMatcapMaterial#color:
    en: The base color.
    it: ""
    enUpdated: 2026-12-21

  MeshMatcapMaterial#isMeshMatcapMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshMatcapMaterial#map:
    en: Multiplies the base color and the opacity.
    it: ""
    enUpdated: 2026-12-21

  MeshMatcapMaterial#matcap:
    en: The picture of the sphere.
    it: ""
    enUpdated: 2026-12-21

  MeshMatcapMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  MeshMatcapNodeMaterial:
    en: "{@link MeshMatcapMaterial} under its node material name."
    it: ""
    enUpdated: 2026-12-21

  MeshMatcapNodeMaterial#isMeshMatcapNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshMatcapNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  MeshNormalMaterial:
    en: Shows view-space normals as colors.
    it: ""
    enUpdated: 2026-12-21

  MeshNormalMaterial#isMeshNormalMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshNormalMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  MeshNormalNodeMaterial:
    en: "{@link MeshNormalMaterial} under its node material name."
    it: ""
    enUpdated: 2026-12-21

  MeshNormalNodeMaterial#isMeshNormalNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshNormalNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  MeshPhongMaterial:
    en: A shiny surface with Blinn-Phong highlights.
    it: ""
    enUpdated: 2026-12-21

  MeshPhongMaterial#isMeshPhongMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshPhongMaterial#shininess:
    en: Higher values make highlights smaller and sharper.
    it: ""
    enUpdated: 2026-12-21

  MeshPhongMaterial#shininessNode:
    en: Replaces `shininess`.
    it: ""
    enUpdated: 2026-12-21

  MeshPhongMaterial#specular:
    en: The color of highlights.
    it: ""
    enUpdated: 2026-12-21

  MeshPhongMaterial#specularNode:
    en: Replaces `specular`.
    it: ""
    enUpdated: 2026-12-21

  MeshPhongMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  MeshPhongNodeMaterial:
    en: "{@link MeshPhongMaterial} under its node material name."
    it: ""
    enUpdated: 2026-12-21

  MeshPhongNodeMaterial#isMeshPhongNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshPhongNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial:
    en: The standard material with further layers, for glass, clear coats, cloth and brushed metal. A layer costs nothing while its strength is 0.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#anisotropy:
    en: Stretches highlights along the tangent, as on brushed metal. From 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#anisotropyMap:
    en: Red and green give the direction of `anisotropy`; blue multiplies its strength.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#anisotropyNode:
    en: Replaces `anisotropy` with a tangent-space `vec2` whose length is the strength.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#anisotropyRotation:
    en: Turns the direction of `anisotropy` from the tangent, in radians counterclockwise.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#attenuationColor:
    en: The tint that the volume gives to light passing through.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#attenuationColorNode:
    en: Replaces `attenuationColor`.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#attenuationDistance:
    en: How far white light travels in the volume before it becomes `attenuationColor`, in world units.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#attenuationDistanceNode:
    en: Replaces `attenuationDistance`.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#clearcoat:
    en: The strength of a clear coat over the surface, from 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#clearcoatMap:
    en: Its red channel multiplies `clearcoat`.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#clearcoatNode:
    en: Replaces `clearcoat` and its map.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#clearcoatNormalMap:
    en: A tangent-space normal map for the clear coat alone.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#clearcoatNormalNode:
    en: Replaces the normal of the clear coat, in view space.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#clearcoatNormalScale:
    en: Multiplies the x and y of `clearcoatNormalMap`.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#clearcoatRoughness:
    en: The roughness of the clear coat, from 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#clearcoatRoughnessMap:
    en: Its green channel multiplies `clearcoatRoughness`.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#clearcoatRoughnessNode:
    en: Replaces `clearcoatRoughness` and its map.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#diffuseRoughness:
    en: Flattens diffuse shading, as on clay or dust. From 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#diffuseRoughnessMap:
    en: Its red channel multiplies `diffuseRoughness`.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#diffuseRoughnessNode:
    en: Replaces `diffuseRoughness` and its map.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#dispersion:
    en: "Splits transmitted light into colors: 20 divided by the Abbe number."
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#dispersionNode:
    en: Replaces `dispersion`.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#ior:
    en: The index of refraction of the non-metallic part.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#iorNode:
    en: Replaces `ior`.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#iridescence:
    en: The strength of thin-film colors, as on a soap bubble. From 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#iridescenceIOR:
    en: The index of refraction of the thin film.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#iridescenceIORNode:
    en: Replaces `iridescenceIOR`.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#iridescenceMap:
    en: Its red channel multiplies `iridescence`.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#iridescenceNode:
    en: Replaces `iridescence` and its map.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#iridescenceThicknessMap:
    en: Its green channel picks the film's thickness between the minimum and the maximum.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#iridescenceThicknessMaximum:
    en: The film's thickness where its map is white or absent, in nanometers.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#iridescenceThicknessMinimum:
    en: The film's thickness where its map is black, in nanometers.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#iridescenceThicknessNode:
    en: Replaces the film's thickness, in nanometers.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#iridescenceThicknessRange:
    en: The film's minimum and maximum thickness as a pair.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#isMeshPhysicalMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshPhysicalMaterial#reflectivity:
    en: "Another way to read and set `ior`: 0.5 is an index of 1.5."
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#retroreflectivity:
    en: The fraction of highlights sent back toward the light, as on a road sign. From 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#retroreflectivityNode:
    en: Replaces `retroreflectivity`.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#sheen:
    en: The strength of a soft rim of light, as on velvet. From 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#sheenColor:
    en: The color of `sheen`, which does not show while this is black.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#sheenColorMap:
    en: Multiplies `sheenColor`.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#sheenNode:
    en: Replaces the product of `sheen`, `sheenColor` and its map.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#sheenRoughness:
    en: How widely `sheen` spreads, from 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#sheenRoughnessMap:
    en: Its alpha channel multiplies `sheenRoughness`.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#sheenRoughnessNode:
    en: Replaces `sheenRoughness` and its map.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#specularColor:
    en: Tints the head-on reflection of the non-metallic part.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#specularColorMap:
    en: Multiplies `specularColor`.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#specularColorNode:
    en: Replaces `specularColor` and its map.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#specularIntensity:
    en: Multiplies the reflection of the non-metallic part.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#specularIntensityMap:
    en: Its alpha channel multiplies `specularIntensity`.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#specularIntensityNode:
    en: Replaces `specularIntensity` and its map.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#thickness:
    en: The depth of the volume under the surface, in local units. 0 is a thin wall, which does not refract.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#thicknessMap:
    en: Its green channel multiplies `thickness`.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#thicknessNode:
    en: Replaces `thickness` and its map.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#transmission:
    en: The fraction of light that passes through, as in glass. Only opaque objects show behind it.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#transmissionMap:
    en: Its red channel multiplies `transmission`.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterial#transmissionNode:
    en: Replaces `transmission` and its map.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalNodeMaterial:
    en: "{@link MeshPhysicalMaterial} under its node material name."
    it: ""
    enUpdated: 2026-12-21

  MeshPhysicalNodeMaterial#isMeshPhysicalNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshPhysicalNodeMaterial#isMeshStandardNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshPhysicalNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  MeshStandardMaterial:
    en: A physically based surface, in glTF's metallic-roughness model. It looks best with an environment.
    it: ""
    enUpdated: 2026-12-21

  MeshStandardMaterial#envMap:
    en: Lights the surface in place of the scene's `environment`.
    it: ""
    enUpdated: 2026-12-21

  MeshStandardMaterial#envMapIntensity:
    en: Multiplies `envMap`.
    it: ""
    enUpdated: 2026-12-21

  MeshStandardMaterial#envMapRotation:
    en: Turns `envMap`.
    it: ""
    enUpdated: 2026-12-21

  MeshStandardMaterial#isMeshStandardMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshStandardMaterial#metalness:
    en: 1 for bare metal, 0 for everything else.
    it: ""
    enUpdated: 2026-12-21

  MeshStandardMaterial#metalnessMap:
    en: Its blue channel multiplies `metalness`.
    it: ""
    enUpdated: 2026-12-21

  MeshStandardMaterial#metalnessNode:
    en: Replaces `metalness` and its map.
    it: ""
    enUpdated: 2026-12-21

  MeshStandardMaterial#roughness:
    en: From 0, a mirror, to 1, fully matte.
    it: ""
    enUpdated: 2026-12-21

  MeshStandardMaterial#roughnessMap:
    en: Its green channel multiplies `roughness`.
    it: ""
    enUpdated: 2026-12-21

  MeshStandardMaterial#roughnessNode:
    en: Replaces `roughness` and its map.
    it: ""
    enUpdated: 2026-12-21

  MeshStandardMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  MeshStandardNodeMaterial:
    en: "{@link MeshStandardMaterial} under its node material name."
    it: ""
    enUpdated: 2026-12-21

  MeshStandardNodeMaterial#isMeshStandardNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshStandardNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  MeshToonMaterial:
    en: A surface lit in flat bands, like a cartoon.
    it: ""
    enUpdated: 2026-12-21

  MeshToonMaterial#gradientMap:
    en: Its red channel gives the brightness, from facing away from a light (left) to facing it (right).
    it: ""
    enUpdated: 2026-12-21

  MeshToonMaterial#isMeshToonMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshToonMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  MeshToonNodeMaterial:
    en: "{@link MeshToonMaterial} under its node material name."
    it: ""
    enUpdated: 2026-12-21

  MeshToonNodeMaterial#isMeshToonNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  MeshToonNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterial:
    en: A material shaded by node graphs. Every built-in material extends it, so all of them have these slots.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterial#alphaTestNode:
    en: Replaces `alphaTest`.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterial#aoNode:
    en: "Replaces the ambient occlusion: 0 blocks all indirect light."
    it: ""
    enUpdated: 2026-12-21

  NodeMaterial#colorNode:
    en: Replaces `color` and `map`. A fourth component multiplies the opacity.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterial#depthNode:
    en: Replaces the pixel's depth, from 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterial#emissiveNode:
    en: Replaces the emitted light.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterial#envNode:
    en: Replaces `envMap`.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterial#fog:
    en: Lets the scene's fog tint the material.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterial#fragmentNode:
    en: Replaces all shading with this color.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterial#isNodeMaterial:
    en: False on the classes without `Node` in their name, as in three.js.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterial#lights:
    en: Turn off to show a lit material's plain color.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterial#maskNode:
    en: Pixels where this is false are dropped, from shadows too.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterial#normalNode:
    en: "Replaces the shading normal: a unit vector in view space."
    it: ""
    enUpdated: 2026-12-21

  NodeMaterial#opacityNode:
    en: Replaces `opacity` and `alphaMap`.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterial#outputNode:
    en: Replaces the final color, which it can read as `output`.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterial#positionNode:
    en: Replaces the local position, after morphing, skinning and instancing.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterial#vertexNode:
    en: Replaces the clip-space position.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  outputStruct:
    en: Writes several textures of a render target at once, as a material's `fragmentNode` or `outputNode`.
    it: ""
    enUpdated: 2026-12-21

  outputStruct/members:
    en: One color for each texture.
    it: ""
    enUpdated: 2026-12-21

  OutputStructNode:
    en: One color for each texture of a render target.
    it: ""
    enUpdated: 2026-12-21

  OutputStructNode#isOutputStructNode:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  OutputStructNode#members:
    en: The colors, in the order of the textures.
    it: ""
    enUpdated: 2026-12-21

  ParametersOf:
    en: The properties of a material class that its constructor takes. Colors may be given in any form.
    it: ""
    enUpdated: 2026-12-21

  PointsMaterial:
    en: Draws each vertex of a {@link Points} as a square that faces the camera.
    it: ""
    enUpdated: 2026-12-21

  PointsMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    it: ""
    enUpdated: 2026-12-21

  PointsMaterial#color:
    en: The base color.
    it: ""
    enUpdated: 2026-12-21

  PointsMaterial#isPointsMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  PointsMaterial#map:
    en: Multiplies the base color and the opacity.
    it: ""
    enUpdated: 2026-12-21

  PointsMaterial#size:
    en: The side of a square in CSS pixels; with `sizeAttenuation`, in world units at a 90° field of view.
    it: ""
    enUpdated: 2026-12-21

  PointsMaterial#sizeAttenuation:
    en: Makes it shrink with distance under a perspective camera.
    it: ""
    enUpdated: 2026-12-21

  PointsMaterial#sizeNode:
    en: Replaces `size`.
    it: ""
    enUpdated: 2026-12-21

  PointsMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  PointsNodeMaterial:
    en: "{@link PointsMaterial} under its node material name. On `Points` it draws single pixels until `size` or `sizeNode` is changed."
    it: ""
    enUpdated: 2026-12-21

  PointsNodeMaterial#isPointsNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  PointsNodeMaterial#rotationNode:
    en: Turns each point, in radians.
    it: ""
    enUpdated: 2026-12-21

  PointsNodeMaterial#scaleNode:
    en: Multiplies each point's width and height.
    it: ""
    enUpdated: 2026-12-21

  PointsNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  RawShaderMaterial:
    en: A {@link ShaderMaterial} that declares nothing for you but `defines`. The usual matrices and attributes are still set if you declare them.
    it: ""
    enUpdated: 2026-12-21

  RawShaderMaterial#isRawShaderMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  ReflectiveMaterial#combine:
    en: How `envMap` joins the surface color.
    it: ""
    enUpdated: 2026-12-21

  ReflectiveMaterial#envMap:
    en: The surroundings to reflect, as a cube or equirectangular texture.
    it: ""
    enUpdated: 2026-12-21

  ReflectiveMaterial#envMapIntensity:
    en: Multiplies the light from a prefiltered `envMap` under `WebGLRenderer`, not a mirror image.
    it: ""
    enUpdated: 2026-12-21

  ReflectiveMaterial#envMapRotation:
    en: Turns `envMap`.
    it: ""
    enUpdated: 2026-12-21

  ReflectiveMaterial#reflectivity:
    en: How much `envMap` shows, from 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  ReflectiveMaterial#refractionRatio:
    en: The outer index of refraction over the inner, for an `envMap` with a refraction mapping.
    it: ""
    enUpdated: 2026-12-21

  ReflectiveMaterial#specularMap:
    en: Its red channel multiplies highlights and reflections.
    it: ""
    enUpdated: 2026-12-21

  ShaderMaterial:
    en: Draws with your own GLSL, on WebGL2 only. The usual matrices and attributes are declared for you. `#include` is not offered.
    it: ""
    enUpdated: 2026-12-21

  ShaderMaterial#clipping:
    en: Defines `NUM_CLIPPING_PLANES`, and sets the `vec4` array `clippingPlanes`, in view space.
    it: ""
    enUpdated: 2026-12-21

  ShaderMaterial#defaultAttributeValues:
    en: What an attribute reads when the geometry lacks it.
    it: ""
    enUpdated: 2026-12-21

  ShaderMaterial#defines:
    en: Macros for both shaders. One whose value is `false` is left undefined.
    it: ""
    enUpdated: 2026-12-21

  ShaderMaterial#extensions:
    en: Which WebGL extensions the vertex shader needs.
    it: ""
    enUpdated: 2026-12-21

  ShaderMaterial#fog:
    en: Defines `USE_FOG` in a scene with fog, and sets `fogColor`, `fogNear`, `fogFar` and `fogDensity`.
    it: ""
    enUpdated: 2026-12-21

  ShaderMaterial#fragmentShader:
    en: GLSL that sets the color. `linearToOutputTexel()` converts one to the output color space.
    it: ""
    enUpdated: 2026-12-21

  ShaderMaterial#glslVersion:
    en: With `GLSL3` you declare the fragment outputs yourself.
    it: ""
    enUpdated: 2026-12-21

  ShaderMaterial#index0AttributeName:
    en: The attribute to put at location 0.
    it: ""
    enUpdated: 2026-12-21

  ShaderMaterial#isShaderMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  ShaderMaterial#lights:
    en: "Not offered: drawing with it throws. Use a node material."
    it: ""
    enUpdated: 2026-12-21

  ShaderMaterial#linewidth:
    en: Saved with the material, but lines are always one pixel wide.
    it: ""
    enUpdated: 2026-12-21

  ShaderMaterial#uniforms:
    en: Read at every draw. A struct is a plain object, and an array is an array.
    it: ""
    enUpdated: 2026-12-21

  ShaderMaterial#uniformsGroups:
    en: "Not offered: drawing with any throws. Use `uniforms`."
    it: ""
    enUpdated: 2026-12-21

  ShaderMaterial#uniformsNeedUpdate:
    en: Never needed, since uniforms are compared at every draw.
    it: ""
    enUpdated: 2026-12-21

  ShaderMaterial#vertexShader:
    en: GLSL that sets `gl_Position`.
    it: ""
    enUpdated: 2026-12-21

  ShaderMaterial#wireframe:
    en: Draws the edges of triangles as lines.
    it: ""
    enUpdated: 2026-12-21

  ShaderMaterial#wireframeLinewidth:
    en: Saved with the material, but lines are always one pixel wide.
    it: ""
    enUpdated: 2026-12-21

  ShaderMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  ShaderUniforms:
    en: The values of a {@link ShaderMaterial}'s uniforms, by their names in GLSL.
    it: ""
    enUpdated: 2026-12-21

  ShadowMaterial:
    en: A surface that is invisible except for the shadows it receives.
    it: ""
    enUpdated: 2026-12-21

  ShadowMaterial#color:
    en: The color of the shadows.
    it: ""
    enUpdated: 2026-12-21

  ShadowMaterial#isShadowMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  ShadowMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  ShadowNodeMaterial:
    en: "{@link ShadowMaterial} under its node material name."
    it: ""
    enUpdated: 2026-12-21

  ShadowNodeMaterial#isShadowNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  ShadowNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  SpriteMaterial:
    en: The picture on a {@link Sprite}. It is transparent by default.
    it: ""
    enUpdated: 2026-12-21

  SpriteMaterial#alphaMap:
    en: Its green channel multiplies the opacity.
    it: ""
    enUpdated: 2026-12-21

  SpriteMaterial#color:
    en: The base color.
    it: ""
    enUpdated: 2026-12-21

  SpriteMaterial#isSpriteMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  SpriteMaterial#map:
    en: Multiplies the base color and the opacity.
    it: ""
    enUpdated: 2026-12-21

  SpriteMaterial#rotation:
    en: Turns the picture, in radians counterclockwise.
    it: ""
    enUpdated: 2026-12-21

  SpriteMaterial#rotationNode:
    en: Replaces `rotation`.
    it: ""
    enUpdated: 2026-12-21

  SpriteMaterial#scaleNode:
    en: Multiplies the sprite's width and height.
    it: ""
    enUpdated: 2026-12-21

  SpriteMaterial#sizeAttenuation:
    en: Makes it shrink with distance under a perspective camera.
    it: ""
    enUpdated: 2026-12-21

  SpriteMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  SpriteNodeMaterial:
    en: "{@link SpriteMaterial} under its node material name."
    it: ""
    enUpdated: 2026-12-21

  SpriteNodeMaterial#isSpriteNodeMaterial:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  SpriteNodeMaterialParameters:
    en: The properties that the constructor of this material takes.
    it: ""
    enUpdated: 2026-12-21

  SurfaceMaterial#bumpMap:
    en: Its red channel is a height that tilts the normal. `normalMap` takes precedence.
    it: ""
    enUpdated: 2026-12-21

  SurfaceMaterial#bumpScale:
    en: The strength of `bumpMap`.
    it: ""
    enUpdated: 2026-12-21

  SurfaceMaterial#displacementBias:
    en: Added to every displacement, in local units.
    it: ""
    enUpdated: 2026-12-21

  SurfaceMaterial#displacementMap:
    en: Its red channel moves vertices along their normals.
    it: ""
    enUpdated: 2026-12-21

  SurfaceMaterial#displacementScale:
    en: How far white in `displacementMap` moves a vertex, in local units.
    it: ""
    enUpdated: 2026-12-21

  SurfaceMaterial#flatShading:
    en: Shades each triangle by its own plane, ignoring vertex normals.
    it: ""
    enUpdated: 2026-12-21

  SurfaceMaterial#normalMap:
    en: Gives the normal at each pixel. A `tangent` attribute is used if there is one.
    it: ""
    enUpdated: 2026-12-21

  SurfaceMaterial#normalMapType:
    en: The space that `normalMap` is in.
    it: ""
    enUpdated: 2026-12-21

  SurfaceMaterial#normalScale:
    en: Multiplies the x and y of a tangent-space `normalMap`.
    it: ""
    enUpdated: 2026-12-21

  SurfaceMaterial#wireframe:
    en: Draws the edges of triangles instead of filling them.
    it: ""
    enUpdated: 2026-12-21

  SurfaceMaterial#wireframeLinewidth:
    en: For vector renderers. GPUs draw lines one pixel wide.
    it: ""
    enUpdated: 2026-12-21

  UniformsUtils:
    en: Copies the uniforms of a {@link ShaderMaterial}.
    it: ""
    enUpdated: 2026-12-21

  UniformsUtils.clone:
    en: Copies uniforms with their arrays, vectors and textures. A render target's texture is shared.
    it: ""
    enUpdated: 2026-12-21

  UniformsUtils.merge:
    en: Copies several sets of uniforms into one. Of equal names, the last wins.
    it: ""
    enUpdated: 2026-12-21
