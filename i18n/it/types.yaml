# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  Assignable:
    en: "What can be stored in a type: a scalar fills a vector."
    it: ""
    enUpdated: 2026-12-21

  Assigners:
    en: The signatures of the assignment operators.
    it: ""
    enUpdated: 2026-12-21

  Assigners#other:
    en: Assigns the result of any other operation.
    it: ""
    enUpdated: 2026-12-21

  Assigners#product:
    en: Assigns a product, which may involve a matrix.
    it: ""
    enUpdated: 2026-12-21

  BaseEvent:
    en: The minimum that a dispatched event holds.
    it: ""
    enUpdated: 2026-12-21

  BaseEvent#type:
    en: The event's name.
    it: ""
    enUpdated: 2026-12-21

  BufferAttributeJSON:
    en: A stored attribute.
    it: ""
    enUpdated: 2026-12-21

  "BufferAttributeJSON#[property: string]":
    en: Further properties, which depend on the class.
    it: ""
    enUpdated: 2026-12-21

  BufferAttributeJSON#array:
    en: The values as stored.
    it: I valori così come sono memorizzati.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r15b2394

  BufferAttributeJSON#itemSize:
    en: Components per item.
    it: ""
    enUpdated: 2026-12-21

  BufferAttributeJSON#type:
    en: The typed array's class name.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometryJSON:
    en: "A stored geometry: either its constructor's parameters or its vertex data."
    it: ""
    enUpdated: 2026-12-21

  BufferGeometryJSON#data:
    en: The vertex data.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometryJSON#type:
    en: Chooses the class when loading.
    it: ""
    enUpdated: 2026-12-21

  ChainedNode:
    en: A node with its chained methods.
    it: ""
    enUpdated: 2026-12-21

  Disposable:
    en: Anything that holds resources until it is told to free them.
    it: ""
    enUpdated: 2026-12-21

  Disposable#dispose:
    en: Frees the resources.
    it: ""
    enUpdated: 2026-12-21

  DisposableEventMap:
    en: The events of something that holds GPU memory.
    it: ""
    enUpdated: 2026-12-21

  DisposableEventMap#dispose:
    en: Its `dispose()` was called.
    it: ""
    enUpdated: 2026-12-21

  Event:
    en: What every listener receives, besides the payload.
    it: ""
    enUpdated: 2026-12-21

  Event#target:
    en: The dispatcher; valid only during the dispatch.
    it: ""
    enUpdated: 2026-12-21

  Event#type:
    en: The event's name.
    it: ""
    enUpdated: 2026-12-21

  EventListener:
    en: A function that receives one kind of event.
    it: ""
    enUpdated: 2026-12-21

  FunctionLayout:
    en: The signature of a shader function.
    it: ""
    enUpdated: 2026-12-21

  FunctionLayout#inputs:
    en: Its parameters, in order.
    it: ""
    enUpdated: 2026-12-21

  FunctionLayout#name:
    en: Its name in the shader.
    it: ""
    enUpdated: 2026-12-21

  FunctionLayout#type:
    en: The type of its result.
    it: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef:
    en: An entry of `accessors`.
    it: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#bufferView:
    en: An index into `bufferViews`.
    it: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#byteOffset:
    en: Where the data starts, in bytes.
    it: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#componentType:
    en: The WebGL code of the number type, such as 5126 for floats.
    it: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#count:
    en: The number of items.
    it: Il numero di elementi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1f7b733

  GLTFAccessorDef#max:
    en: The maximum of each component.
    it: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#min:
    en: The minimum of each component.
    it: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#normalized:
    en: Whether integers stand for 0 to 1, or -1 to 1 if signed.
    it: Indica se gli interi rappresentano valori da 0 a 1, o da -1 a 1 se hanno segno.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r211ba5d

  GLTFAccessorDef#sparse:
    en: Items that replace some of the others.
    it: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#type:
    en: The shape of an item, such as `SCALAR` or `VEC3`.
    it: ""
    enUpdated: 2026-12-21

  GLTFAnimationDef:
    en: An entry of `animations`.
    it: ""
    enUpdated: 2026-12-21

  GLTFAnimationDef#channels:
    en: Each connects a sampler to a target.
    it: ""
    enUpdated: 2026-12-21

  GLTFAnimationDef#samplers:
    en: Keyframe times and values, as accessor indices.
    it: ""
    enUpdated: 2026-12-21

  GLTFBufferViewDef:
    en: An entry of `bufferViews`.
    it: ""
    enUpdated: 2026-12-21

  GLTFBufferViewDef#buffer:
    en: An index into `buffers`.
    it: ""
    enUpdated: 2026-12-21

  GLTFBufferViewDef#byteLength:
    en: The size of the data, in bytes.
    it: ""
    enUpdated: 2026-12-21

  GLTFBufferViewDef#byteOffset:
    en: Where the data starts, in bytes.
    it: ""
    enUpdated: 2026-12-21

  GLTFBufferViewDef#byteStride:
    en: Bytes from one item to the next.
    it: ""
    enUpdated: 2026-12-21

  GLTFBufferViewDef#target:
    en: The WebGL code for vertex or index data.
    it: ""
    enUpdated: 2026-12-21

  GLTFCameraDef:
    en: An entry of `cameras`.
    it: ""
    enUpdated: 2026-12-21

  GLTFCameraDef#orthographic:
    en: The orthographic projection; `xmag` and `ymag` are half sizes.
    it: ""
    enUpdated: 2026-12-21

  GLTFCameraDef#perspective:
    en: The perspective projection; `yfov` is in radians.
    it: ""
    enUpdated: 2026-12-21

  GLTFCameraDef#type:
    en: "`perspective` or `orthographic`."
    it: ""
    enUpdated: 2026-12-21

  GLTFDef:
    en: What any object in a glTF file may carry.
    it: ""
    enUpdated: 2026-12-21

  GLTFDef#extensions:
    en: Extension data by extension name.
    it: ""
    enUpdated: 2026-12-21

  GLTFDef#extras:
    en: Data for applications.
    it: ""
    enUpdated: 2026-12-21

  GLTFDef#name:
    en: A label, which need not be unique.
    it: ""
    enUpdated: 2026-12-21

  GLTFDependencies:
    en: What each type of dependency resolves to. Augment it with a plugin's own types.
    it: ""
    enUpdated: 2026-12-21

  GLTFDependencies#accessor:
    en: The loaded form of an entry of this type.
    it: ""
    enUpdated: 2026-12-21

  GLTFDependencies#animation:
    en: The loaded form of an entry of this type.
    it: ""
    enUpdated: 2026-12-21

  GLTFDependencies#buffer:
    en: The loaded form of an entry of this type.
    it: ""
    enUpdated: 2026-12-21

  GLTFDependencies#bufferView:
    en: The loaded form of an entry of this type.
    it: ""
    enUpdated: 2026-12-21

  GLTFDependencies#camera:
    en: The loaded form of an entry of this type.
    it: ""
    enUpdated: 2026-12-21

  GLTFDependencies#light:
    en: The loaded form of an entry of this type.
    it: ""
    enUpdated: 2026-12-21

  GLTFDependencies#material:
    en: The loaded form of an entry of this type.
    it: ""
    enUpdated: 2026-12-21

  GLTFDependencies#mesh:
    en: The loaded form of an entry of this type.
    it: ""
    enUpdated: 2026-12-21

  GLTFDependencies#node:
    en: The loaded form of an entry of this type.
    it: ""
    enUpdated: 2026-12-21

  GLTFDependencies#scene:
    en: The loaded form of an entry of this type.
    it: ""
    enUpdated: 2026-12-21

  GLTFDependencies#skin:
    en: The loaded form of an entry of this type.
    it: ""
    enUpdated: 2026-12-21

  GLTFDependencies#texture:
    en: The loaded form of an entry of this type.
    it: ""
    enUpdated: 2026-12-21

  GLTFDocument:
    en: The JSON of a whole glTF file.
    it: ""
    enUpdated: 2026-12-21

  GLTFDocument#accessors:
    en: The entries that others refer to by index.
    it: ""
    enUpdated: 2026-12-21

  GLTFDocument#animations:
    en: The entries that others refer to by index.
    it: ""
    enUpdated: 2026-12-21

  GLTFDocument#asset:
    en: The version, generator and copyright.
    it: La versione, il generatore e il copyright.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3615c9b

  GLTFDocument#buffers:
    en: The entries that others refer to by index.
    it: ""
    enUpdated: 2026-12-21

  GLTFDocument#bufferViews:
    en: The entries that others refer to by index.
    it: ""
    enUpdated: 2026-12-21

  GLTFDocument#cameras:
    en: The entries that others refer to by index.
    it: ""
    enUpdated: 2026-12-21

  GLTFDocument#extensionsRequired:
    en: The extensions without which the file cannot be read, by name.
    it: Le estensioni senza le quali il file non è leggibile, per nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r7d5fce3

  GLTFDocument#extensionsUsed:
    en: The extensions that the file uses, by name.
    it: Le estensioni usate dal file, per nome.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r606c3ad

  GLTFDocument#images:
    en: The entries that others refer to by index.
    it: ""
    enUpdated: 2026-12-21

  GLTFDocument#materials:
    en: The entries that others refer to by index.
    it: ""
    enUpdated: 2026-12-21

  GLTFDocument#meshes:
    en: The entries that others refer to by index.
    it: ""
    enUpdated: 2026-12-21

  GLTFDocument#nodes:
    en: The entries that others refer to by index.
    it: ""
    enUpdated: 2026-12-21

  GLTFDocument#samplers:
    en: The entries that others refer to by index.
    it: ""
    enUpdated: 2026-12-21

  GLTFDocument#scene:
    en: The index of the default scene.
    it: ""
    enUpdated: 2026-12-21

  GLTFDocument#scenes:
    en: The entries that others refer to by index.
    it: ""
    enUpdated: 2026-12-21

  GLTFDocument#skins:
    en: The entries that others refer to by index.
    it: ""
    enUpdated: 2026-12-21

  GLTFDocument#textures:
    en: The entries that others refer to by index.
    it: ""
    enUpdated: 2026-12-21

  GLTFExtensions:
    en: Extension data by extension name. Augment it to type a plugin's own.
    it: ""
    enUpdated: 2026-12-21

  "GLTFExtensions#[name: string]":
    en: The data of any other extension.
    it: ""
    enUpdated: 2026-12-21

  GLTFExtensions#EXT_mesh_gpu_instancing:
    en: The data of this extension, as its specification defines it.
    it: ""
    enUpdated: 2026-12-21

  GLTFExtensions#EXT_meshopt_compression:
    en: The data of this extension, as its specification defines it.
    it: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_animation_pointer:
    en: The data of this extension, as its specification defines it.
    it: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_draco_mesh_compression:
    en: The data of this extension, as its specification defines it.
    it: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_lights_punctual:
    en: The data of this extension, as its specification defines it.
    it: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_materials_pbrSpecularGlossiness:
    en: The data of this extension, as its specification defines it.
    it: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_materials_variants:
    en: The data of this extension, as its specification defines it.
    it: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_meshopt_compression:
    en: The data of this extension, as its specification defines it.
    it: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_node_visibility:
    en: The data of this extension, as its specification defines it.
    it: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_texture_transform:
    en: The data of this extension, as its specification defines it.
    it: ""
    enUpdated: 2026-12-21

  GLTFImageDef:
    en: An entry of `images`.
    it: ""
    enUpdated: 2026-12-21

  GLTFImageDef#bufferView:
    en: An index into `bufferViews`.
    it: ""
    enUpdated: 2026-12-21

  GLTFImageDef#mimeType:
    en: The format, such as `image/png`.
    it: ""
    enUpdated: 2026-12-21

  GLTFImageDef#uri:
    en: A path, a URL or a data URI.
    it: ""
    enUpdated: 2026-12-21

  GLTFLightDef:
    en: A punctual light.
    it: ""
    enUpdated: 2026-12-21

  GLTFLightDef#color:
    en: Linear red, green and blue.
    it: ""
    enUpdated: 2026-12-21

  GLTFLightDef#intensity:
    en: Lux for directional lights, otherwise candela.
    it: ""
    enUpdated: 2026-12-21

  GLTFLightDef#range:
    en: The distance at which the light ends.
    it: ""
    enUpdated: 2026-12-21

  GLTFLightDef#spot:
    en: The cone's angles, in radians.
    it: ""
    enUpdated: 2026-12-21

  GLTFLightDef#type:
    en: "`directional`, `point` or `spot`."
    it: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef:
    en: An entry of `materials`.
    it: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#alphaCutoff:
    en: Under `MASK`, pixels with less alpha are dropped.
    it: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#alphaMode:
    en: "`OPAQUE`, `MASK` or `BLEND`."
    it: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#doubleSided:
    en: Draws both sides of each face.
    it: Disegna entrambi i lati di ogni faccia.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r4fa48ab

  GLTFMaterialDef#emissiveFactor:
    en: The emitted light, as linear red, green and blue.
    it: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#emissiveTexture:
    en: Multiplies `emissiveFactor`.
    it: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#normalTexture:
    en: A tangent-space normal map.
    it: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#occlusionTexture:
    en: Its red channel dims indirect light.
    it: Il suo canale rosso attenua la luce indiretta.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r266b8c9

  GLTFMaterialDef#pbrMetallicRoughness:
    en: The base color, metalness and roughness.
    it: ""
    enUpdated: 2026-12-21

  GLTFMeshDef:
    en: An entry of `meshes`.
    it: ""
    enUpdated: 2026-12-21

  GLTFMeshDef#primitives:
    en: Its parts, each with one material.
    it: ""
    enUpdated: 2026-12-21

  GLTFMeshDef#weights:
    en: The weight of each morph target.
    it: Il peso di ogni morph target.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39c58c5

  GLTFMeshoptDef:
    en: Where and how a buffer view is compressed.
    it: ""
    enUpdated: 2026-12-21

  GLTFMeshoptDef#count:
    en: The number of items.
    it: Il numero di elementi.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1f7b733

  GLTFMeshoptDef#filter:
    en: The transform that follows decoding.
    it: ""
    enUpdated: 2026-12-21

  GLTFMeshoptDef#mode:
    en: "`ATTRIBUTES`, `TRIANGLES` or `INDICES`."
    it: ""
    enUpdated: 2026-12-21

  GLTFNodeDef:
    en: An entry of `nodes`.
    it: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#camera:
    en: An index into `cameras`.
    it: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#children:
    en: Indices into `nodes`.
    it: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#matrix:
    en: The local transform, column by column.
    it: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#mesh:
    en: An index into `meshes`.
    it: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#rotation:
    en: A unit quaternion, as x, y, z, w.
    it: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#scale:
    en: The size factor along each local axis.
    it: Il fattore di scala lungo ogni asse locale.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r3465516

  GLTFNodeDef#skin:
    en: An index into `skins`.
    it: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#translation:
    en: Its position in the parent's space.
    it: La sua posizione nello spazio del genitore.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r0007eb4

  GLTFNodeDef#weights:
    en: The weight of each morph target.
    it: Il peso di ogni morph target.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r39c58c5

  GLTFPrimitiveDef:
    en: The part of a mesh that one material draws.
    it: ""
    enUpdated: 2026-12-21

  GLTFPrimitiveDef#attributes:
    en: Accessor indices by attribute name, such as `POSITION`.
    it: ""
    enUpdated: 2026-12-21

  GLTFPrimitiveDef#indices:
    en: An index into `accessors`.
    it: ""
    enUpdated: 2026-12-21

  GLTFPrimitiveDef#material:
    en: An index into `materials`.
    it: ""
    enUpdated: 2026-12-21

  GLTFPrimitiveDef#mode:
    en: The WebGL code of the draw mode; triangles by default.
    it: ""
    enUpdated: 2026-12-21

  GLTFPrimitiveDef#targets:
    en: The attributes of each morph target.
    it: ""
    enUpdated: 2026-12-21

  GLTFTargetDef:
    en: What an animation channel drives.
    it: ""
    enUpdated: 2026-12-21

  GLTFTargetDef#node:
    en: An index into `nodes`.
    it: ""
    enUpdated: 2026-12-21

  GLTFTargetDef#path:
    en: The animated property, such as `rotation`.
    it: ""
    enUpdated: 2026-12-21

  GLTFTextureDef:
    en: An entry of `textures`.
    it: ""
    enUpdated: 2026-12-21

  GLTFTextureDef#sampler:
    en: An index into `samplers`.
    it: ""
    enUpdated: 2026-12-21

  GLTFTextureDef#source:
    en: An index into `images`.
    it: ""
    enUpdated: 2026-12-21

  GLTFTextureInfoDef:
    en: One use of a texture by a material.
    it: ""
    enUpdated: 2026-12-21

  GLTFTextureInfoDef#index:
    en: An index into `textures`.
    it: ""
    enUpdated: 2026-12-21

  GLTFTextureInfoDef#scale:
    en: Multiplies the x and y of a normal map.
    it: ""
    enUpdated: 2026-12-21

  GLTFTextureInfoDef#strength:
    en: The strength of an occlusion map, from 0 to 1.
    it: ""
    enUpdated: 2026-12-21

  GLTFTextureInfoDef#texCoord:
    en: The number of the `TEXCOORD` attribute to read.
    it: ""
    enUpdated: 2026-12-21

  JSONMeta:
    en: Gathers shared resources by uuid while a scene is written.
    it: ""
    enUpdated: 2026-12-21

  JSONMetadata:
    en: Says what wrote a JSON document.
    it: ""
    enUpdated: 2026-12-21

  JSONMetadata#generator:
    en: The method that wrote it.
    it: ""
    enUpdated: 2026-12-21

  JSONMetadata#type:
    en: The kind of thing stored.
    it: ""
    enUpdated: 2026-12-21

  JSONMetadata#version:
    en: The format's version.
    it: ""
    enUpdated: 2026-12-21

  LoopRange:
    en: How a loop counts.
    it: ""
    enUpdated: 2026-12-21

  LoopRange#condition:
    en: The comparison that keeps the loop going.
    it: ""
    enUpdated: 2026-12-21

  LoopRange#end:
    en: What the counter is compared with.
    it: ""
    enUpdated: 2026-12-21

  LoopRange#name:
    en: The counter's name.
    it: ""
    enUpdated: 2026-12-21

  LoopRange#start:
    en: The first value; 0 by default. Without an `end`, the loop counts down from one below it.
    it: ""
    enUpdated: 2026-12-21

  LoopRange#type:
    en: The counter's type; `int` by default.
    it: ""
    enUpdated: 2026-12-21

  LoopRange#update:
    en: The size of a step, or statements that advance the counter.
    it: ""
    enUpdated: 2026-12-21

  MaterialValues:
    en: The properties of a material that a program may set, all optional.
    it: ""
    enUpdated: 2026-12-21

  NodeAssignments:
    en: Each operator and function with `Assign` after its name, which stores the result in the node.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions:
    en: The conversions, such as `toVec3()`.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toBool:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toBVec2:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toBVec3:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toBVec4:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toColor:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toFloat:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toInt:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toIVec2:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toIVec3:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toIVec4:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toMat2:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toMat3:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toMat4:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toUint:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toUVec2:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toUVec3:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toUVec4:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toVec2:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toVec3:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeConversions#toVec4:
    en: Converts to the type in its name.
    it: ""
    enUpdated: 2026-12-21

  NodeDisplay:
    en: The methods that prepare a color for display.
    it: ""
    enUpdated: 2026-12-21

  NodeDisplay#colorSpaceToWorking:
    en: Converts this color to the working color space.
    it: ""
    enUpdated: 2026-12-21

  NodeDisplay#renderOutput:
    en: Applies tone mapping and then a color space; by default the renderer's.
    it: ""
    enUpdated: 2026-12-21

  NodeDisplay#toneMapping:
    en: Fits this linear color into the display's range; by default with the renderer's exposure.
    it: ""
    enUpdated: 2026-12-21

  NodeDisplay#workingToColorSpace:
    en: Converts this color from the working color space.
    it: ""
    enUpdated: 2026-12-21

  NodeOperators:
    en: The operators and built-in functions, as methods.
    it: ""
    enUpdated: 2026-12-21

  NodeOperators#mix:
    en: Blends linearly between two values, by this one.
    it: ""
    enUpdated: 2026-12-21

  NodeOperators#smoothstep:
    en: Rises smoothly from 0 to 1 as this value goes from one edge to the other.
    it: ""
    enUpdated: 2026-12-21

  NodeOperators#step:
    en: Gives 0 where this value is below the edge, and 1 elsewhere.
    it: ""
    enUpdated: 2026-12-21

  NodeStatements:
    en: The methods for variables, parts and statements.
    it: ""
    enUpdated: 2026-12-21

  NodeStatements#assign:
    en: Stores a value in this variable, or in this part of one.
    it: ""
    enUpdated: 2026-12-21

  NodeStatements#decrement:
    en: Subtracts 1, and gives the value from before.
    it: ""
    enUpdated: 2026-12-21

  NodeStatements#decrementBefore:
    en: Subtracts 1, and gives the new value.
    it: ""
    enUpdated: 2026-12-21

  NodeStatements#discard:
    en: Drops the fragment if this condition holds.
    it: ""
    enUpdated: 2026-12-21

  NodeStatements#element:
    en: Gives a component, a column or an array element, which can be assigned.
    it: ""
    enUpdated: 2026-12-21

  NodeStatements#get:
    en: Gives a member of a struct.
    it: ""
    enUpdated: 2026-12-21

  NodeStatements#increment:
    en: Adds 1, and gives the value from before.
    it: ""
    enUpdated: 2026-12-21

  NodeStatements#incrementBefore:
    en: Adds 1, and gives the new value.
    it: ""
    enUpdated: 2026-12-21

  NodeStatements#select:
    en: Chooses `a` where this condition holds and `b` elsewhere.
    it: ""
    enUpdated: 2026-12-21

  NodeStatements#toConst:
    en: Computes this value here and keeps it, read-only.
    it: ""
    enUpdated: 2026-12-21

  NodeStatements#toStack:
    en: Runs this node here, though nothing uses its result.
    it: ""
    enUpdated: 2026-12-21

  NodeStatements#toVar:
    en: Declares a variable that starts with this value.
    it: ""
    enUpdated: 2026-12-21

  NodeStatements#toVarying:
    en: Computes this value for each vertex and interpolates it for each fragment.
    it: ""
    enUpdated: 2026-12-21

  NodeStatements#toVertexStage:
    en: The same as `toVarying()`.
    it: ""
    enUpdated: 2026-12-21

  NodeType:
    en: The shader types that a node can have.
    it: ""
    enUpdated: 2026-12-21

  NodeWith:
    en: A node of type `T` with the members of the class `TNode`. Methods that return the node keep `T`. It is assignable to `TNode` if that class extends `Node<'unknown'>`.
    it: ""
    enUpdated: 2026-12-21

  Object3DEventMap:
    en: The events of scene objects. Augment it to give every object more.
    it: ""
    enUpdated: 2026-12-21

  Object3DEventMap#added:
    en: The object was added to a parent.
    it: ""
    enUpdated: 2026-12-21

  Object3DEventMap#childadded:
    en: A child was added.
    it: ""
    enUpdated: 2026-12-21

  Object3DEventMap#childremoved:
    en: A child was removed.
    it: ""
    enUpdated: 2026-12-21

  Object3DEventMap#dispose:
    en: Its `dispose()` was called.
    it: ""
    enUpdated: 2026-12-21

  Object3DEventMap#removed:
    en: The object was removed from its parent.
    it: ""
    enUpdated: 2026-12-21

  Object3DJSON:
    en: "A stored scene: a tree of objects and lists of the resources they use."
    it: ""
    enUpdated: 2026-12-21

  Object3DJSON#metadata:
    en: Present on a whole document.
    it: ""
    enUpdated: 2026-12-21

  Object3DJSON#object:
    en: The root of the tree.
    it: ""
    enUpdated: 2026-12-21

  Object3DJSONObject:
    en: One object of a stored scene.
    it: ""
    enUpdated: 2026-12-21

  Object3DJSONObject#children:
    en: Absent when there are none.
    it: ""
    enUpdated: 2026-12-21

  Object3DJSONObject#type:
    en: Chooses the class when loading.
    it: ""
    enUpdated: 2026-12-21

  Operand:
    en: A node of one of the types, or a JavaScript value that stands for one.
    it: ""
    enUpdated: 2026-12-21

  Ranges:
    en: The range that a value is mapped from, and the one it is mapped to.
    it: ""
    enUpdated: 2026-12-21

  ResourceJSON:
    en: A stored resource, which others refer to by its uuid.
    it: ""
    enUpdated: 2026-12-21

  "ResourceJSON#[property: string]":
    en: Further properties, which depend on the class.
    it: ""
    enUpdated: 2026-12-21

  ResourceJSON#uuid:
    en: Unique in the document.
    it: ""
    enUpdated: 2026-12-21

  ShaderFn:
    en: A function of the shader; calling it gives a node.
    it: ""
    enUpdated: 2026-12-21

  ShaderFn#call:
    en: Calls the function in the shader.
    it: ""
    enUpdated: 2026-12-21

  ShaderFn#setLayout:
    en: Gives the function a signature, so that it is written once and called, not inlined.
    it: ""
    enUpdated: 2026-12-21

  TypedNode:
    en: A node with the swizzles of its type. Every node is assignable to type `unknown`, and type `any` is assignable to every node.
    it: ""
    enUpdated: 2026-12-21

  TypeName:
    en: "A type as it is passed in an argument: also `color`, or the name of a struct."
    it: ""
    enUpdated: 2026-12-21

  UniformOf:
    en: A uniform of the shader type `T` that holds a `V`.
    it: ""
    enUpdated: 2026-12-21

  Varying:
    en: A value that is interpolated between vertices.
    it: ""
    enUpdated: 2026-12-21
