# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  Assignable:
    en: "What can be stored in a type: a scalar fills a vector."
    zh: 可以存入某个类型的值：标量会填满整个向量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc1dd628

  Assigners:
    en: The signatures of the assignment operators.
    zh: 赋值运算符的签名。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9abb84e

  Assigners#other:
    en: Assigns the result of any other operation.
    zh: 将其他任意运算的结果赋值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1dde947

  Assigners#product:
    en: Assigns a product, which may involve a matrix.
    zh: 将乘积赋值，乘法中可以有矩阵。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1a700eb

  BaseEvent:
    en: The minimum that a dispatched event holds.
    zh: 派发的事件至少包含的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r640f5b8

  BaseEvent#type:
    en: The event's name.
    zh: 事件的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra0cf43a

  BufferAttributeJSON:
    en: A stored attribute.
    zh: 已存储的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r676cedc

  "BufferAttributeJSON#[property: string]":
    en: Further properties, which depend on the class.
    zh: 其他属性，取决于具体的类。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r60cc14e

  BufferAttributeJSON#array:
    en: The values as stored.
    zh: 按存储形式保存的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2eb8958

  BufferAttributeJSON#itemSize:
    en: Components per item.
    zh: 每个数据项的分量数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5a536fe

  BufferAttributeJSON#type:
    en: The typed array's class name.
    zh: 类型化数组的类名。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7bf01d6

  BufferGeometryJSON:
    en: "A stored geometry: either its constructor's parameters or its vertex data."
    zh: 已存储的几何体：构造函数的参数或顶点数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re434c49

  BufferGeometryJSON#data:
    en: The vertex data.
    zh: 顶点数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r36fd5cf

  BufferGeometryJSON#type:
    en: Chooses the class when loading.
    zh: 加载时据此选择类。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re5bf032

  ChainedNode:
    en: A node with its chained methods.
    zh: 带有链式方法的节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r589989b

  Disposable:
    en: Anything that holds resources until it is told to free them.
    zh: 持有资源直到被要求释放的任意对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r74384e9

  Disposable#dispose:
    en: Frees the resources.
    zh: 释放资源。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0b9c79d

  DisposableEventMap:
    en: The events of something that holds GPU memory.
    zh: 持有 GPU 内存的对象的事件。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0e96860

  DisposableEventMap#dispose:
    en: Its `dispose()` was called.
    zh: 其 `dispose()` 已被调用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8487fa2

  Event:
    en: What every listener receives, besides the payload.
    zh: 除事件数据外，每个监听器都会收到的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r626f53d

  Event#target:
    en: The dispatcher; valid only during the dispatch.
    zh: 派发者；仅在派发期间有效。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1e65daf

  Event#type:
    en: The event's name.
    zh: 事件的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra0cf43a

  EventListener:
    en: A function that receives one kind of event.
    zh: 接收某一种事件的函数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdc24962

  FunctionLayout:
    en: The signature of a shader function.
    zh: 着色器函数的签名。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r85c3e47

  FunctionLayout#inputs:
    en: Its parameters, in order.
    zh: 按顺序排列的参数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re000649

  FunctionLayout#name:
    en: Its name in the shader.
    zh: 它在着色器中的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r79d82a3

  FunctionLayout#type:
    en: The type of its result.
    zh: 其结果的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc5fdbd9

  GLTFAccessorDef:
    en: An entry of `accessors`.
    zh: "`accessors` 中的条目。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5faa8d6

  GLTFAccessorDef#bufferView:
    en: An index into `bufferViews`.
    zh: "`bufferViews` 中的索引。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re94601c

  GLTFAccessorDef#byteOffset:
    en: Where the data starts, in bytes.
    zh: 数据的起始位置，单位为字节。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r97b30f9

  GLTFAccessorDef#componentType:
    en: The WebGL code of the number type, such as 5126 for floats.
    zh: 数值类型的 WebGL 代码，如浮点数为 5126。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbda6765

  GLTFAccessorDef#count:
    en: The number of items.
    zh: 数据项的数量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8ed2aa6

  GLTFAccessorDef#max:
    en: The maximum of each component.
    zh: 每个分量的最大值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r24cad92

  GLTFAccessorDef#min:
    en: The minimum of each component.
    zh: 每个分量的最小值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rea9110d

  GLTFAccessorDef#normalized:
    en: Whether integers stand for 0 to 1, or -1 to 1 if signed.
    zh: 整数是否表示 0 到 1（有符号时为 -1 到 1）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb12ae59

  GLTFAccessorDef#sparse:
    en: Items that replace some of the others.
    zh: 用于替换部分原有数据项的数据项。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r02e62a7

  GLTFAccessorDef#type:
    en: The shape of an item, such as `SCALAR` or `VEC3`.
    zh: 数据项的形态，如 `SCALAR` 或 `VEC3`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7b71704

  GLTFAnimationDef:
    en: An entry of `animations`.
    zh: "`animations` 中的条目。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7195f8d

  GLTFAnimationDef#channels:
    en: Each connects a sampler to a target.
    zh: 每个通道将一个采样器连接到一个目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc8b4af3

  GLTFAnimationDef#samplers:
    en: Keyframe times and values, as accessor indices.
    zh: 关键帧的时间和值，以访问器索引表示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1a006de

  GLTFBufferViewDef:
    en: An entry of `bufferViews`.
    zh: "`bufferViews` 中的条目。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r106abc7

  GLTFBufferViewDef#buffer:
    en: An index into `buffers`.
    zh: "`buffers` 中的索引。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf299885

  GLTFBufferViewDef#byteLength:
    en: The size of the data, in bytes.
    zh: 数据的大小，单位为字节。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r07f18c4

  GLTFBufferViewDef#byteOffset:
    en: Where the data starts, in bytes.
    zh: 数据的起始位置，单位为字节。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r97b30f9

  GLTFBufferViewDef#byteStride:
    en: Bytes from one item to the next.
    zh: 从一个数据项到下一个数据项的字节数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2b4fed1

  GLTFBufferViewDef#target:
    en: The WebGL code for vertex or index data.
    zh: 表示顶点数据或索引数据的 WebGL 代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5812dd3

  GLTFCameraDef:
    en: An entry of `cameras`.
    zh: "`cameras` 中的条目。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfa27e69

  GLTFCameraDef#orthographic:
    en: The orthographic projection; `xmag` and `ymag` are half sizes.
    zh: 正交投影；`xmag` 和 `ymag` 是尺寸的一半。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5fe6bb6

  GLTFCameraDef#perspective:
    en: The perspective projection; `yfov` is in radians.
    zh: 透视投影；`yfov` 的单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbd98ef7

  GLTFCameraDef#type:
    en: "`perspective` or `orthographic`."
    zh: "`perspective` 或 `orthographic`。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r37b749c

  GLTFDef:
    en: What any object in a glTF file may carry.
    zh: glTF 文件中任何对象都可以携带的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r98bb10d

  GLTFDef#extensions:
    en: Extension data by extension name.
    zh: 扩展数据，按扩展名称索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raefa1ed

  GLTFDef#extras:
    en: Data for applications.
    zh: 供应用程序使用的数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r95b8555

  GLTFDef#name:
    en: A label, which need not be unique.
    zh: 标签，不必唯一。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re06b0f7

  GLTFDependencies:
    en: What each type of dependency resolves to. Augment it with a plugin's own types.
    zh: 每种依赖类型解析得到的结果。可扩充它以加入插件自己的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r547c587

  GLTFDependencies#accessor:
    en: The loaded form of an entry of this type.
    zh: 此类型的条目加载后的形式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r472dd37

  GLTFDependencies#animation:
    en: The loaded form of an entry of this type.
    zh: 此类型的条目加载后的形式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r472dd37

  GLTFDependencies#buffer:
    en: The loaded form of an entry of this type.
    zh: 此类型的条目加载后的形式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r472dd37

  GLTFDependencies#bufferView:
    en: The loaded form of an entry of this type.
    zh: 此类型的条目加载后的形式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r472dd37

  GLTFDependencies#camera:
    en: The loaded form of an entry of this type.
    zh: 此类型的条目加载后的形式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r472dd37

  GLTFDependencies#light:
    en: The loaded form of an entry of this type.
    zh: 此类型的条目加载后的形式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r472dd37

  GLTFDependencies#material:
    en: The loaded form of an entry of this type.
    zh: 此类型的条目加载后的形式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r472dd37

  GLTFDependencies#mesh:
    en: The loaded form of an entry of this type.
    zh: 此类型的条目加载后的形式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r472dd37

  GLTFDependencies#node:
    en: The loaded form of an entry of this type.
    zh: 此类型的条目加载后的形式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r472dd37

  GLTFDependencies#scene:
    en: The loaded form of an entry of this type.
    zh: 此类型的条目加载后的形式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r472dd37

  GLTFDependencies#skin:
    en: The loaded form of an entry of this type.
    zh: 此类型的条目加载后的形式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r472dd37

  GLTFDependencies#texture:
    en: The loaded form of an entry of this type.
    zh: 此类型的条目加载后的形式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r472dd37

  GLTFDocument:
    en: The JSON of a whole glTF file.
    zh: 整个 glTF 文件的 JSON。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5aa9ac8

  GLTFDocument#accessors:
    en: The entries that others refer to by index.
    zh: 供其他条目按索引引用的条目。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r792aed4

  GLTFDocument#animations:
    en: The entries that others refer to by index.
    zh: 供其他条目按索引引用的条目。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r792aed4

  GLTFDocument#asset:
    en: The version, generator and copyright.
    zh: 版本、生成器和版权信息。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfb80433

  GLTFDocument#buffers:
    en: The entries that others refer to by index.
    zh: 供其他条目按索引引用的条目。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r792aed4

  GLTFDocument#bufferViews:
    en: The entries that others refer to by index.
    zh: 供其他条目按索引引用的条目。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r792aed4

  GLTFDocument#cameras:
    en: The entries that others refer to by index.
    zh: 供其他条目按索引引用的条目。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r792aed4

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
    zh: 供其他条目按索引引用的条目。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r792aed4

  GLTFDocument#materials:
    en: The entries that others refer to by index.
    zh: 供其他条目按索引引用的条目。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r792aed4

  GLTFDocument#meshes:
    en: The entries that others refer to by index.
    zh: 供其他条目按索引引用的条目。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r792aed4

  GLTFDocument#nodes:
    en: The entries that others refer to by index.
    zh: 供其他条目按索引引用的条目。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r792aed4

  GLTFDocument#samplers:
    en: The entries that others refer to by index.
    zh: 供其他条目按索引引用的条目。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r792aed4

  GLTFDocument#scene:
    en: The index of the default scene.
    zh: 默认场景的索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2c9f85b

  GLTFDocument#scenes:
    en: The entries that others refer to by index.
    zh: 供其他条目按索引引用的条目。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r792aed4

  GLTFDocument#skins:
    en: The entries that others refer to by index.
    zh: 供其他条目按索引引用的条目。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r792aed4

  GLTFDocument#textures:
    en: The entries that others refer to by index.
    zh: 供其他条目按索引引用的条目。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r792aed4

  GLTFExtensions:
    en: Extension data by extension name. Augment it to type a plugin's own.
    zh: 扩展数据，按扩展名称索引。可扩充它，为插件自己的扩展添加类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3ecb8a4

  "GLTFExtensions#[name: string]":
    en: The data of any other extension.
    zh: 其他任意扩展的数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfa38f95

  GLTFExtensions#EXT_mesh_gpu_instancing:
    en: The data of this extension, as its specification defines it.
    zh: 此扩展的数据，以其规范的定义为准。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19011ea

  GLTFExtensions#EXT_meshopt_compression:
    en: The data of this extension, as its specification defines it.
    zh: 此扩展的数据，以其规范的定义为准。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19011ea

  GLTFExtensions#KHR_animation_pointer:
    en: The data of this extension, as its specification defines it.
    zh: 此扩展的数据，以其规范的定义为准。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19011ea

  GLTFExtensions#KHR_draco_mesh_compression:
    en: The data of this extension, as its specification defines it.
    zh: 此扩展的数据，以其规范的定义为准。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19011ea

  GLTFExtensions#KHR_lights_punctual:
    en: The data of this extension, as its specification defines it.
    zh: 此扩展的数据，以其规范的定义为准。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19011ea

  GLTFExtensions#KHR_materials_pbrSpecularGlossiness:
    en: The data of this extension, as its specification defines it.
    zh: 此扩展的数据，以其规范的定义为准。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19011ea

  GLTFExtensions#KHR_materials_variants:
    en: The data of this extension, as its specification defines it.
    zh: 此扩展的数据，以其规范的定义为准。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19011ea

  GLTFExtensions#KHR_meshopt_compression:
    en: The data of this extension, as its specification defines it.
    zh: 此扩展的数据，以其规范的定义为准。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19011ea

  GLTFExtensions#KHR_node_visibility:
    en: The data of this extension, as its specification defines it.
    zh: 此扩展的数据，以其规范的定义为准。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19011ea

  GLTFExtensions#KHR_texture_transform:
    en: The data of this extension, as its specification defines it.
    zh: 此扩展的数据，以其规范的定义为准。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19011ea

  GLTFImageDef:
    en: An entry of `images`.
    zh: "`images` 中的条目。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf3aeb09

  GLTFImageDef#bufferView:
    en: An index into `bufferViews`.
    zh: "`bufferViews` 中的索引。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re94601c

  GLTFImageDef#mimeType:
    en: The format, such as `image/png`.
    zh: 格式，如 `image/png`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r51b432f

  GLTFImageDef#uri:
    en: A path, a URL or a data URI.
    zh: 路径、URL 或 data URI。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rab9aa60

  GLTFLightDef:
    en: A punctual light.
    zh: 没有大小的理想光源。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6eb9315

  GLTFLightDef#color:
    en: Linear red, green and blue.
    zh: 线性的红、绿、蓝。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2e5cdda

  GLTFLightDef#intensity:
    en: Lux for directional lights, otherwise candela.
    zh: 平行光的单位为勒克斯，其他为坎德拉。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r07b6ba5

  GLTFLightDef#range:
    en: The distance at which the light ends.
    zh: 光照终止的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6d4b729

  GLTFLightDef#spot:
    en: The cone's angles, in radians.
    zh: 光锥的角度，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcb9f4b0

  GLTFLightDef#type:
    en: "`directional`, `point` or `spot`."
    zh: "`directional`、`point` 或 `spot`。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r43b4cbb

  GLTFMaterialDef:
    en: An entry of `materials`.
    zh: "`materials` 中的条目。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r157e249

  GLTFMaterialDef#alphaCutoff:
    en: Under `MASK`, pixels with less alpha are dropped.
    zh: 在 `MASK` 模式下，alpha 低于此值的像素会被丢弃。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6826c01

  GLTFMaterialDef#alphaMode:
    en: "`OPAQUE`, `MASK` or `BLEND`."
    zh: "`OPAQUE`、`MASK` 或 `BLEND`。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4d74009

  GLTFMaterialDef#doubleSided:
    en: Draws both sides of each face.
    zh: 绘制每个面的正反两面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6c2bfa2

  GLTFMaterialDef#emissiveFactor:
    en: The emitted light, as linear red, green and blue.
    zh: 自发光，以线性的红、绿、蓝表示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf303ae1

  GLTFMaterialDef#emissiveTexture:
    en: Multiplies `emissiveFactor`.
    zh: 与 `emissiveFactor` 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1cbaef1

  GLTFMaterialDef#normalTexture:
    en: A tangent-space normal map.
    zh: 切线空间的法线贴图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r142ed8d

  GLTFMaterialDef#occlusionTexture:
    en: Its red channel dims indirect light.
    zh: 其红色通道用于减弱间接光。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re827fdb

  GLTFMaterialDef#pbrMetallicRoughness:
    en: The base color, metalness and roughness.
    zh: 基础色、金属度和粗糙度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb0d5b0d

  GLTFMeshDef:
    en: An entry of `meshes`.
    zh: "`meshes` 中的条目。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r93d2a63

  GLTFMeshDef#primitives:
    en: Its parts, each with one material.
    zh: 网格的各个部分，每部分使用一种材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re73a555

  GLTFMeshDef#weights:
    en: The weight of each morph target.
    zh: 每个变形目标的权重。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r95e16b7

  GLTFMeshoptDef:
    en: Where and how a buffer view is compressed.
    zh: 缓冲区视图的压缩位置和压缩方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r91c0bac

  GLTFMeshoptDef#count:
    en: The number of items.
    zh: 数据项的数量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8ed2aa6

  GLTFMeshoptDef#filter:
    en: The transform that follows decoding.
    zh: 解码之后进行的变换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4d3bde8

  GLTFMeshoptDef#mode:
    en: "`ATTRIBUTES`, `TRIANGLES` or `INDICES`."
    zh: "`ATTRIBUTES`、`TRIANGLES` 或 `INDICES`。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r68dfa22

  GLTFNodeDef:
    en: An entry of `nodes`.
    zh: "`nodes` 中的条目。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6328290

  GLTFNodeDef#camera:
    en: An index into `cameras`.
    zh: "`cameras` 中的索引。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: recce788

  GLTFNodeDef#children:
    en: Indices into `nodes`.
    zh: "`nodes` 中的一组索引。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2b6207a

  GLTFNodeDef#matrix:
    en: The local transform, column by column.
    zh: 局部变换，按列排列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r02a6d23

  GLTFNodeDef#mesh:
    en: An index into `meshes`.
    zh: "`meshes` 中的索引。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r66a6d6d

  GLTFNodeDef#rotation:
    en: A unit quaternion, as x, y, z, w.
    zh: 单位四元数，顺序为 x、y、z、w。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r308c772

  GLTFNodeDef#scale:
    en: The size factor along each local axis.
    zh: 沿各局部轴的缩放系数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7d157a1

  GLTFNodeDef#skin:
    en: An index into `skins`.
    zh: "`skins` 中的索引。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc7a35cd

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
    zh: 网格中用同一材质绘制的部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfa5a7a0

  GLTFPrimitiveDef#attributes:
    en: Accessor indices by attribute name, such as `POSITION`.
    zh: 各属性名称（如 `POSITION`）对应的访问器索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc540591

  GLTFPrimitiveDef#indices:
    en: An index into `accessors`.
    zh: "`accessors` 中的索引。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r715f29e

  GLTFPrimitiveDef#material:
    en: An index into `materials`.
    zh: "`materials` 中的索引。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5923ce1

  GLTFPrimitiveDef#mode:
    en: The WebGL code of the draw mode; triangles by default.
    zh: 绘制模式的 WebGL 代码；默认为三角形。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r90ec7a8

  GLTFPrimitiveDef#targets:
    en: The attributes of each morph target.
    zh: 每个变形目标的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb3abfdd

  GLTFTargetDef:
    en: What an animation channel drives.
    zh: 动画通道驱动的目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r082cffb

  GLTFTargetDef#node:
    en: An index into `nodes`.
    zh: "`nodes` 中的索引。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r62323ab

  GLTFTargetDef#path:
    en: The animated property, such as `rotation`.
    zh: 动画作用的属性，如 `rotation`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7f07a5e

  GLTFTextureDef:
    en: An entry of `textures`.
    zh: "`textures` 中的条目。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r99aab6e

  GLTFTextureDef#sampler:
    en: An index into `samplers`.
    zh: "`samplers` 中的索引。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1f051f8

  GLTFTextureDef#source:
    en: An index into `images`.
    zh: "`images` 中的索引。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9992580

  GLTFTextureInfoDef:
    en: One use of a texture by a material.
    zh: 材质对纹理的一处引用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5709b4e

  GLTFTextureInfoDef#index:
    en: An index into `textures`.
    zh: "`textures` 中的索引。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r168aa95

  GLTFTextureInfoDef#scale:
    en: Multiplies the x and y of a normal map.
    zh: 与法线贴图的 x 和 y 相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r17df50b

  GLTFTextureInfoDef#strength:
    en: The strength of an occlusion map, from 0 to 1.
    zh: 遮蔽贴图的强度，范围为 0 到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8b9fc90

  GLTFTextureInfoDef#texCoord:
    en: The number of the `TEXCOORD` attribute to read.
    zh: 要读取的 `TEXCOORD` 属性的编号。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2a5bcac

  JSONMeta:
    en: Gathers shared resources by uuid while a scene is written.
    zh: 在写出场景时按 uuid 收集共用的资源。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1c84ca6

  JSONMetadata:
    en: Says what wrote a JSON document.
    zh: 说明 JSON 文档由什么写出。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9ea7199

  JSONMetadata#generator:
    en: The method that wrote it.
    zh: 写出该文档的方法。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r03e9a16

  JSONMetadata#type:
    en: The kind of thing stored.
    zh: 所存内容的种类。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6bb2194

  JSONMetadata#version:
    en: The format's version.
    zh: 格式的版本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9102d00

  LoopRange:
    en: How a loop counts.
    zh: 循环的计数方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r711c27b

  LoopRange#condition:
    en: The comparison that keeps the loop going.
    zh: 决定循环是否继续的比较。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd16715d

  LoopRange#end:
    en: What the counter is compared with.
    zh: 与计数器比较的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r30f9312

  LoopRange#name:
    en: The counter's name.
    zh: 计数器的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6f20f44

  LoopRange#start:
    en: The first value; 0 by default. Without an `end`, the loop counts down from one below it.
    zh: 初始值；默认为 0。没有 `end` 时，循环从该值减一开始倒数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1faf6e3

  LoopRange#type:
    en: The counter's type; `int` by default.
    zh: 计数器的类型；默认为 `int`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc405d36

  LoopRange#update:
    en: The size of a step, or statements that advance the counter.
    zh: 步长，或推进计数器的语句。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2e1562c

  MaterialValues:
    en: The properties of a material that a program may set, all optional.
    zh: 程序可以设置的材质属性，均为可选。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r11c0e4d

  NodeAssignments:
    en: Each operator and function with `Assign` after its name, which stores the result in the node.
    zh: 名称后加 `Assign` 的各个运算符和函数，它们会将结果存入节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdada2f8

  NodeConversions:
    en: The conversions, such as `toVec3()`.
    zh: 各种类型转换，如 `toVec3()`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r671b98d

  NodeConversions#toBool:
    en: Converts to the type in its name.
    zh: 转换为名称所示的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5c7cf30

  NodeConversions#toBVec2:
    en: Converts to the type in its name. Any arguments give the components that follow.
    zh: 转换为名称所示的类型。如有参数，则作为后续的分量。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2a090de

  NodeConversions#toBVec3:
    en: Converts to the type in its name. Any arguments give the components that follow.
    zh: 转换为名称所示的类型。如有参数，则作为后续的分量。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2a090de

  NodeConversions#toBVec4:
    en: Converts to the type in its name. Any arguments give the components that follow.
    zh: 转换为名称所示的类型。如有参数，则作为后续的分量。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2a090de

  NodeConversions#toColor:
    en: Converts to the type in its name.
    zh: 转换为名称所示的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5c7cf30

  NodeConversions#toFloat:
    en: Converts to the type in its name.
    zh: 转换为名称所示的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5c7cf30

  NodeConversions#toInt:
    en: Converts to the type in its name.
    zh: 转换为名称所示的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5c7cf30

  NodeConversions#toIVec2:
    en: Converts to the type in its name. Any arguments give the components that follow.
    zh: 转换为名称所示的类型。如有参数，则作为后续的分量。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2a090de

  NodeConversions#toIVec3:
    en: Converts to the type in its name. Any arguments give the components that follow.
    zh: 转换为名称所示的类型。如有参数，则作为后续的分量。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2a090de

  NodeConversions#toIVec4:
    en: Converts to the type in its name. Any arguments give the components that follow.
    zh: 转换为名称所示的类型。如有参数，则作为后续的分量。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2a090de

  NodeConversions#toMat2:
    en: Converts to the type in its name.
    zh: 转换为名称所示的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5c7cf30

  NodeConversions#toMat3:
    en: Converts to the type in its name.
    zh: 转换为名称所示的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5c7cf30

  NodeConversions#toMat4:
    en: Converts to the type in its name.
    zh: 转换为名称所示的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5c7cf30

  NodeConversions#toUint:
    en: Converts to the type in its name.
    zh: 转换为名称所示的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5c7cf30

  NodeConversions#toUVec2:
    en: Converts to the type in its name. Any arguments give the components that follow.
    zh: 转换为名称所示的类型。如有参数，则作为后续的分量。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2a090de

  NodeConversions#toUVec3:
    en: Converts to the type in its name. Any arguments give the components that follow.
    zh: 转换为名称所示的类型。如有参数，则作为后续的分量。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2a090de

  NodeConversions#toUVec4:
    en: Converts to the type in its name. Any arguments give the components that follow.
    zh: 转换为名称所示的类型。如有参数，则作为后续的分量。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2a090de

  NodeConversions#toVec2:
    en: Converts to the type in its name. Any arguments give the components that follow.
    zh: 转换为名称所示的类型。如有参数，则作为后续的分量。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2a090de

  NodeConversions#toVec3:
    en: Converts to the type in its name. Any arguments give the components that follow.
    zh: 转换为名称所示的类型。如有参数，则作为后续的分量。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2a090de

  NodeConversions#toVec4:
    en: Converts to the type in its name. Any arguments give the components that follow.
    zh: 转换为名称所示的类型。如有参数，则作为后续的分量。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r2a090de

  NodeDisplay:
    en: The methods that prepare a color for display.
    zh: 为显示而处理颜色的方法。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf273d94

  NodeDisplay#colorSpaceToWorking:
    en: Converts this color to the working color space.
    zh: 将此颜色转换到工作色彩空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc96d84b

  NodeDisplay#renderOutput:
    en: Applies tone mapping and then a color space; by default the renderer's.
    zh: 先应用色调映射，再转换色彩空间；默认采用渲染器的设置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re994cdd

  NodeDisplay#toneMapping:
    en: Fits this linear color into the display's range; by default with the renderer's exposure.
    zh: 将此线性颜色适配到显示器的范围；默认使用渲染器的曝光。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfe46023

  NodeDisplay#workingToColorSpace:
    en: Converts this color from the working color space.
    zh: 将此颜色从工作色彩空间转换出去。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9292afd

  NodeOperators:
    en: The operators and built-in functions, as methods.
    zh: 以方法形式提供的运算符和内置函数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5a2cbd0

  NodeOperators#mix:
    en: Blends linearly between two values, by this one.
    zh: 以此值为比例，在两个值之间线性混合。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r60f755b

  NodeOperators#smoothstep:
    en: Rises smoothly from 0 to 1 as this value goes from one edge to the other.
    zh: 当此值从一个边界变到另一个边界时，从 0 平滑升到 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfe97101

  NodeOperators#step:
    en: Gives 0 where this value is below the edge, and 1 elsewhere.
    zh: 此值小于边界时返回 0，否则返回 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8e70b97

  NodeStatements:
    en: The methods for variables, parts and statements.
    zh: 用于变量、组成部分和语句的方法。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbd69b5b

  NodeStatements#assign:
    en: Stores a value in this variable, or in this part of one.
    zh: 将值存入此变量，或变量的这一部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r95256ac

  NodeStatements#decrement:
    en: Subtracts 1, and gives the value from before.
    zh: 减 1，并返回原值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4e5c98e

  NodeStatements#decrementBefore:
    en: Subtracts 1, and gives the new value.
    zh: 减 1，并返回新值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r17df29e

  NodeStatements#discard:
    en: Drops the fragment if this condition holds.
    zh: 此条件成立时丢弃片元。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf1b2ee1

  NodeStatements#element:
    en: Gives a component, a column or an array element, which can be assigned.
    zh: 返回可赋值的分量、列或数组元素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r61a24df

  NodeStatements#get:
    en: Gives a member of a struct.
    zh: 返回结构体的成员。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb4e3d96

  NodeStatements#increment:
    en: Adds 1, and gives the value from before.
    zh: 加 1，并返回原值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1a149c2

  NodeStatements#incrementBefore:
    en: Adds 1, and gives the new value.
    zh: 加 1，并返回新值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1ff760a

  NodeStatements#select:
    en: Chooses `a` where this condition holds and `b` elsewhere.
    zh: 此条件成立时选择 `a`，否则选择 `b`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r65b2610

  NodeStatements#toConst:
    en: Computes this value here and keeps it, read-only.
    zh: 在此处计算该值，并以只读方式保存。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r353de6f

  NodeStatements#toStack:
    en: Runs this node here, though nothing uses its result.
    zh: 在此处运行该节点，即使其结果未被使用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5cfb9a9

  NodeStatements#toVar:
    en: Declares a variable that starts with this value.
    zh: 声明以此值为初始值的变量。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb9897d3

  NodeStatements#toVarying:
    en: Computes this value for each vertex and interpolates it for each fragment.
    zh: 逐顶点计算此值，并逐片元插值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r136911f

  NodeStatements#toVertexStage:
    en: The same as `toVarying()`.
    zh: 与 `toVarying()` 相同。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd6bebe8

  NodeType:
    en: The shader types that a node can have.
    zh: 节点可以具有的着色器类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r18b1f26

  NodeWith:
    en: A node of type `T` with the members of the class `TNode`. Methods that return the node keep `T`. It is assignable to `TNode` if that class extends `Node<'unknown'>`.
    zh: 类型为 `T` 且具有 `TNode` 类成员的节点。返回节点自身的方法会保留 `T`。如果该类继承自 `Node<'unknown'>`，则它可赋值给 `TNode`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r08267fe

  Object3DEventMap:
    en: The events of scene objects. Augment it to give every object more.
    zh: 场景对象的事件。扩充它可为所有对象添加更多事件。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6152262

  Object3DEventMap#added:
    en: The object was added to a parent.
    zh: 对象已添加到父对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9f9abac

  Object3DEventMap#childadded:
    en: A child was added.
    zh: 添加了子对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re53e9ac

  Object3DEventMap#childremoved:
    en: A child was removed.
    zh: 移除了子对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7326a7b

  Object3DEventMap#dispose:
    en: Its `dispose()` was called.
    zh: 其 `dispose()` 已被调用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8487fa2

  Object3DEventMap#removed:
    en: The object was removed from its parent.
    zh: 对象已从父对象中移除。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re5c8212

  Object3DJSON:
    en: "A stored scene: a tree of objects and lists of the resources they use."
    zh: 已存储的场景：对象树及其所用资源的列表。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r07000e0

  Object3DJSON#metadata:
    en: Present on a whole document.
    zh: 在完整的文档中才有。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r064f470

  Object3DJSON#object:
    en: The root of the tree.
    zh: 对象树的根。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc0613b6

  Object3DJSONObject:
    en: One object of a stored scene.
    zh: 已存储场景中的一个对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r62e390d

  Object3DJSONObject#children:
    en: Absent when there are none.
    zh: 没有子对象时省略。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc87007a

  Object3DJSONObject#type:
    en: Chooses the class when loading.
    zh: 加载时据此选择类。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re5bf032

  Operand:
    en: A node of one of the types, or a JavaScript value that stands for one.
    zh: 属于这些类型之一的节点，或表示这种节点的 JavaScript 值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r87e78bb

  Ranges:
    en: The range that a value is mapped from, and the one it is mapped to.
    zh: 映射值时的源范围和目标范围。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0a9c67b

  ResourceJSON:
    en: A stored resource, which others refer to by its uuid.
    zh: 已存储的资源，其他内容通过其 uuid 引用它。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc574d72

  "ResourceJSON#[property: string]":
    en: Further properties, which depend on the class.
    zh: 其他属性，取决于具体的类。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r60cc14e

  ResourceJSON#uuid:
    en: Unique in the document.
    zh: 在文档中唯一。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc19fa24

  ShaderFn:
    en: A function of the shader; calling it gives a node.
    zh: 着色器中的函数；调用它会得到一个节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7ccd7d2

  ShaderFn#call:
    en: Calls the function in the shader.
    zh: 在着色器中调用该函数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra4cd344

  ShaderFn#setLayout:
    en: Gives the function a signature, so that it is written once and called, not inlined.
    zh: 为函数指定签名，使其只生成一次并被调用，而不是内联。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4b9a816

  TypedNode:
    en: A node with the swizzles of its type. Every node is assignable to type `unknown`, and type `any` is assignable to every node.
    zh: 带有其类型的分量重排（swizzle）的节点。任何节点都可赋值给 `unknown` 类型，`any` 类型可赋值给任何节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5088809

  TypeName:
    en: "A type as it is passed in an argument: also `color`, or the name of a struct."
    zh: 作为参数传入的类型：也可以是 `color` 或结构体的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6ef65b5

  UniformOf:
    en: A uniform of the shader type `T` that holds a `V`.
    zh: 着色器类型为 `T`、保存 `V` 值的 uniform。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r050a443

  Varying:
    en: A value that is interpolated between vertices.
    zh: 在顶点之间插值的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e536d6
