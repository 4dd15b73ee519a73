# Write each translation after "ar:". The docs tool keeps the other fields.

version: 1
entries:
  Assignable:
    en: "What can be stored in a type: a scalar fills a vector."
    ar: ""
    enUpdated: 2026-12-21

  Assigners:
    en: The signatures of the assignment operators.
    ar: ""
    enUpdated: 2026-12-21

  Assigners#other:
    en: Assigns the result of any other operation.
    ar: ""
    enUpdated: 2026-12-21

  Assigners#product:
    en: Assigns a product, which may involve a matrix.
    ar: ""
    enUpdated: 2026-12-21

  BaseEvent:
    en: The minimum that a dispatched event holds.
    ar: ""
    enUpdated: 2026-12-21

  BaseEvent#type:
    en: The event's name.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttributeJSON:
    en: A stored attribute.
    ar: ""
    enUpdated: 2026-12-21

  "BufferAttributeJSON#[property: string]":
    en: Further properties, which depend on the class.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttributeJSON#array:
    en: The values as stored.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttributeJSON#itemSize:
    en: Components per item.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttributeJSON#type:
    en: The typed array's class name.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometryJSON:
    en: "A stored geometry: either its constructor's parameters or its vertex data."
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometryJSON#data:
    en: The vertex data.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometryJSON#type:
    en: Chooses the class when loading.
    ar: ""
    enUpdated: 2026-12-21

  ChainedNode:
    en: A node with its chained methods.
    ar: ""
    enUpdated: 2026-12-21

  Disposable:
    en: Anything that holds resources until it is told to free them.
    ar: ""
    enUpdated: 2026-12-21

  Disposable#dispose:
    en: Frees the resources.
    ar: ""
    enUpdated: 2026-12-21

  DisposableEventMap:
    en: The events of something that holds GPU memory.
    ar: ""
    enUpdated: 2026-12-21

  DisposableEventMap#dispose:
    en: Its `dispose()` was called.
    ar: استُدعيت دالته `dispose()`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r48b2034

  Event:
    en: What every listener receives, besides the payload.
    ar: ""
    enUpdated: 2026-12-21

  Event#target:
    en: The dispatcher; valid only during the dispatch.
    ar: ""
    enUpdated: 2026-12-21

  Event#type:
    en: The event's name.
    ar: ""
    enUpdated: 2026-12-21

  EventListener:
    en: A function that receives one kind of event.
    ar: ""
    enUpdated: 2026-12-21

  FunctionLayout:
    en: The signature of a shader function.
    ar: ""
    enUpdated: 2026-12-21

  FunctionLayout#inputs:
    en: Its parameters, in order.
    ar: ""
    enUpdated: 2026-12-21

  FunctionLayout#name:
    en: Its name in the shader.
    ar: ""
    enUpdated: 2026-12-21

  FunctionLayout#type:
    en: The type of its result.
    ar: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef:
    en: An entry of `accessors`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#bufferView:
    en: An index into `bufferViews`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#byteOffset:
    en: Where the data starts, in bytes.
    ar: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#componentType:
    en: The WebGL code of the number type, such as 5126 for floats.
    ar: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#count:
    en: The number of items.
    ar: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#max:
    en: The maximum of each component.
    ar: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#min:
    en: The minimum of each component.
    ar: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#normalized:
    en: Whether integers stand for 0 to 1, or -1 to 1 if signed.
    ar: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#sparse:
    en: Items that replace some of the others.
    ar: ""
    enUpdated: 2026-12-21

  GLTFAccessorDef#type:
    en: The shape of an item, such as `SCALAR` or `VEC3`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFAnimationDef:
    en: An entry of `animations`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFAnimationDef#channels:
    en: Each connects a sampler to a target.
    ar: ""
    enUpdated: 2026-12-21

  GLTFAnimationDef#samplers:
    en: Keyframe times and values, as accessor indices.
    ar: ""
    enUpdated: 2026-12-21

  GLTFBufferViewDef:
    en: An entry of `bufferViews`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFBufferViewDef#buffer:
    en: An index into `buffers`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFBufferViewDef#byteLength:
    en: The size of the data, in bytes.
    ar: ""
    enUpdated: 2026-12-21

  GLTFBufferViewDef#byteOffset:
    en: Where the data starts, in bytes.
    ar: ""
    enUpdated: 2026-12-21

  GLTFBufferViewDef#byteStride:
    en: Bytes from one item to the next.
    ar: ""
    enUpdated: 2026-12-21

  GLTFBufferViewDef#target:
    en: The WebGL code for vertex or index data.
    ar: ""
    enUpdated: 2026-12-21

  GLTFCameraDef:
    en: An entry of `cameras`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFCameraDef#orthographic:
    en: The orthographic projection; `xmag` and `ymag` are half sizes.
    ar: ""
    enUpdated: 2026-12-21

  GLTFCameraDef#perspective:
    en: The perspective projection; `yfov` is in radians.
    ar: ""
    enUpdated: 2026-12-21

  GLTFCameraDef#type:
    en: "`perspective` or `orthographic`."
    ar: ""
    enUpdated: 2026-12-21

  GLTFDef:
    en: What any object in a glTF file may carry.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDef#extensions:
    en: Extension data by extension name.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDef#extras:
    en: Data for applications.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDef#name:
    en: A label, which need not be unique.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDependencies:
    en: What each type of dependency resolves to. Augment it with a plugin's own types.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDependencies#accessor:
    en: The loaded form of an entry of this type.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDependencies#animation:
    en: The loaded form of an entry of this type.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDependencies#buffer:
    en: The loaded form of an entry of this type.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDependencies#bufferView:
    en: The loaded form of an entry of this type.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDependencies#camera:
    en: The loaded form of an entry of this type.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDependencies#light:
    en: The loaded form of an entry of this type.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDependencies#material:
    en: The loaded form of an entry of this type.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDependencies#mesh:
    en: The loaded form of an entry of this type.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDependencies#node:
    en: The loaded form of an entry of this type.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDependencies#scene:
    en: The loaded form of an entry of this type.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDependencies#skin:
    en: The loaded form of an entry of this type.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDependencies#texture:
    en: The loaded form of an entry of this type.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDocument:
    en: The JSON of a whole glTF file.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDocument#accessors:
    en: The entries that others refer to by index.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDocument#animations:
    en: The entries that others refer to by index.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDocument#asset:
    en: The version, generator and copyright.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDocument#buffers:
    en: The entries that others refer to by index.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDocument#bufferViews:
    en: The entries that others refer to by index.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDocument#cameras:
    en: The entries that others refer to by index.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDocument#extensionsRequired:
    en: The extensions without which the file cannot be read, by name.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDocument#extensionsUsed:
    en: The extensions that the file uses, by name.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDocument#images:
    en: The entries that others refer to by index.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDocument#materials:
    en: The entries that others refer to by index.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDocument#meshes:
    en: The entries that others refer to by index.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDocument#nodes:
    en: The entries that others refer to by index.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDocument#samplers:
    en: The entries that others refer to by index.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDocument#scene:
    en: The index of the default scene.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDocument#scenes:
    en: The entries that others refer to by index.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDocument#skins:
    en: The entries that others refer to by index.
    ar: ""
    enUpdated: 2026-12-21

  GLTFDocument#textures:
    en: The entries that others refer to by index.
    ar: ""
    enUpdated: 2026-12-21

  GLTFExtensions:
    en: Extension data by extension name. Augment it to type a plugin's own.
    ar: ""
    enUpdated: 2026-12-21

  "GLTFExtensions#[name: string]":
    en: The data of any other extension.
    ar: ""
    enUpdated: 2026-12-21

  GLTFExtensions#EXT_mesh_gpu_instancing:
    en: The data of this extension, as its specification defines it.
    ar: ""
    enUpdated: 2026-12-21

  GLTFExtensions#EXT_meshopt_compression:
    en: The data of this extension, as its specification defines it.
    ar: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_animation_pointer:
    en: The data of this extension, as its specification defines it.
    ar: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_draco_mesh_compression:
    en: The data of this extension, as its specification defines it.
    ar: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_lights_punctual:
    en: The data of this extension, as its specification defines it.
    ar: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_materials_pbrSpecularGlossiness:
    en: The data of this extension, as its specification defines it.
    ar: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_materials_variants:
    en: The data of this extension, as its specification defines it.
    ar: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_meshopt_compression:
    en: The data of this extension, as its specification defines it.
    ar: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_node_visibility:
    en: The data of this extension, as its specification defines it.
    ar: ""
    enUpdated: 2026-12-21

  GLTFExtensions#KHR_texture_transform:
    en: The data of this extension, as its specification defines it.
    ar: ""
    enUpdated: 2026-12-21

  GLTFImageDef:
    en: An entry of `images`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFImageDef#bufferView:
    en: An index into `bufferViews`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFImageDef#mimeType:
    en: The format, such as `image/png`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFImageDef#uri:
    en: A path, a URL or a data URI.
    ar: ""
    enUpdated: 2026-12-21

  GLTFLightDef:
    en: A punctual light.
    ar: ""
    enUpdated: 2026-12-21

  GLTFLightDef#color:
    en: Linear red, green and blue.
    ar: ""
    enUpdated: 2026-12-21

  GLTFLightDef#intensity:
    en: Lux for directional lights, otherwise candela.
    ar: ""
    enUpdated: 2026-12-21

  GLTFLightDef#range:
    en: The distance at which the light ends.
    ar: ""
    enUpdated: 2026-12-21

  GLTFLightDef#spot:
    en: The cone's angles, in radians.
    ar: ""
    enUpdated: 2026-12-21

  GLTFLightDef#type:
    en: "`directional`, `point` or `spot`."
    ar: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef:
    en: An entry of `materials`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#alphaCutoff:
    en: Under `MASK`, pixels with less alpha are dropped.
    ar: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#alphaMode:
    en: "`OPAQUE`, `MASK` or `BLEND`."
    ar: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#doubleSided:
    en: Draws both sides of each face.
    ar: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#emissiveFactor:
    en: The emitted light, as linear red, green and blue.
    ar: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#emissiveTexture:
    en: Multiplies `emissiveFactor`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#normalTexture:
    en: A tangent-space normal map.
    ar: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#occlusionTexture:
    en: Its red channel dims indirect light.
    ar: ""
    enUpdated: 2026-12-21

  GLTFMaterialDef#pbrMetallicRoughness:
    en: The base color, metalness and roughness.
    ar: ""
    enUpdated: 2026-12-21

  GLTFMeshDef:
    en: An entry of `meshes`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFMeshDef#primitives:
    en: Its parts, each with one material.
    ar: ""
    enUpdated: 2026-12-21

  GLTFMeshDef#weights:
    en: The weight of each morph target.
    ar: ""
    enUpdated: 2026-12-21

  GLTFMeshoptDef:
    en: Where and how a buffer view is compressed.
    ar: ""
    enUpdated: 2026-12-21

  GLTFMeshoptDef#count:
    en: The number of items.
    ar: ""
    enUpdated: 2026-12-21

  GLTFMeshoptDef#filter:
    en: The transform that follows decoding.
    ar: ""
    enUpdated: 2026-12-21

  GLTFMeshoptDef#mode:
    en: "`ATTRIBUTES`, `TRIANGLES` or `INDICES`."
    ar: ""
    enUpdated: 2026-12-21

  GLTFNodeDef:
    en: An entry of `nodes`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#camera:
    en: An index into `cameras`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#children:
    en: Indices into `nodes`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#matrix:
    en: The local transform, column by column.
    ar: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#mesh:
    en: An index into `meshes`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#rotation:
    en: A unit quaternion, as x, y, z, w.
    ar: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#scale:
    en: The size factor along each local axis.
    ar: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#skin:
    en: An index into `skins`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#translation:
    en: Its position in the parent's space.
    ar: ""
    enUpdated: 2026-12-21

  GLTFNodeDef#weights:
    en: The weight of each morph target.
    ar: ""
    enUpdated: 2026-12-21

  GLTFPrimitiveDef:
    en: The part of a mesh that one material draws.
    ar: ""
    enUpdated: 2026-12-21

  GLTFPrimitiveDef#attributes:
    en: Accessor indices by attribute name, such as `POSITION`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFPrimitiveDef#indices:
    en: An index into `accessors`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFPrimitiveDef#material:
    en: An index into `materials`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFPrimitiveDef#mode:
    en: The WebGL code of the draw mode; triangles by default.
    ar: ""
    enUpdated: 2026-12-21

  GLTFPrimitiveDef#targets:
    en: The attributes of each morph target.
    ar: ""
    enUpdated: 2026-12-21

  GLTFTargetDef:
    en: What an animation channel drives.
    ar: ""
    enUpdated: 2026-12-21

  GLTFTargetDef#node:
    en: An index into `nodes`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFTargetDef#path:
    en: The animated property, such as `rotation`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFTextureDef:
    en: An entry of `textures`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFTextureDef#sampler:
    en: An index into `samplers`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFTextureDef#source:
    en: An index into `images`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFTextureInfoDef:
    en: One use of a texture by a material.
    ar: ""
    enUpdated: 2026-12-21

  GLTFTextureInfoDef#index:
    en: An index into `textures`.
    ar: ""
    enUpdated: 2026-12-21

  GLTFTextureInfoDef#scale:
    en: Multiplies the x and y of a normal map.
    ar: ""
    enUpdated: 2026-12-21

  GLTFTextureInfoDef#strength:
    en: The strength of an occlusion map, from 0 to 1.
    ar: ""
    enUpdated: 2026-12-21

  GLTFTextureInfoDef#texCoord:
    en: The number of the `TEXCOORD` attribute to read.
    ar: ""
    enUpdated: 2026-12-21

  JSONMeta:
    en: Gathers shared resources by uuid while a scene is written.
    ar: ""
    enUpdated: 2026-12-21

  JSONMetadata:
    en: Says what wrote a JSON document.
    ar: ""
    enUpdated: 2026-12-21

  JSONMetadata#generator:
    en: The method that wrote it.
    ar: ""
    enUpdated: 2026-12-21

  JSONMetadata#type:
    en: The kind of thing stored.
    ar: ""
    enUpdated: 2026-12-21

  JSONMetadata#version:
    en: The format's version.
    ar: ""
    enUpdated: 2026-12-21

  LoopRange:
    en: How a loop counts.
    ar: ""
    enUpdated: 2026-12-21

  LoopRange#condition:
    en: The comparison that keeps the loop going.
    ar: ""
    enUpdated: 2026-12-21

  LoopRange#end:
    en: What the counter is compared with.
    ar: ""
    enUpdated: 2026-12-21

  LoopRange#name:
    en: The counter's name.
    ar: ""
    enUpdated: 2026-12-21

  LoopRange#start:
    en: The first value; 0 by default. Without an `end`, the loop counts down from one below it.
    ar: ""
    enUpdated: 2026-12-21

  LoopRange#type:
    en: The counter's type; `int` by default.
    ar: ""
    enUpdated: 2026-12-21

  LoopRange#update:
    en: The size of a step, or statements that advance the counter.
    ar: ""
    enUpdated: 2026-12-21

  MaterialValues:
    en: The properties of a material that a program may set, all optional.
    ar: ""
    enUpdated: 2026-12-21

  NodeAssignments:
    en: Each operator and function with `Assign` after its name, which stores the result in the node.
    ar: ""
    enUpdated: 2026-12-21

  NodeConversions:
    en: The conversions, such as `toVec3()`.
    ar: ""
    enUpdated: 2026-12-21

  NodeConversions#toBool:
    en: Converts to the type in its name.
    ar: ""
    enUpdated: 2026-12-21

  NodeConversions#toBVec2:
    en: Converts to the type in its name. Any arguments give the components that follow.
    ar: ""
    enUpdated: 2026-12-24

  NodeConversions#toBVec3:
    en: Converts to the type in its name. Any arguments give the components that follow.
    ar: ""
    enUpdated: 2026-12-24

  NodeConversions#toBVec4:
    en: Converts to the type in its name. Any arguments give the components that follow.
    ar: ""
    enUpdated: 2026-12-24

  NodeConversions#toColor:
    en: Converts to the type in its name.
    ar: ""
    enUpdated: 2026-12-21

  NodeConversions#toFloat:
    en: Converts to the type in its name.
    ar: ""
    enUpdated: 2026-12-21

  NodeConversions#toInt:
    en: Converts to the type in its name.
    ar: ""
    enUpdated: 2026-12-21

  NodeConversions#toIVec2:
    en: Converts to the type in its name. Any arguments give the components that follow.
    ar: ""
    enUpdated: 2026-12-24

  NodeConversions#toIVec3:
    en: Converts to the type in its name. Any arguments give the components that follow.
    ar: ""
    enUpdated: 2026-12-24

  NodeConversions#toIVec4:
    en: Converts to the type in its name. Any arguments give the components that follow.
    ar: ""
    enUpdated: 2026-12-24

  NodeConversions#toMat2:
    en: Converts to the type in its name.
    ar: ""
    enUpdated: 2026-12-21

  NodeConversions#toMat3:
    en: Converts to the type in its name.
    ar: ""
    enUpdated: 2026-12-21

  NodeConversions#toMat4:
    en: Converts to the type in its name.
    ar: ""
    enUpdated: 2026-12-21

  NodeConversions#toUint:
    en: Converts to the type in its name.
    ar: ""
    enUpdated: 2026-12-21

  NodeConversions#toUVec2:
    en: Converts to the type in its name. Any arguments give the components that follow.
    ar: ""
    enUpdated: 2026-12-24

  NodeConversions#toUVec3:
    en: Converts to the type in its name. Any arguments give the components that follow.
    ar: ""
    enUpdated: 2026-12-24

  NodeConversions#toUVec4:
    en: Converts to the type in its name. Any arguments give the components that follow.
    ar: ""
    enUpdated: 2026-12-24

  NodeConversions#toVec2:
    en: Converts to the type in its name. Any arguments give the components that follow.
    ar: ""
    enUpdated: 2026-12-24

  NodeConversions#toVec3:
    en: Converts to the type in its name. Any arguments give the components that follow.
    ar: ""
    enUpdated: 2026-12-24

  NodeConversions#toVec4:
    en: Converts to the type in its name. Any arguments give the components that follow.
    ar: ""
    enUpdated: 2026-12-24

  NodeDisplay:
    en: The methods that prepare a color for display.
    ar: ""
    enUpdated: 2026-12-21

  NodeDisplay#colorSpaceToWorking:
    en: Converts this color to the working color space.
    ar: ""
    enUpdated: 2026-12-21

  NodeDisplay#renderOutput:
    en: Applies tone mapping and then a color space; by default the renderer's.
    ar: ""
    enUpdated: 2026-12-21

  NodeDisplay#toneMapping:
    en: Fits this linear color into the display's range; by default with the renderer's exposure.
    ar: ""
    enUpdated: 2026-12-21

  NodeDisplay#workingToColorSpace:
    en: Converts this color from the working color space.
    ar: ""
    enUpdated: 2026-12-21

  NodeOperators:
    en: The operators and built-in functions, as methods.
    ar: ""
    enUpdated: 2026-12-21

  NodeOperators#mix:
    en: Blends linearly between two values, by this one.
    ar: ""
    enUpdated: 2026-12-21

  NodeOperators#smoothstep:
    en: Rises smoothly from 0 to 1 as this value goes from one edge to the other.
    ar: ""
    enUpdated: 2026-12-21

  NodeOperators#step:
    en: Gives 0 where this value is below the edge, and 1 elsewhere.
    ar: ""
    enUpdated: 2026-12-21

  NodeStatements:
    en: The methods for variables, parts and statements.
    ar: ""
    enUpdated: 2026-12-21

  NodeStatements#assign:
    en: Stores a value in this variable, or in this part of one.
    ar: ""
    enUpdated: 2026-12-21

  NodeStatements#decrement:
    en: Subtracts 1, and gives the value from before.
    ar: ""
    enUpdated: 2026-12-21

  NodeStatements#decrementBefore:
    en: Subtracts 1, and gives the new value.
    ar: ""
    enUpdated: 2026-12-21

  NodeStatements#discard:
    en: Drops the fragment if this condition holds.
    ar: ""
    enUpdated: 2026-12-21

  NodeStatements#element:
    en: Gives a component, a column or an array element, which can be assigned.
    ar: ""
    enUpdated: 2026-12-21

  NodeStatements#get:
    en: Gives a member of a struct.
    ar: ""
    enUpdated: 2026-12-21

  NodeStatements#increment:
    en: Adds 1, and gives the value from before.
    ar: ""
    enUpdated: 2026-12-21

  NodeStatements#incrementBefore:
    en: Adds 1, and gives the new value.
    ar: ""
    enUpdated: 2026-12-21

  NodeStatements#select:
    en: Chooses `a` where this condition holds and `b` elsewhere.
    ar: ""
    enUpdated: 2026-12-21

  NodeStatements#toConst:
    en: Computes this value here and keeps it, read-only.
    ar: ""
    enUpdated: 2026-12-21

  NodeStatements#toStack:
    en: Runs this node here, though nothing uses its result.
    ar: ""
    enUpdated: 2026-12-21

  NodeStatements#toVar:
    en: Declares a variable that starts with this value.
    ar: ""
    enUpdated: 2026-12-21

  NodeStatements#toVarying:
    en: Computes this value for each vertex and interpolates it for each fragment.
    ar: ""
    enUpdated: 2026-12-21

  NodeStatements#toVertexStage:
    en: The same as `toVarying()`.
    ar: ""
    enUpdated: 2026-12-21

  NodeType:
    en: The shader types that a node can have.
    ar: ""
    enUpdated: 2026-12-21

  NodeWith:
    en: A node of type `T` with the members of the class `TNode`. Methods that return the node keep `T`. It is assignable to `TNode` if that class extends `Node<'unknown'>`.
    ar: ""
    enUpdated: 2026-12-21

  Object3DEventMap:
    en: The events of scene objects. Augment it to give every object more.
    ar: ""
    enUpdated: 2026-12-21

  Object3DEventMap#added:
    en: The object was added to a parent.
    ar: أُضيف الكائن إلى أب.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7aa221b

  Object3DEventMap#childadded:
    en: A child was added.
    ar: أُضيف ابن.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd931e86

  Object3DEventMap#childremoved:
    en: A child was removed.
    ar: أُزيل ابن.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4d11ddf

  Object3DEventMap#dispose:
    en: Its `dispose()` was called.
    ar: استُدعيت دالته `dispose()`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r48b2034

  Object3DEventMap#removed:
    en: The object was removed from its parent.
    ar: أُزيل الكائن من أبيه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r839f453

  Object3DJSON:
    en: "A stored scene: a tree of objects and lists of the resources they use."
    ar: ""
    enUpdated: 2026-12-21

  Object3DJSON#metadata:
    en: Present on a whole document.
    ar: ""
    enUpdated: 2026-12-21

  Object3DJSON#object:
    en: The root of the tree.
    ar: ""
    enUpdated: 2026-12-21

  Object3DJSONObject:
    en: One object of a stored scene.
    ar: ""
    enUpdated: 2026-12-21

  Object3DJSONObject#children:
    en: Absent when there are none.
    ar: ""
    enUpdated: 2026-12-21

  Object3DJSONObject#type:
    en: Chooses the class when loading.
    ar: ""
    enUpdated: 2026-12-21

  Operand:
    en: A node of one of the types, or a JavaScript value that stands for one.
    ar: ""
    enUpdated: 2026-12-21

  Ranges:
    en: The range that a value is mapped from, and the one it is mapped to.
    ar: ""
    enUpdated: 2026-12-21

  ResourceJSON:
    en: A stored resource, which others refer to by its uuid.
    ar: ""
    enUpdated: 2026-12-21

  "ResourceJSON#[property: string]":
    en: Further properties, which depend on the class.
    ar: ""
    enUpdated: 2026-12-21

  ResourceJSON#uuid:
    en: Unique in the document.
    ar: ""
    enUpdated: 2026-12-21

  ShaderFn:
    en: A function of the shader; calling it gives a node.
    ar: ""
    enUpdated: 2026-12-21

  ShaderFn#call:
    en: Calls the function in the shader.
    ar: ""
    enUpdated: 2026-12-21

  ShaderFn#setLayout:
    en: Gives the function a signature, so that it is written once and called, not inlined.
    ar: ""
    enUpdated: 2026-12-21

  TypedNode:
    en: A node with the swizzles of its type. Every node is assignable to type `unknown`, and type `any` is assignable to every node.
    ar: ""
    enUpdated: 2026-12-21

  TypeName:
    en: "A type as it is passed in an argument: also `color`, or the name of a struct."
    ar: ""
    enUpdated: 2026-12-21

  UniformOf:
    en: A uniform of the shader type `T` that holds a `V`.
    ar: ""
    enUpdated: 2026-12-21

  Varying:
    en: A value that is interpolated between vertices.
    ar: ""
    enUpdated: 2026-12-21
