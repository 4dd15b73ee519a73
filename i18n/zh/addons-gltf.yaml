# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  defineVariant:
    en: Gives an object the material that it has in a variant, for selection and export.
    zh: 指定对象在某个变体中的材质，供选择和导出时使用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcb59fa3

  GLTF:
    en: A loaded glTF file.
    zh: 已加载的 glTF 文件。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4e23801

  GLTF#animations:
    en: One clip for each animation.
    zh: 每个动画对应一个剪辑。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd3b11a1

  GLTF#asset:
    en: The version, generator and copyright.
    zh: 版本、生成器和版权信息。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfb80433

  GLTF#cameras:
    en: The cameras, in the file's order.
    zh: 所有相机，按文件中的顺序排列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r44b39a8

  GLTF#parser:
    en: Loads further parts of the file on demand.
    zh: 按需加载文件的其他部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r40ea796

  GLTF#scene:
    en: The default scene, or the one asked for.
    zh: 默认场景，或指定的场景。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rae4f79e

  GLTF#scenes:
    en: Every loaded scene.
    zh: 所有已加载的场景。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb8b7746

  GLTF#userData:
    en: The extras and unknown extensions of the file's root.
    zh: 文件根级的 extras 和未知扩展。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r04a0131

  GLTF#warnings:
    en: Problems that did not stop the load.
    zh: 未导致加载中止的问题。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r04e8fe7

  GLTFChannel:
    en: How animated properties of one object, material or texture drive a value in the file.
    zh: 描述某个对象、材质或纹理的动画属性如何驱动文件中的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcf388ad

  GLTFChannel#convert:
    en: Turns their values into the file's.
    zh: 将这些属性的值转换为文件中的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r54096ae

  GLTFChannel#isBoolean:
    en: Stores bytes instead of floats.
    zh: 以字节而非浮点数存储。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5f57777

  GLTFChannel#properties:
    en: The properties that the value depends on.
    zh: 该值所依赖的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra38a033

  GLTFChannel#target:
    en: What the channel drives.
    zh: 通道驱动的目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdef52b6

  GLTFExporterOptions:
    en: The settings of one export.
    zh: 单次导出的设置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf73927a

  GLTFExporterOptions#animations:
    en: Clips, or a list of clips for each input.
    zh: 剪辑，或为每个输入各提供一个剪辑列表。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rccf8e94

  GLTFExporterOptions#binary:
    en: Gives a `.glb` file's bytes instead of JSON.
    zh: 返回 `.glb` 文件的字节，而非 JSON。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdd6297e

  GLTFExporterOptions#copyright:
    en: The file's copyright notice.
    zh: 文件的版权声明。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r323bc33

  GLTFExporterOptions#includeCustomExtensions:
    en: Writes `userData.gltfExtensions` as extensions.
    zh: 将 `userData.gltfExtensions` 写为扩展。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7ceefbe

  GLTFExporterOptions#maxTextureSize:
    en: The maximum width and height of an image, in pixels.
    zh: 图像的最大宽度和高度，单位为像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf7d2c9b

  GLTFExporterOptions#onlyVisible:
    en: Leaves out hidden objects, unless a clip shows them. On by default.
    zh: 略去隐藏的对象，除非有剪辑会显示它们。默认开启。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r74045f4

  GLTFExporterOptions#onWarning:
    en: Receives warnings in place of the console.
    zh: 代替控制台接收警告。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re389d09

  GLTFExporterOptions#trs:
    en: Writes position, rotation and scale instead of matrices, as animations always do.
    zh: 写入位置、旋转和缩放而非矩阵；有动画时总是如此。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: radbec85

  GLTFExporterOptions#truncateDrawRange:
    en: Cuts geometry to its draw range and drops unused buffer ends. On by default.
    zh: 将几何体截取到绘制范围，并丢弃缓冲区末端未使用的部分。默认开启。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rabf1b1c

  GLTFExporterPlugin:
    en: Hooks into an export. Each `write` hook may change the definition, and may be asynchronous.
    zh: 通过钩子介入导出过程。每个 `write` 钩子都可以修改定义，也可以是异步的。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbfca54c

  GLTFExporterPlugin#acceptAttribute:
    en: Keeps integers that would otherwise become floats.
    zh: 保留原本会被转成浮点数的整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r60a8159

  GLTFExporterPlugin#afterParse:
    en: Runs after scenes, skins and animations are written.
    zh: 在写入场景、蒙皮和动画之后运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra20abfb

  GLTFExporterPlugin#beforeParse:
    en: Runs before anything is written.
    zh: 在写入任何内容之前运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc58a9d3

  GLTFExporterPlugin#getChannels:
    en: Says what an animated property drives.
    zh: 说明动画属性驱动的是什么。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5158131

  GLTFExporterPlugin#name:
    en: The extension that it writes.
    zh: 插件写入的扩展。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r14a0f2a

  GLTFExporterPlugin#writeMaterial:
    en: An older name of `writeMaterialAsync`.
    zh: "`writeMaterialAsync` 的旧名称。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a40069

  GLTFExporterPlugin#writeMaterialAsync:
    en: Runs for each material.
    zh: 对每个材质运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r65d86b9

  GLTFExporterPlugin#writeMesh:
    en: Runs once for each distinct mesh.
    zh: 对每个不同的网格运行一次。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3522f07

  GLTFExporterPlugin#writeNode:
    en: Runs for each object, after its children.
    zh: 对每个对象运行，晚于其子对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3da9cff

  GLTFExporterPlugin#writePrimitive:
    en: Runs for each group that an object draws.
    zh: 对对象绘制的每个组运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd33afe1

  GLTFExporterPlugin#writeTexture:
    en: Runs for each texture.
    zh: 对每个纹理运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8feb441

  GLTFExporterPlugin#writeTextureInfo:
    en: Runs, synchronously, for each use of a texture.
    zh: 对纹理的每处引用同步运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r53b5a4a

  GLTFExportWarning:
    en: Something that glTF cannot hold.
    zh: glTF 无法容纳的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra1b4248

  GLTFExportWarning#code:
    en: Stays the same between releases.
    zh: 在各版本间保持不变。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raeb8b34

  GLTFExportWarning#message:
    en: Names the object and the cause.
    zh: 指明对象和原因。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re70eebc

  GLTFExportWarning#object:
    en: The object, material, texture or clip concerned.
    zh: 涉及的对象、材质、纹理或剪辑。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcda76b3

  GLTFHookResult:
    en: "What a hook returns: its result, a promise of it, or nothing to leave the work to others."
    zh: 钩子的返回值：结果、结果的 Promise，或不返回任何值以交由其他处理者完成。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf263418

  GLTFImageLoader:
    en: A loader of images or textures. If it has `parseAsync`, it is given bytes rather than a URL.
    zh: 图像或纹理的加载器。如果它有 `parseAsync`，传给它的将是字节而非 URL。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7f62128

  GLTFLoaderPlugin:
    en: Hooks into one load. For hooks that make something, the first result is used.
    zh: 通过钩子介入单次加载。对于负责创建内容的钩子，采用第一个结果。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcaa3841

  GLTFLoaderPlugin#addExtensionsToUserData:
    en: Keeps the extension's data in `userData.gltfExtensions` too.
    zh: 同时将扩展的数据保留在 `userData.gltfExtensions` 中。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra7dd82e

  GLTFLoaderPlugin#afterRoot:
    en: Runs before the result is handed over.
    zh: 在交付结果之前运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7c7d5c9

  GLTFLoaderPlugin#beforeRoot:
    en: Runs before anything is built, and may edit `parser.json`.
    zh: 在构建任何内容之前运行，可以修改 `parser.json`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r42b70a8

  GLTFLoaderPlugin#createNodeAttachment:
    en: Adds an object, such as a light, to a node.
    zh: 向节点添加光源等对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1e95890

  GLTFLoaderPlugin#createNodeMesh:
    en: Makes what a node draws.
    zh: 创建节点要绘制的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf008b91

  GLTFLoaderPlugin#extendMaterialParams:
    en: Adds to a material's constructor parameters.
    zh: 补充材质构造函数的参数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5c6aeab

  GLTFLoaderPlugin#extendNode:
    en: Adjusts a node before it gets its children.
    zh: 在添加子节点之前调整节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rccb6779

  GLTFLoaderPlugin#extendPrimitive:
    en: Adjusts a primitive that has extensions.
    zh: 调整带有扩展的图元。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf8cc878

  GLTFLoaderPlugin#extendTexture:
    en: Adjusts the clone made for a texture slot that has extensions.
    zh: 调整为带扩展的纹理槽创建的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfc74350

  GLTFLoaderPlugin#getDependency:
    en: Serves the plugin's own types to {@link GLTFParser#getDependency}.
    zh: 向 {@link GLTFParser#getDependency} 提供插件自己的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfdfc2a8

  GLTFLoaderPlugin#getMaterialType:
    en: Chooses a material's class.
    zh: 选择材质的类。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd1cff83

  GLTFLoaderPlugin#loadAnimation:
    en: Makes a whole clip.
    zh: 创建完整的剪辑。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r895d352

  GLTFLoaderPlugin#loadAnimationChannel:
    en: Makes the tracks of one channel.
    zh: 创建一个通道的轨道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r993eeb1

  GLTFLoaderPlugin#loadBufferView:
    en: Supplies the bytes of a buffer view.
    zh: 提供缓冲区视图的字节。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r80689a1

  GLTFLoaderPlugin#loadGeometry:
    en: Decodes a primitive; what it leaves out is read from accessors.
    zh: 解码图元；未提供的部分从访问器读取。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rec43d19

  GLTFLoaderPlugin#loadMaterial:
    en: Makes a whole material.
    zh: 创建完整的材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd0d6fa9

  GLTFLoaderPlugin#loadMesh:
    en: Makes a mesh with all its primitives.
    zh: 创建网格及其全部图元。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf793d85

  GLTFLoaderPlugin#loadNode:
    en: Makes a node with its children.
    zh: 创建节点及其子节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9463a03

  GLTFLoaderPlugin#loadTexture:
    en: Makes a texture.
    zh: 创建纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r65aa509

  GLTFLoaderPlugin#name:
    en: The extension that it reads. It replaces an earlier plugin of this name.
    zh: 插件读取的扩展。它会替换先前的同名插件。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r932954e

  GLTFLoadOptions:
    en: Settings for one load.
    zh: 单次加载的设置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5a124eb

  GLTFLoadOptions#joinPrimitives:
    en: Makes one multi-material mesh of primitives that share their vertices.
    zh: 将共用顶点的图元合成一个多材质网格。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc8b11f7

  GLTFLoadOptions#maxDecodedBytes:
    en: The limit on buffer and geometry data; 1 GiB by default.
    zh: 缓冲区和几何体数据的上限；默认为 1 GiB。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb38205c

  GLTFLoadOptions#maxDepth:
    en: The limit on levels of nodes; 1,024 by default.
    zh: 节点层数的上限；默认为 1,024。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2bf59d4

  GLTFLoadOptions#onProgress:
    en: Reports the progress, in bytes, of all files requested so far.
    zh: 以字节为单位，报告目前已请求的所有文件的进度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r662c551

  GLTFLoadOptions#onWarning:
    en: Receives warnings in place of the console.
    zh: 代替控制台接收警告。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re389d09

  GLTFLoadOptions#resourceRoot:
    en: In Node.js, the folder whose files a model may read; its own by default.
    zh: 在 Node.js 中，允许模型读取其中文件的文件夹；默认为模型所在的文件夹。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r26a505e

  GLTFLoadOptions#scene:
    en: The index or name of the only scene to load.
    zh: 只加载该索引或名称对应的场景。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf12be17

  GLTFLoadOptions#signal:
    en: Cancels the load and its requests.
    zh: 取消加载及其请求。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc1c2362

  GLTFLoadOptions#strict:
    en: Makes every warning an error.
    zh: 将所有警告视为错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9ec8cd4

  GLTFMeshoptDecoder:
    en: The part of `MeshoptDecoder` that the loader uses.
    zh: "`MeshoptDecoder` 中加载器用到的部分。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5f93b5e

  GLTFParser:
    en: Builds the parts of one glTF file on demand, for the loader and its plugins. The `load…` methods do the built-in work afresh, so that a hook can wrap them; {@link GLTFParser#getDependency} asks plugins first, and caches.
    zh: 为加载器及其插件按需构建一个 glTF 文件的各个部分。`load…` 方法每次都重新执行内置逻辑，便于钩子包装；{@link GLTFParser#getDependency} 则先询问插件，并缓存结果。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r53e1a6f

  GLTFParser#assignFinalMaterial:
    en: Swaps an object's material for a cached form that suits its geometry's colors, normals and tangents.
    zh: 将对象的材质换成与其几何体的颜色、法线和切线相匹配的缓存版本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd0c902b

  GLTFParser#assignTexture:
    en: Loads a texture into a material's parameters. If its image fails, nothing is assigned.
    zh: 加载纹理并放入材质参数。图像加载失败时不赋值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbf58a28

  GLTFParser#assignTexture/pointer:
    en: The place of `info`, for errors.
    zh: "`info` 所在的位置，用于报错。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc6e0963

  GLTFParser#associations:
    en: Where in the file each object, material and texture came from.
    zh: 每个对象、材质和纹理在文件中的出处。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r46537db

  GLTFParser#createNodeMesh:
    en: Makes a node's own copy of its mesh, if it has one.
    zh: 如果节点有网格，则为它创建独立的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r05dda5b

  GLTFParser#createUniqueName:
    en: A form of the name that animation tracks can use and that no other object of this file has.
    zh: 返回名称的一种形式：可供动画轨道使用，且不与此文件的其他对象重名。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r984d4b3

  GLTFParser#definition:
    en: An entry of one of the file's lists. Throws if there is none.
    zh: 文件中某个列表的条目。不存在时抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf7b942a

  GLTFParser#definition/from:
    en: The JSON pointer of the reference, for the error.
    zh: 该引用的 JSON 指针，用于报错。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r75916b2

  GLTFParser#error:
    en: Makes an error that names this file and a place in it.
    zh: 创建一个错误，指明此文件及其中的位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re1b24f5

  GLTFParser#extensions:
    en: Has an entry for each extension that can be read.
    zh: 每个可读取的扩展都有一个条目。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc6cff44

  GLTFParser#fileLoader:
    en: Loads bytes with the loader's manager, headers and credentials.
    zh: 使用加载器的管理器、请求头和凭据加载字节。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rff2a771

  GLTFParser#getDependencies:
    en: Loads every part of one core type.
    zh: 加载某一核心类型的所有部分。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbfcbe99

  GLTFParser#getDependency:
    en: Loads a part of the file once, with everything that it needs.
    zh: 加载文件的某个部分及其全部依赖，只加载一次。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r87dc0a1

  GLTFParser#getDependency/type:
    en: A core type such as `'material'`, or one that a plugin serves.
    zh: "`'material'` 等核心类型，或插件提供的类型。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2c45bc6

  GLTFParser#getMaterialType:
    en: The class of a material that no plugin claims.
    zh: 没有插件接管的材质所用的类。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r50d15c0

  GLTFParser#json:
    en: The file's JSON.
    zh: 文件的 JSON。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc76e389

  GLTFParser#loadAccessor:
    en: Reads an accessor as an attribute.
    zh: 将访问器读取为属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r32144e1

  GLTFParser#loadAnimation:
    en: Makes an animation's clip.
    zh: 创建动画的剪辑。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0473bf1

  GLTFParser#loadBuffer:
    en: Reads a whole buffer.
    zh: 读取整个缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf515b07

  GLTFParser#loadBufferView:
    en: Copies a buffer view's bytes.
    zh: 复制缓冲区视图的字节。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9d70037

  GLTFParser#loadCamera:
    en: Makes a camera.
    zh: 创建相机。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rea5d8ed

  GLTFParser#loadGeometries:
    en: Makes a geometry for each primitive.
    zh: 为每个图元创建几何体。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: radc08ce

  GLTFParser#loadImageSource:
    en: Makes a texture without sampler settings. The image is loaded once.
    zh: 创建不带采样器设置的纹理。图像只加载一次。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8335ce5

  GLTFParser#loadMaterial:
    en: Makes a material.
    zh: 创建材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r936d139

  GLTFParser#loadMaterial/definition:
    en: Read in place of the file's.
    zh: 读取此定义，而非文件中的定义。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rafad168

  GLTFParser#loadMesh:
    en: Makes a mesh, or a group if it has several primitives.
    zh: 创建网格；有多个图元时则创建组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6dbf8b1

  GLTFParser#loadNode:
    en: Makes a node with its children.
    zh: 创建节点及其子节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9463a03

  GLTFParser#loadScene:
    en: Makes a scene's group.
    zh: 创建场景对应的组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc58d31c

  GLTFParser#loadSkin:
    en: Makes a skin's skeleton.
    zh: 创建蒙皮的骨架。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6c0da13

  GLTFParser#loadTexture:
    en: Makes a texture, or `null` if its image fails.
    zh: 创建纹理；图像加载失败时返回 `null`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r707ed13

  GLTFParser#loadTextureImage:
    en: Makes a texture from another image or with another loader than its own.
    zh: 改用其他图像或其他加载器创建纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7ef4109

  GLTFParser#options:
    en: The settings of this load; `path` is the base of relative URIs.
    zh: 本次加载的设置；`path` 是相对 URI 的基准路径。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra412751

  GLTFParser#plugins:
    en: The plugins of this load, by name.
    zh: 本次加载的插件，按名称索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdc0bf4c

  GLTFParser#reserveBytes:
    en: Counts memory that is about to be allocated, and throws past `maxDecodedBytes`.
    zh: 累计即将分配的内存，超过 `maxDecodedBytes` 时抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r019b8e2

  GLTFParser#textureLoader:
    en: Loads images. A plugin may replace it.
    zh: 加载图像。插件可以替换它。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7593aa4

  GLTFParser#warn:
    en: Adds a warning to the result. In strict mode it throws.
    zh: 向结果添加一条警告。严格模式下会抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9b19591

  GLTFParserOptions:
    en: A load's options together with its loader's settings.
    zh: 单次加载的选项及其加载器的设置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbbadb8b

  GLTFReference:
    en: The indices in the file that an object was made from.
    zh: 对象的来源在文件中的索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf913642

  GLTFTextureUtils:
    en: Reads compressed textures and render targets for the exporter.
    zh: 为导出器读取压缩纹理和渲染目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra4beacd

  GLTFTextureUtils#decompress:
    en: Gives a copy whose image can be read.
    zh: 返回图像可读取的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdec3c9c

  GLTFWarning:
    en: A problem in a file that the loader can work around.
    zh: 文件中加载器能够绕过的问题。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra0770f2

  GLTFWarning#code:
    en: The kind of problem, such as `GLTF_IMAGE`.
    zh: 问题的种类，如 `GLTF_IMAGE`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r26b134b

  GLTFWarning#message:
    en: Names the file, the place and the cause.
    zh: 指明文件、位置和原因。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r29557d7

  GLTFWarning#pointer:
    en: The JSON pointer of its place.
    zh: 问题所在位置的 JSON 指针。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb38b4fa

  GLTFWriter:
    en: One export in progress, as its plugins see it. Each `process` method adds to `json` and gives the new index, or `null` if there was nothing to write.
    zh: 插件所见的一次正在进行的导出。每个 `process` 方法都向 `json` 添加内容并返回新索引；没有内容可写时返回 `null`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r412ae25

  GLTFWriter#addBufferView:
    en: Appends bytes to the file's buffer, and gives the index of their view.
    zh: 向文件的缓冲区追加字节，并返回其视图的索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r84a003b

  GLTFWriter#addBufferView/data:
    en: Read when the export ends.
    zh: 在导出结束时读取。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7c51338

  GLTFWriter#addExtension:
    en: Puts an extension's data on a definition, and lists the extension as used.
    zh: 将扩展的数据放到定义上，并将该扩展列为已使用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r62a9bd7

  GLTFWriter#applyTextureTransform:
    en: Adds a texture's offset, repeat and rotation to one use of it.
    zh: 将纹理的偏移、重复和旋转添加到它的某处引用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r91888b1

  GLTFWriter#extensionsRequired:
    en: The extensions without which the file cannot be read, by name.
    zh: 读取文件所必需的扩展，按名称索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8236b89

  GLTFWriter#extensionsUsed:
    en: The extensions that the file uses, by name.
    zh: 文件使用的扩展，按名称索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4be6f00

  GLTFWriter#getUID:
    en: A number that stands for an object during this export.
    zh: 本次导出期间代表某个对象的编号。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4c04255

  GLTFWriter#isAnimated:
    en: Whether an exported clip drives an object, material or texture.
    zh: 对象、材质或纹理是否由导出的剪辑驱动。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rea7e0e4

  GLTFWriter#isAnimated/property:
    en: Any property, if omitted.
    zh: 省略时表示任意属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8d748a9

  GLTFWriter#json:
    en: The file so far.
    zh: 目前已写入的文件内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r52e3a73

  GLTFWriter#nodeMap:
    en: The node index of each object written so far.
    zh: 目前已写入的各对象的节点索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r48b825b

  GLTFWriter#options:
    en: The export's options, with defaults filled in.
    zh: 导出选项，已补全默认值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0a91389

  GLTFWriter#pending:
    en: Work that must end before the file is put together.
    zh: 组装文件之前必须完成的任务。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8c72406

  GLTFWriter#plugins:
    en: The plugins, in the order in which they run.
    zh: 所有插件，按运行顺序排列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rafd4b42

  GLTFWriter#processAccessor:
    en: Writes an attribute's items.
    zh: 写入属性的数据项。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2f6fdfd

  GLTFWriter#processAccessor/geometry:
    en: Given for its vertices or indices only.
    zh: 仅在写入几何体的顶点或索引时传入。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raf64cd2

  GLTFWriter#processBufferViewImage:
    en: Writes a file as a buffer view.
    zh: 将文件写为缓冲区视图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r88f07f0

  GLTFWriter#processCamera:
    en: Writes a camera's projection.
    zh: 写入相机的投影。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc00246b

  GLTFWriter#processMaterialAsync:
    en: Writes a material, once.
    zh: 写入材质，只写一次。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb750c96

  GLTFWriter#processMaterialAsync/geometry:
    en: Its tangents decide how normal maps are written.
    zh: 其切线决定法线贴图的写入方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd4862be

  GLTFWriter#processMeshAsync:
    en: Writes an object's geometry and materials, once.
    zh: 写入对象的几何体和材质，只写一次。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r388035a

  GLTFWriter#processNodeAsync:
    en: Writes an object and its descendants.
    zh: 写入对象及其后代。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r92a4f74

  GLTFWriter#processSampler:
    en: Writes a texture's filters and wrapping.
    zh: 写入纹理的过滤和环绕方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7dc989e

  GLTFWriter#processTextureAsync:
    en: Writes a texture and its image, once.
    zh: 写入纹理及其图像，只写一次。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra11d2a0

  GLTFWriter#processTextureInfoAsync:
    en: Writes a texture, and gives a reference to it with its channel and transform.
    zh: 写入纹理，并返回带有通道和变换的引用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc268d59

  GLTFWriter#serializeUserData:
    en: Copies `userData` to a definition's extras.
    zh: 将 `userData` 复制到定义的 extras 中。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf0c42b6

  GLTFWriter#textureUtils:
    en: The exporter's reader of textures that only the GPU holds.
    zh: 导出器用来读取仅存于 GPU 的纹理的工具。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re97f12a

  GLTFWriter#warn:
    en: Reports, once, something that the file will not hold.
    zh: 报告文件无法容纳的内容，只报告一次。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r44bc69a

  GLTFWriter#warn/message:
    en: The text that follows the object's name.
    zh: 跟在对象名称之后的文本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1e51636

  listVariants:
    en: The names of the material variants in and below an object.
    zh: 对象及其后代中的材质变体名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r74e47c2

  selectVariant:
    en: Loads a variant's materials, then shows them all at once. Objects that the variant leaves out get their original material.
    zh: 加载变体的材质，然后同时显示。变体未涵盖的对象使用原始材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19c4d23

  selectVariant/name:
    en: "`null` restores the original materials."
    zh: 传入 `null` 可恢复原始材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r30e3a5e
