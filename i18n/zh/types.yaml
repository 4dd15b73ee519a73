# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  Assignable:
    en: "What can be stored in a type: a scalar fills a vector."
    zh: ""
    enUpdated: 2026-12-21

  Assigners:
    en: The signatures of the assignment operators.
    zh: ""
    enUpdated: 2026-12-21

  Assigners#other:
    en: Assigns the result of any other operation.
    zh: ""
    enUpdated: 2026-12-21

  Assigners#product:
    en: Assigns a product, which may involve a matrix.
    zh: ""
    enUpdated: 2026-12-21

  BaseEvent:
    en: The minimum that a dispatched event holds.
    zh: ""
    enUpdated: 2026-12-21

  BaseEvent#type:
    en: The event's name.
    zh: ""
    enUpdated: 2026-12-21

  BufferAttributeJSON:
    en: A stored attribute.
    zh: ""
    enUpdated: 2026-12-21

  "BufferAttributeJSON#[property: string]":
    en: Further properties, which depend on the class.
    zh: ""
    enUpdated: 2026-12-21

  BufferAttributeJSON#array:
    en: The values as stored.
    zh: 按存储形式保存的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2eb8958

  BufferAttributeJSON#itemSize:
    en: Components per item.
    zh: ""
    enUpdated: 2026-12-21

  BufferAttributeJSON#type:
    en: The typed array's class name.
    zh: ""
    enUpdated: 2026-12-21

  BufferGeometryJSON:
    en: "A stored geometry: either its constructor's parameters or its vertex data."
    zh: ""
    enUpdated: 2026-12-21

  BufferGeometryJSON#data:
    en: The vertex data.
    zh: ""
    enUpdated: 2026-12-21

  BufferGeometryJSON#type:
    en: Chooses the class when loading.
    zh: ""
    enUpdated: 2026-12-21

  ChainedNode:
    en: A node with its chained methods.
    zh: ""
    enUpdated: 2026-12-21

  Disposable:
    en: Anything that holds resources until it is told to free them.
    zh: ""
    enUpdated: 2026-12-21

  Disposable#dispose:
    en: Frees the resources.
    zh: ""
    enUpdated: 2026-12-21

  DisposableEventMap:
    en: The events of something that holds GPU memory.
    zh: ""
    enUpdated: 2026-12-21

  DisposableEventMap#dispose:
    en: Its `dispose()` was called.
    zh: ""
    enUpdated: 2026-12-21

  Event:
    en: What every listener receives, besides the payload.
    zh: ""
    enUpdated: 2026-12-21

  Event#target:
    en: The dispatcher; valid only during the dispatch.
    zh: ""
    enUpdated: 2026-12-21

  Event#type:
    en: The event's name.
    zh: ""
    enUpdated: 2026-12-21

  EventListener:
    en: A function that receives one kind of event.
    zh: ""
    enUpdated: 2026-12-21

  FunctionLayout:
    en: The signature of a shader function.
    zh: ""
    enUpdated: 2026-12-21

  FunctionLayout#inputs:
    en: Its parameters, in order.
    zh: ""
    enUpdated: 2026-12-21

  FunctionLayout#name:
    en: Its name in the shader.
    zh: ""
    enUpdated: 2026-12-21

  FunctionLayout#type:
    en: The type of its result.
    zh: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef:
    en: An entry of `accessors`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#bufferView:
    en: An index into `bufferViews`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#byteOffset:
    en: Where the data starts, in bytes.
    zh: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#componentType:
    en: The WebGL code of the number type, such as 5126 for floats.
    zh: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#count:
    en: The number of items.
    zh: 数据项的数量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8ed2aa6

  GLTFAccessorDef#max:
    en: The maximum of each component.
    zh: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#min:
    en: The minimum of each component.
    zh: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#normalized:
    en: Whether integers stand for 0 to 1, or -1 to 1 if signed.
    zh: 整数是否表示 0 到 1（有符号时为 -1 到 1）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb12ae59

  GLTFAccessorDef#sparse:
    en: Items that replace some of the others.
    zh: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#type:
    en: The shape of an item, such as `SCALAR` or `VEC3`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFAnimationDef:
    en: An entry of `animations`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFAnimationDef#channels:
    en: Each connects a sampler to a target.
    zh: ""
    enUpdated: 2026-12-21

  GLTFAnimationDef#samplers:
    en: Keyframe times and values, as accessor indices.
    zh: ""
    enUpdated: 2026-12-21

  GLTFBufferViewDef:
    en: An entry of `bufferViews`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFBufferViewDef#buffer:
    en: An index into `buffers`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFBufferViewDef#byteLength:
    en: The size of the data, in bytes.
    zh: ""
    enUpdated: 2026-12-21

  GLTFBufferViewDef#byteOffset:
    en: Where the data starts, in bytes.
    zh: ""
    enUpdated: 2026-12-21

  GLTFBufferViewDef#byteStride:
    en: Bytes from one item to the next.
    zh: ""
    enUpdated: 2026-12-21

  GLTFBufferViewDef#target:
    en: The WebGL code for vertex or index data.
    zh: ""
    enUpdated: 2026-12-21

  GLTFCameraDef:
    en: An entry of `cameras`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFCameraDef#orthographic:
    en: The orthographic projection; `xmag` and `ymag` are half sizes.
    zh: ""
    enUpdated: 2026-12-21

  GLTFCameraDef#perspective:
    en: The perspective projection; `yfov` is in radians.
    zh: ""
    enUpdated: 2026-12-21

  GLTFCameraDef#type:
    en: "`perspective` or `orthographic`."
    zh: ""
    enUpdated: 2026-12-21

  GLTFDef:
    en: What any object in a glTF file may carry.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDef#extensions:
    en: Extension data by extension name.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDef#extras:
    en: Data for applications.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDef#name:
    en: A label, which need not be unique.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDependencies:
    en: What each type of dependency resolves to. Augment it with a plugin's own types.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDependencies#accessor:
    en: The loaded form of an entry of this type.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDependencies#animation:
    en: The loaded form of an entry of this type.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDependencies#buffer:
    en: The loaded form of an entry of this type.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDependencies#bufferView:
    en: The loaded form of an entry of this type.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDependencies#camera:
    en: The loaded form of an entry of this type.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDependencies#light:
    en: The loaded form of an entry of this type.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDependencies#material:
    en: The loaded form of an entry of this type.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDependencies#mesh:
    en: The loaded form of an entry of this type.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDependencies#node:
    en: The loaded form of an entry of this type.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDependencies#scene:
    en: The loaded form of an entry of this type.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDependencies#skin:
    en: The loaded form of an entry of this type.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDependencies#texture:
    en: The loaded form of an entry of this type.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDocument:
    en: The JSON of a whole glTF file.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDocument#accessors:
    en: The entries that others refer to by index.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDocument#animations:
    en: The entries that others refer to by index.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDocument#asset:
    en: The version, generator and copyright.
    zh: 版本、生成器和版权信息。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfb80433

  GLTFDocument#buffers:
    en: The entries that others refer to by index.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDocument#bufferViews:
    en: The entries that others refer to by index.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDocument#cameras:
    en: The entries that others refer to by index.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDocument#extensionsRequired:
    en: The extensions without which the file cannot be read, by name.
    zh: 读取文件所必需的扩展，按名称索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8236b89

  GLTFDocument#extensionsUsed:
    en: The extensions that the file uses, by name.
    zh: 文件使用的扩展，按名称索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4be6f00

  GLTFDocument#images:
    en: The entries that others refer to by index.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDocument#materials:
    en: The entries that others refer to by index.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDocument#meshes:
    en: The entries that others refer to by index.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDocument#nodes:
    en: The entries that others refer to by index.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDocument#samplers:
    en: The entries that others refer to by index.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDocument#scene:
    en: The index of the default scene.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDocument#scenes:
    en: The entries that others refer to by index.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDocument#skins:
    en: The entries that others refer to by index.
    zh: ""
    enUpdated: 2026-12-21

  GLTFDocument#textures:
    en: The entries that others refer to by index.
    zh: ""
    enUpdated: 2026-12-21

  GLTFExtensions:
    en: Extension data by extension name. Augment it to type a plugin's own.
    zh: ""
    enUpdated: 2026-12-21

  "GLTFExtensions#[name: string]":
    en: The data of any other extension.
    zh: ""
    enUpdated: 2026-12-21

  GLTFExtensions#EXT_mesh_gpu_instancing:
    en: The data of this extension, as its specification defines it.
    zh: ""
    enUpdated: 2026-12-21

  GLTFExtensions#EXT_meshopt_compression:
    en: The data of this extension, as its specification defines it.
    zh: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_animation_pointer:
    en: The data of this extension, as its specification defines it.
    zh: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_draco_mesh_compression:
    en: The data of this extension, as its specification defines it.
    zh: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_lights_punctual:
    en: The data of this extension, as its specification defines it.
    zh: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_materials_pbrSpecularGlossiness:
    en: The data of this extension, as its specification defines it.
    zh: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_materials_variants:
    en: The data of this extension, as its specification defines it.
    zh: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_meshopt_compression:
    en: The data of this extension, as its specification defines it.
    zh: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_node_visibility:
    en: The data of this extension, as its specification defines it.
    zh: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_texture_transform:
    en: The data of this extension, as its specification defines it.
    zh: ""
    enUpdated: 2026-12-21

  GLTFImageDef:
    en: An entry of `images`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFImageDef#bufferView:
    en: An index into `bufferViews`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFImageDef#mimeType:
    en: The format, such as `image/png`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFImageDef#uri:
    en: A path, a URL or a data URI.
    zh: ""
    enUpdated: 2026-12-21

  GLTFLightDef:
    en: A punctual light.
    zh: ""
    enUpdated: 2026-12-21

  GLTFLightDef#color:
    en: Linear red, green and blue.
    zh: ""
    enUpdated: 2026-12-21

  GLTFLightDef#intensity:
    en: Lux for directional lights, otherwise candela.
    zh: ""
    enUpdated: 2026-12-21

  GLTFLightDef#range:
    en: The distance at which the light ends.
    zh: ""
    enUpdated: 2026-12-21

  GLTFLightDef#spot:
    en: The cone's angles, in radians.
    zh: ""
    enUpdated: 2026-12-21

  GLTFLightDef#type:
    en: "`directional`, `point` or `spot`."
    zh: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef:
    en: An entry of `materials`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#alphaCutoff:
    en: Under `MASK`, pixels with less alpha are dropped.
    zh: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#alphaMode:
    en: "`OPAQUE`, `MASK` or `BLEND`."
    zh: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#doubleSided:
    en: Draws both sides of each face.
    zh: 绘制每个面的正反两面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6c2bfa2

  GLTFMaterialDef#emissiveFactor:
    en: The emitted light, as linear red, green and blue.
    zh: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#emissiveTexture:
    en: Multiplies `emissiveFactor`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#normalTexture:
    en: A tangent-space normal map.
    zh: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#occlusionTexture:
    en: Its red channel dims indirect light.
    zh: 其红色通道用于减弱间接光。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re827fdb

  GLTFMaterialDef#pbrMetallicRoughness:
    en: The base color, metalness and roughness.
    zh: ""
    enUpdated: 2026-12-21

  GLTFMeshDef:
    en: An entry of `meshes`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFMeshDef#primitives:
    en: Its parts, each with one material.
    zh: ""
    enUpdated: 2026-12-21

  GLTFMeshDef#weights:
    en: The weight of each morph target.
    zh: 每个变形目标的权重。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r95e16b7

  GLTFMeshoptDef:
    en: Where and how a buffer view is compressed.
    zh: ""
    enUpdated: 2026-12-21

  GLTFMeshoptDef#count:
    en: The number of items.
    zh: 数据项的数量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8ed2aa6

  GLTFMeshoptDef#filter:
    en: The transform that follows decoding.
    zh: ""
    enUpdated: 2026-12-21

  GLTFMeshoptDef#mode:
    en: "`ATTRIBUTES`, `TRIANGLES` or `INDICES`."
    zh: ""
    enUpdated: 2026-12-21

  GLTFNodeDef:
    en: An entry of `nodes`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#camera:
    en: An index into `cameras`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#children:
    en: Indices into `nodes`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#matrix:
    en: The local transform, column by column.
    zh: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#mesh:
    en: An index into `meshes`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#rotation:
    en: A unit quaternion, as x, y, z, w.
    zh: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#scale:
    en: The size factor along each local axis.
    zh: 沿各局部轴的缩放系数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7d157a1

  GLTFNodeDef#skin:
    en: An index into `skins`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#translation:
    en: Its position in the parent's space.
    zh: 在父级空间中的位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r076613c

  GLTFNodeDef#weights:
    en: The weight of each morph target.
    zh: 每个变形目标的权重。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r95e16b7

  GLTFPrimitiveDef:
    en: The part of a mesh that one material draws.
    zh: ""
    enUpdated: 2026-12-21

  GLTFPrimitiveDef#attributes:
    en: Accessor indices by attribute name, such as `POSITION`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFPrimitiveDef#indices:
    en: An index into `accessors`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFPrimitiveDef#material:
    en: An index into `materials`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFPrimitiveDef#mode:
    en: The WebGL code of the draw mode; triangles by default.
    zh: ""
    enUpdated: 2026-12-21

  GLTFPrimitiveDef#targets:
    en: The attributes of each morph target.
    zh: ""
    enUpdated: 2026-12-21

  GLTFTargetDef:
    en: What an animation channel drives.
    zh: ""
    enUpdated: 2026-12-21

  GLTFTargetDef#node:
    en: An index into `nodes`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFTargetDef#path:
    en: The animated property, such as `rotation`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFTextureDef:
    en: An entry of `textures`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFTextureDef#sampler:
    en: An index into `samplers`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFTextureDef#source:
    en: An index into `images`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFTextureInfoDef:
    en: One use of a texture by a material.
    zh: ""
    enUpdated: 2026-12-21

  GLTFTextureInfoDef#index:
    en: An index into `textures`.
    zh: ""
    enUpdated: 2026-12-21

  GLTFTextureInfoDef#scale:
    en: Multiplies the x and y of a normal map.
    zh: ""
    enUpdated: 2026-12-21

  GLTFTextureInfoDef#strength:
    en: The strength of an occlusion map, from 0 to 1.
    zh: ""
    enUpdated: 2026-12-21

  GLTFTextureInfoDef#texCoord:
    en: The number of the `TEXCOORD` attribute to read.
    zh: ""
    enUpdated: 2026-12-21

  JSONMeta:
    en: Gathers shared resources by uuid while a scene is written.
    zh: ""
    enUpdated: 2026-12-21

  JSONMetadata:
    en: Says what wrote a JSON document.
    zh: ""
    enUpdated: 2026-12-21

  JSONMetadata#generator:
    en: The method that wrote it.
    zh: ""
    enUpdated: 2026-12-21

  JSONMetadata#type:
    en: The kind of thing stored.
    zh: ""
    enUpdated: 2026-12-21

  JSONMetadata#version:
    en: The format's version.
    zh: ""
    enUpdated: 2026-12-21

  LoopRange:
    en: How a loop counts.
    zh: ""
    enUpdated: 2026-12-21

  LoopRange#condition:
    en: The comparison that keeps the loop going.
    zh: ""
    enUpdated: 2026-12-21

  LoopRange#end:
    en: What the counter is compared with.
    zh: ""
    enUpdated: 2026-12-21

  LoopRange#name:
    en: The counter's name.
    zh: ""
    enUpdated: 2026-12-21

  LoopRange#start:
    en: The first value; 0 by default. Without an `end`, the loop counts down from one below it.
    zh: ""
    enUpdated: 2026-12-21

  LoopRange#type:
    en: The counter's type; `int` by default.
    zh: ""
    enUpdated: 2026-12-21

  LoopRange#update:
    en: The size of a step, or statements that advance the counter.
    zh: ""
    enUpdated: 2026-12-21

  MaterialValues:
    en: The properties of a material that a program may set, all optional.
    zh: ""
    enUpdated: 2026-12-21

  NodeAssignments:
    en: Each operator and function with `Assign` after its name, which stores the result in the node.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions:
    en: The conversions, such as `toVec3()`.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toBool:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toBVec2:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toBVec3:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toBVec4:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toColor:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toFloat:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toInt:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toIVec2:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toIVec3:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toIVec4:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toMat2:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toMat3:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toMat4:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toUint:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toUVec2:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toUVec3:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toUVec4:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toVec2:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toVec3:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeConversions#toVec4:
    en: Converts to the type in its name.
    zh: ""
    enUpdated: 2026-12-21

  NodeDisplay:
    en: The methods that prepare a color for display.
    zh: ""
    enUpdated: 2026-12-21

  NodeDisplay#colorSpaceToWorking:
    en: Converts this color to the working color space.
    zh: ""
    enUpdated: 2026-12-21

  NodeDisplay#renderOutput:
    en: Applies tone mapping and then a color space; by default the renderer's.
    zh: ""
    enUpdated: 2026-12-21

  NodeDisplay#toneMapping:
    en: Fits this linear color into the display's range; by default with the renderer's exposure.
    zh: ""
    enUpdated: 2026-12-21

  NodeDisplay#workingToColorSpace:
    en: Converts this color from the working color space.
    zh: ""
    enUpdated: 2026-12-21

  NodeOperators:
    en: The operators and built-in functions, as methods.
    zh: ""
    enUpdated: 2026-12-21

  NodeOperators#mix:
    en: Blends linearly between two values, by this one.
    zh: ""
    enUpdated: 2026-12-21

  NodeOperators#smoothstep:
    en: Rises smoothly from 0 to 1 as this value goes from one edge to the other.
    zh: ""
    enUpdated: 2026-12-21

  NodeOperators#step:
    en: Gives 0 where this value is below the edge, and 1 elsewhere.
    zh: ""
    enUpdated: 2026-12-21

  NodeStatements:
    en: The methods for variables, parts and statements.
    zh: ""
    enUpdated: 2026-12-21

  NodeStatements#assign:
    en: Stores a value in this variable, or in this part of one.
    zh: ""
    enUpdated: 2026-12-21

  NodeStatements#decrement:
    en: Subtracts 1, and gives the value from before.
    zh: ""
    enUpdated: 2026-12-21

  NodeStatements#decrementBefore:
    en: Subtracts 1, and gives the new value.
    zh: ""
    enUpdated: 2026-12-21

  NodeStatements#discard:
    en: Drops the fragment if this condition holds.
    zh: ""
    enUpdated: 2026-12-21

  NodeStatements#element:
    en: Gives a component, a column or an array element, which can be assigned.
    zh: ""
    enUpdated: 2026-12-21

  NodeStatements#get:
    en: Gives a member of a struct.
    zh: ""
    enUpdated: 2026-12-21

  NodeStatements#increment:
    en: Adds 1, and gives the value from before.
    zh: ""
    enUpdated: 2026-12-21

  NodeStatements#incrementBefore:
    en: Adds 1, and gives the new value.
    zh: ""
    enUpdated: 2026-12-21

  NodeStatements#select:
    en: Chooses `a` where this condition holds and `b` elsewhere.
    zh: ""
    enUpdated: 2026-12-21

  NodeStatements#toConst:
    en: Computes this value here and keeps it, read-only.
    zh: ""
    enUpdated: 2026-12-21

  NodeStatements#toStack:
    en: Runs this node here, though nothing uses its result.
    zh: ""
    enUpdated: 2026-12-21

  NodeStatements#toVar:
    en: Declares a variable that starts with this value.
    zh: ""
    enUpdated: 2026-12-21

  NodeStatements#toVarying:
    en: Computes this value for each vertex and interpolates it for each fragment.
    zh: ""
    enUpdated: 2026-12-21

  NodeStatements#toVertexStage:
    en: The same as `toVarying()`.
    zh: ""
    enUpdated: 2026-12-21

  NodeType:
    en: The shader types that a node can have.
    zh: ""
    enUpdated: 2026-12-21

  NodeWith:
    en: A node of type `T` with the members of the class `TNode`. Methods that return the node keep `T`. It is assignable to `TNode` if that class extends `Node<'unknown'>`.
    zh: ""
    enUpdated: 2026-12-21

  Object3DEventMap:
    en: The events of scene objects. Augment it to give every object more.
    zh: ""
    enUpdated: 2026-12-21

  Object3DEventMap#added:
    en: The object was added to a parent.
    zh: ""
    enUpdated: 2026-12-21

  Object3DEventMap#childadded:
    en: A child was added.
    zh: ""
    enUpdated: 2026-12-21

  Object3DEventMap#childremoved:
    en: A child was removed.
    zh: ""
    enUpdated: 2026-12-21

  Object3DEventMap#dispose:
    en: Its `dispose()` was called.
    zh: ""
    enUpdated: 2026-12-21

  Object3DEventMap#removed:
    en: The object was removed from its parent.
    zh: ""
    enUpdated: 2026-12-21

  Object3DJSON:
    en: "A stored scene: a tree of objects and lists of the resources they use."
    zh: ""
    enUpdated: 2026-12-21

  Object3DJSON#metadata:
    en: Present on a whole document.
    zh: ""
    enUpdated: 2026-12-21

  Object3DJSON#object:
    en: The root of the tree.
    zh: ""
    enUpdated: 2026-12-21

  Object3DJSONObject:
    en: One object of a stored scene.
    zh: ""
    enUpdated: 2026-12-21

  Object3DJSONObject#children:
    en: Absent when there are none.
    zh: ""
    enUpdated: 2026-12-21

  Object3DJSONObject#type:
    en: Chooses the class when loading.
    zh: ""
    enUpdated: 2026-12-21

  Operand:
    en: A node of one of the types, or a JavaScript value that stands for one.
    zh: ""
    enUpdated: 2026-12-21

  Ranges:
    en: The range that a value is mapped from, and the one it is mapped to.
    zh: ""
    enUpdated: 2026-12-21

  ResourceJSON:
    en: A stored resource, which others refer to by its uuid.
    zh: ""
    enUpdated: 2026-12-21

  "ResourceJSON#[property: string]":
    en: Further properties, which depend on the class.
    zh: ""
    enUpdated: 2026-12-21

  ResourceJSON#uuid:
    en: Unique in the document.
    zh: ""
    enUpdated: 2026-12-21

  ShaderFn:
    en: A function of the shader; calling it gives a node.
    zh: ""
    enUpdated: 2026-12-21

  ShaderFn#call:
    en: Calls the function in the shader.
    zh: ""
    enUpdated: 2026-12-21

  ShaderFn#setLayout:
    en: Gives the function a signature, so that it is written once and called, not inlined.
    zh: ""
    enUpdated: 2026-12-21

  TypedNode:
    en: A node with the swizzles of its type. Every node is assignable to type `unknown`, and type `any` is assignable to every node.
    zh: ""
    enUpdated: 2026-12-21

  TypeName:
    en: "A type as it is passed in an argument: also `color`, or the name of a struct."
    zh: ""
    enUpdated: 2026-12-21

  UniformOf:
    en: A uniform of the shader type `T` that holds a `V`.
    zh: ""
    enUpdated: 2026-12-21

  Varying:
    en: A value that is interpolated between vertices.
    zh: ""
    enUpdated: 2026-12-21
