# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  DRACOLoader:
    en: Decodes Draco geometry in workers, for `.drc` files and for {@link GLTFLoader}.
    zh: 在 worker 中解码 Draco 几何体，用于 `.drc` 文件和 {@link GLTFLoader}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r29df2e3

  DRACOLoader#decodeDracoFile:
    en: Decodes chosen attributes.
    zh: 解码选定的属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rebfa909

  DRACOLoader#decodeDracoFile/colorSpace:
    en: The color space of the stored vertex colors; linear by default.
    zh: 所存顶点颜色的色彩空间；默认为线性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r00467b0

  DRACOLoader#decodeDracoFile/ids:
    en: Draco's unique id for each attribute name.
    zh: 每个属性名称对应的 Draco 唯一 ID。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re0eece5

  DRACOLoader#decodeDracoFile/types:
    en: For each name, an array type such as `'Uint8Array'`.
    zh: 每个名称对应的数组类型，如 `'Uint8Array'`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r902b045

  DRACOLoader#dispose:
    en: Ends the workers.
    zh: 终止所有 worker。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r83c87aa

  DRACOLoader#maxDecodedBytes:
    en: The limit on one decoded geometry; 1 GiB by default.
    zh: 单个几何体解码后的大小上限；默认为 1 GiB。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4f4970b

  DRACOLoader#parse:
    en: Decodes the bytes of a `.drc` file.
    zh: 解码 `.drc` 文件的字节。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6bcd025

  DRACOLoader#preload:
    en: Starts fetching the decoder before it is needed.
    zh: 提前开始获取解码器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4e31ca0

  DRACOLoader#setDecoderConfig:
    en: With the type `js`, uses `draco_decoder.js` in place of WebAssembly.
    zh: 类型为 `js` 时，用 `draco_decoder.js` 代替 WebAssembly。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r85415ec

  DRACOLoader#setDecoderPath:
    en: Says where `draco_wasm_wrapper.js` and `draco_decoder.wasm` are.
    zh: 指定 `draco_wasm_wrapper.js` 和 `draco_decoder.wasm` 的位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd7ed8db

  DRACOLoader#setDecoderPath/path:
    en: Their folder, or the URL of each.
    zh: 它们所在的文件夹，或各自的 URL。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra295c89

  DRACOLoader#setWorkerLimit:
    en: Sets how many workers may run; 4 by default.
    zh: 设置最多可运行多少个 worker；默认为 4。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rca09ea5

  GLTFLoader:
    en: Loads glTF 2.0 files (`.gltf` and `.glb`) in browsers, workers and Node.js, requesting only what the result needs.
    zh: 在浏览器、worker 和 Node.js 中加载 glTF 2.0 文件（`.gltf` 和 `.glb`），只请求结果所需的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbe28f0e

  GLTFLoader#abort:
    en: Cancels every load that this loader is running.
    zh: 取消此加载器正在进行的所有加载。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re3fd701

  GLTFLoader#dracoLoader:
    en: Decodes Draco geometry.
    zh: 解码 Draco 几何体。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r756c972

  GLTFLoader#ktx2Loader:
    en: Decodes KTX2 textures.
    zh: 解码 KTX2 纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4bbb56f

  GLTFLoader#load:
    en: Loads a model from a URL or, in Node.js, a path.
    zh: 从 URL 加载模型；在 Node.js 中也可以从路径加载。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd628472

  GLTFLoader#loadAsync:
    en: Like {@link GLTFLoader#load}, as a promise.
    zh: 同 {@link GLTFLoader#load}，但返回 Promise。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r72745c1

  GLTFLoader#loadAsync/options:
    en: Options, or a progress callback.
    zh: 选项或进度回调。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r220fec9

  GLTFLoader#meshoptDecoder:
    en: Decodes meshopt buffers.
    zh: 解码 meshopt 缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r05c414e

  GLTFLoader#parse:
    en: Reads a model that is already in memory.
    zh: 读取已在内存中的模型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9790f63

  GLTFLoader#parse/data:
    en: A file's bytes or text, or its parsed JSON.
    zh: 文件的字节、文本或解析后的 JSON。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc995c99

  GLTFLoader#parse/path:
    en: The base of relative URIs.
    zh: 相对 URI 的基准路径。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0d6daf0

  GLTFLoader#parseAsync:
    en: Like {@link GLTFLoader#parse}, as a promise.
    zh: 同 {@link GLTFLoader#parse}，但返回 Promise。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r60abc00

  GLTFLoader#pluginCallbacks:
    en: The functions that make each load's plugins, built-in ones first.
    zh: 为每次加载创建插件的函数，内置的排在前面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r02a3dc4

  GLTFLoader#register:
    en: Adds a function that makes a plugin for each load.
    zh: 添加一个函数，用于为每次加载创建插件。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r17b2338

  GLTFLoader#setDRACOLoader:
    en: Enables `KHR_draco_mesh_compression`.
    zh: 启用 `KHR_draco_mesh_compression`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r22637a0

  GLTFLoader#setKTX2Loader:
    en: Enables `KHR_texture_basisu`.
    zh: 启用 `KHR_texture_basisu`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2a90cba

  GLTFLoader#setMeshoptDecoder:
    en: Enables `EXT_meshopt_compression` and `KHR_meshopt_compression`.
    zh: 启用 `EXT_meshopt_compression` 和 `KHR_meshopt_compression`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfed080c

  GLTFLoader#unregister:
    en: Removes a registered function.
    zh: 移除已注册的函数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r08aeec4

  HDRLoader:
    en: Loads Radiance `.hdr` pictures of up to 32,767 pixels per side and 2²⁹ pixels in all.
    zh: 加载 Radiance `.hdr` 图片，每边最多 32,767 像素，总计最多 2²⁹ 像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5474f3f

  HDRLoader#parse:
    en: Decodes a file to RGBA rows, top first; throws an error with an `HDR_…` code if it is damaged.
    zh: 将文件解码为自上而下的 RGBA 行；文件损坏时抛出带 `HDR_…` 代码的错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r663d482

  HDRLoader#setDataType:
    en: Chooses between half and full floats.
    zh: 选择半精度或全精度浮点数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9829706

  HDRLoader#type:
    en: The type of the texels that it makes.
    zh: 所生成纹素的类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r79c2074

  KTX2Loader:
    en: Loads KTX2 textures, transcoding Basis Universal data in workers to a format that the GPU has.
    zh: 加载 KTX2 纹理，在 worker 中将 Basis Universal 数据转码为 GPU 支持的格式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3ed4d61

  KTX2Loader#detectSupport:
    en: Detects an initialized renderer's compressed formats. Without this call, textures are decoded to RGBA.
    zh: 检测已初始化的渲染器支持的压缩格式。不调用此方法时，纹理会解码为 RGBA。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1b718dd

  KTX2Loader#detectSupportAsync:
    en: Like {@link KTX2Loader#detectSupport}, but waits for the renderer.
    zh: 同 {@link KTX2Loader#detectSupport}，但会等待渲染器就绪。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r412acb3

  KTX2Loader#dispose:
    en: Ends the workers.
    zh: 终止所有 worker。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r83c87aa

  KTX2Loader#init:
    en: Fetches the transcoder before it is needed.
    zh: 提前获取转码器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4253728

  KTX2Loader#isKTX2Loader:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  KTX2Loader#maxDecodedBytes:
    en: The limit on one decoded texture; 1 GiB by default.
    zh: 单个纹理解码后的大小上限；默认为 1 GiB。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6ce9d72

  KTX2Loader#parse:
    en: Decodes the bytes of a file.
    zh: 解码文件的字节。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2776880

  KTX2Loader#parseAsync:
    en: Like {@link KTX2Loader#parse}, as a promise.
    zh: 同 {@link KTX2Loader#parse}，但返回 Promise。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra593a4a

  KTX2Loader#setTranscoderPath:
    en: Names the folder of `basis_transcoder.js` and `basis_transcoder.wasm`.
    zh: 指定 `basis_transcoder.js` 和 `basis_transcoder.wasm` 所在的文件夹。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r60d30b9

  KTX2Loader#setWorkerLimit:
    en: Sets how many workers may run; 4 by default.
    zh: 设置最多可运行多少个 worker；默认为 4。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rca09ea5
