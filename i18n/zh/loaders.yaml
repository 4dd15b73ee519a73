# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  AnimationLoader:
    en: Reads a JSON list of animation clips.
    zh: 读取 JSON 格式的动画剪辑列表。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc1b984d

  AnimationLoader#parse:
    en: Builds clips from parsed JSON.
    zh: 从解析后的 JSON 构建剪辑。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re64107a

  BufferGeometryLoader:
    en: Reads a geometry that {@link BufferGeometry#toJSON} stored as vertex data.
    zh: 读取由 {@link BufferGeometry#toJSON} 存为顶点数据的几何体。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdfb0f06

  BufferGeometryLoader#parse:
    en: Builds a geometry from parsed JSON.
    zh: 从解析后的 JSON 构建几何体。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfa79c21

  Cache:
    en: Keeps what loaders have fetched, while `enabled` is true.
    zh: 在 `enabled` 为 true 时，保留加载器已获取的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r763158b

  Cache.add:
    en: Stores an entry, unless its key is a blob URL.
    zh: 存入条目，除非其键是 blob URL。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0bc39f2

  Cache.clear:
    en: Drops all entries.
    zh: 清除所有条目。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r49b8049

  Cache.enabled:
    en: Off by default.
    zh: 默认关闭。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r922e5d4

  Cache.files:
    en: The entries by key.
    zh: 按键索引的条目。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3c7be0b

  Cache.get:
    en: Gives an entry, if there is one.
    zh: 返回条目（如果有）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r723d881

  Cache.remove:
    en: Drops an entry.
    zh: 删除条目。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra70901d

  CompressedTextureData:
    en: What a subclass of {@link CompressedTextureLoader} finds in a file.
    zh: "{@link CompressedTextureLoader} 的子类从文件中解析出的内容。"
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r464a07b

  CompressedTextureData#format:
    en: How the pixels are stored, such as `RGBA_S3TC_DXT5_Format`.
    zh: 像素的存储方式，例如 `RGBA_S3TC_DXT5_Format`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r8ec651d

  CompressedTextureData#height:
    en: Of the largest level, in pixels.
    zh: 最大层级的尺寸，单位为像素。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r79cdc5d

  CompressedTextureData#isCubemap:
    en: Whether the file holds six faces, in the order +X, -X, +Y, -Y, +Z, -Z.
    zh: 文件是否包含六个面，顺序为 +X、-X、+Y、-Y、+Z、-Z。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r9e2a9c3

  CompressedTextureData#mipmapCount:
    en: How many levels each face has.
    zh: 每个面的层级数。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rf0f136e

  CompressedTextureData#mipmaps:
    en: The levels, largest first. A cube map lists all the levels of one face before those of the next.
    zh: 各个层级，最大的在前。立方体贴图先列出一个面的所有层级，再列出下一个面的。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rd798ef9

  CompressedTextureData#width:
    en: Of the largest level, in pixels.
    zh: 最大层级的尺寸，单位为像素。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r79cdc5d

  CompressedTextureLoader:
    en: The base of loaders for files whose pixels stay compressed on the GPU, such as DDS and PVR. It fetches the files and builds the texture; a subclass supplies `parse()` for its format. The device must support the compression, since nothing is decoded.
    zh: 一类加载器的基类，用于像素在 GPU 上保持压缩的文件，例如 DDS 和 PVR。它负责获取文件并构建纹理；子类为自己的格式提供 `parse()`。由于不做任何解码，设备必须支持该压缩格式。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rbb0242b

  CompressedTextureLoader#load:
    en: Gives an empty texture at once, and fills it when its files have arrived. The `image` of a cube map is a list of six faces, each with its own `mipmaps`.
    zh: 立即返回一个空纹理，待文件到达后再填充。立方体贴图的 `image` 是六个面的列表，每个面都有自己的 `mipmaps`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r8346def

  CompressedTextureLoader#load/onError:
    en: Runs once if a file cannot be fetched or parsed.
    zh: 有文件无法获取或解析时运行一次。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: recc9a1d

  CompressedTextureLoader#load/onLoad:
    en: Runs when the texture is filled.
    zh: 纹理填充完毕时运行。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r13cfe59

  CompressedTextureLoader#load/onProgress:
    en: Runs as the bytes of each file arrive.
    zh: 在每个文件的字节陆续到达时运行。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rbdef711

  CompressedTextureLoader#load/url:
    en: One file, or the six faces of a cube map in the order +X, -X, +Y, -Y, +Z, -Z. A list of another length throws `TEXTURE_FACES`.
    zh: 一个文件，或立方体贴图的六个面，顺序为 +X、-X、+Y、-Y、+Z、-Z。其他长度的列表会抛出 `TEXTURE_FACES`。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r3b9817d

  CompressedTextureLoader#parse:
    en: Finds the levels in a file's bytes.
    zh: 从文件的字节中找出各个层级。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r123eec6

  CompressedTextureLoader#parse/buffer:
    en: The whole file.
    zh: 整个文件。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r671cc0c

  CompressedTextureLoader#parse/loadMipmaps:
    en: Whether the smaller levels are wanted too. `load()` passes true.
    zh: 是否也需要较小的层级。`load()` 传入 true。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r218a89b

  CubeTextureLoader:
    en: Loads six sRGB images as a cube texture, in the order +X, -X, +Y, -Y, +Z, -Z.
    zh: 将六张 sRGB 图像加载为立方体纹理，顺序为 +X、-X、+Y、-Y、+Z、-Z。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4561522

  DataTextureLoader:
    en: The base of loaders that decode pixels themselves. A subclass supplies `parse(buffer)`.
    zh: 自行解码像素的加载器的基类。子类需提供 `parse(buffer)`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd623de3

  DataTextureLoader#createDataTexture:
    en: Makes a texture from a file's bytes.
    zh: 用文件的字节创建纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfe0fe0b

  DataTextureLoader#load:
    en: Gives an empty texture at once, and fills it when the file arrives.
    zh: 立即返回空纹理，待文件到达后再填充。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb91449f

  DataTextureLoader#parse:
    en: Decodes a file's bytes.
    zh: 解码文件的字节。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2776880

  DefaultLoadingManager:
    en: The manager of loaders that were given none.
    zh: 未指定管理器的加载器所用的管理器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r30f3533

  FileLoader:
    en: Fetches a file as text, bytes or JSON. In Node.js it reads `file:` URLs too.
    zh: 以文本、字节或 JSON 形式获取文件。在 Node.js 中还能读取 `file:` URL。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8cff9d5

  FileLoader#mimeType:
    en: The type to parse documents as; its `charset` decodes text.
    zh: 解析文档时使用的类型；其 `charset` 用于解码文本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1cc1952

  FileLoader#responseType:
    en: The form of the result; empty means text.
    zh: 结果的形式；为空表示文本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd2612ff

  FileLoader#setMimeType:
    en: Sets {@link FileLoader#mimeType}.
    zh: 设置 {@link FileLoader#mimeType}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19016ad

  FileLoader#setResponseType:
    en: Sets {@link FileLoader#responseType}.
    zh: 设置 {@link FileLoader#responseType}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r98d577d

  FileResponses:
    en: What a file loader gives for each response type.
    zh: 文件加载器针对每种响应类型返回的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5384f5e

  GeometryClass:
    en: "A geometry class that can be loaded: by its static `fromJSON()`, or else without arguments."
    zh: 可加载的几何体类：通过其静态方法 `fromJSON()` 创建，否则以无参方式创建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r14585c9

  ImageBitmapLoader:
    en: Loads an image and decodes it off the main thread. Flip it through the options, not `flipY`.
    zh: 加载图像并在主线程之外解码。翻转图像请使用选项，而非 `flipY`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9123db5

  ImageBitmapLoader#isImageBitmapLoader:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  ImageBitmapLoader#options:
    en: Passed to `createImageBitmap()`.
    zh: 传给 `createImageBitmap()`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rad0d034

  ImageBitmapLoader#setOptions:
    en: Sets {@link ImageBitmapLoader#options}.
    zh: 设置 {@link ImageBitmapLoader#options}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1fc774e

  ImageLoader:
    en: Loads an image element. In a worker the result is an `ImageBitmap`.
    zh: 加载图像元素。在 worker 中，结果为 `ImageBitmap`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcf1d3db

  Loader:
    en: The base of all loaders.
    zh: 所有加载器的基类。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r938d4a5

  Loader#abort:
    en: Makes the loads under way fail with an `AbortError`. Later ones work.
    zh: 使正在进行的加载以 `AbortError` 失败。之后的加载不受影响。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0022939

  Loader#cache:
    en: How requests use the HTTP cache.
    zh: 请求使用 HTTP 缓存的方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1890412

  Loader#crossOrigin:
    en: The CORS mode of image elements.
    zh: 图像元素的 CORS 模式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re2f6506

  Loader#load:
    en: Starts loading, and calls back with the result.
    zh: 开始加载，并通过回调传回结果。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf546d5a

  Loader#loadAsync:
    en: Loads, and gives a promise of the result.
    zh: 加载并返回结果的 Promise。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r74ab17d

  Loader#manager:
    en: The manager that tracks its loads.
    zh: 跟踪其加载任务的管理器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9072dfd

  Loader#parse:
    en: Builds the result from data in memory, in loaders that can.
    zh: 从内存中的数据构建结果，仅限支持此功能的加载器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r620a794

  Loader#path:
    en: A prefix for every URL.
    zh: 每个 URL 的前缀。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r578e04a

  Loader#priority:
    en: How urgent the requests are.
    zh: 请求的优先级。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf2c9245

  Loader#requestHeader:
    en: HTTP headers for each request.
    zh: 每个请求的 HTTP 请求头。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra40ed29

  Loader#resourcePath:
    en: The base path of the files that a file refers to; empty means its own folder.
    zh: 文件所引用的其他文件的基准路径；为空表示该文件所在的文件夹。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd790c27

  Loader#setCache:
    en: Sets {@link Loader#cache}.
    zh: 设置 {@link Loader#cache}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r506e09c

  Loader#setCrossOrigin:
    en: Sets {@link Loader#crossOrigin}.
    zh: 设置 {@link Loader#crossOrigin}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfb99dec

  Loader#setPath:
    en: Sets {@link Loader#path}.
    zh: 设置 {@link Loader#path}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r087192c

  Loader#setPriority:
    en: Sets {@link Loader#priority}.
    zh: 设置 {@link Loader#priority}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb5809ec

  Loader#setRequestHeader:
    en: Sets {@link Loader#requestHeader}.
    zh: 设置 {@link Loader#requestHeader}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re7e2d23

  Loader#setResourcePath:
    en: Sets {@link Loader#resourcePath}.
    zh: 设置 {@link Loader#resourcePath}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r93e9f08

  Loader#setWithCredentials:
    en: Sets {@link Loader#withCredentials}.
    zh: 设置 {@link Loader#withCredentials}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: race28d8

  Loader#withCredentials:
    en: Whether requests to other origins carry cookies.
    zh: 跨源请求是否携带 cookie。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0754e5d

  Loader.DEFAULT_MATERIAL_NAME:
    en: The name of materials that a loader creates when a file has none.
    zh: 文件中没有材质时，加载器所创建材质的名称。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd218277

  LoaderUtils:
    en: Resolves URLs for loaders.
    zh: 为加载器解析 URL。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6178799

  LoaderUtils.extractUrlBase:
    en: Gives a URL's folder, with its last slash.
    zh: 返回 URL 所在的文件夹，包含末尾的斜杠。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8849ff8

  LoaderUtils.resolveURL:
    en: Resolves a reference found in a file against that file's folder. Only a local file may refer to a `file:` URL.
    zh: 以文件所在的文件夹为基准解析其中的引用。只有本地文件才能引用 `file:` URL。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbfe1e52

  LoadingCallback:
    en: Receives a URL, the number of finished loads and the number of all loads.
    zh: 接收 URL、已完成的加载数和加载总数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0656230

  LoadingManager:
    en: Follows the loads of several loaders, and can redirect or abort them.
    zh: 跟踪多个加载器的加载任务，并可将其重定向或中止。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd94c2af

  LoadingManager#abort:
    en: Makes the loads under way fail with an `AbortError`. Later ones work.
    zh: 使正在进行的加载以 `AbortError` 失败。之后的加载不受影响。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0022939

  LoadingManager#abortController:
    en: Its signal aborts the loads under way.
    zh: 其信号用于中止正在进行的加载。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra7dd8ca

  LoadingManager#addHandler:
    en: Names the loader for files that match a pattern.
    zh: 为匹配某个模式的文件指定加载器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdc89dac

  LoadingManager#getHandler:
    en: Gives the first loader whose pattern matches a file.
    zh: 返回模式与文件匹配的第一个加载器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb187748

  LoadingManager#itemEnd:
    en: Reports that a load has ended, even if it failed.
    zh: 报告某项加载已结束，即使它失败了。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r311a07f

  LoadingManager#itemError:
    en: Reports that a load has failed.
    zh: 报告某项加载失败。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7c746de

  LoadingManager#itemStart:
    en: Reports that a load has begun.
    zh: 报告某项加载已开始。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc862946

  LoadingManager#onError:
    en: Runs when a load fails.
    zh: 在某项加载失败时运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raac9a32

  LoadingManager#onLoad:
    en: Runs when all loads have ended, failed ones included.
    zh: 在所有加载（包括失败的）都结束时运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd4cc164

  LoadingManager#onProgress:
    en: Runs when a load ends.
    zh: 在某项加载结束时运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: reb3c251

  LoadingManager#onStart:
    en: Runs when a load begins and no other is under way.
    zh: 在某项加载开始且没有其他加载正在进行时运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd0685e9

  LoadingManager#removeHandler:
    en: Forgets the loader of a pattern.
    zh: 移除某个模式对应的加载器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra477537

  LoadingManager#resolveURL:
    en: Gives the URL to fetch, after the modifier.
    zh: 返回经修改函数处理后要获取的 URL。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra5fcd92

  LoadingManager#setURLModifier:
    en: Sets a function that rewrites every URL, such as to a blob URL.
    zh: 设置用于改写每个 URL 的函数，例如改写为 blob URL。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re1365d2

  MaterialLoader:
    en: Reads what {@link Material#toJSON} wrote.
    zh: 读取 {@link Material#toJSON} 写出的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4925a4c

  MaterialLoader#createMaterialFromType:
    en: Makes the material that `parse()` fills. Override it to add types to one loader.
    zh: 创建供 `parse()` 填充的材质。重写此方法可为单个加载器添加类型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r80996e4

  MaterialLoader#parse:
    en: Builds a material. Textures stored inside it are built too, unless `textures` has them.
    zh: 构建材质。其中存储的纹理也会一并构建，除非 `textures` 中已有。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re97f19d

  MaterialLoader#readNodes:
    en: Fills a material's node slots. This loader refuses them; {@link NodeMaterialLoader} reads them.
    zh: 填充材质的节点槽。此加载器会拒绝节点；{@link NodeMaterialLoader} 可以读取它们。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r595ba4a

  MaterialLoader#readNodes/textures:
    en: By uuid.
    zh: 按 uuid 索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r130f4ea

  MaterialLoader#setTextures:
    en: Sets {@link MaterialLoader#textures}.
    zh: 设置 {@link MaterialLoader#textures}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc987ed4

  MaterialLoader#textures:
    en: The textures that materials may refer to, by uuid.
    zh: 可供材质引用的纹理，按 uuid 索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r38640d9

  MaterialLoader.createMaterialFromType:
    en: Makes a material of a built-in or registered type. Throws for any other.
    zh: 创建内置或已注册类型的材质。其他类型会抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r115739a

  MaterialLoader.registerMaterial:
    en: Lets this loader and {@link ObjectLoader} read a material class of your own.
    zh: 让此加载器和 {@link ObjectLoader} 能够读取自定义的材质类。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcf8c1e9

  MaterialLoader.registerMaterial/type:
    en: The `type` of its instances.
    zh: 其实例的 `type`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r57c3393

  NodeLoader:
    en: Reads what {@link Node#toJSON} wrote.
    zh: 读取 {@link Node#toJSON} 写出的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re9d08c9

  NodeLoader#createNodeFromType:
    en: Makes an empty node of a built-in or given type. Throws for any other.
    zh: 创建内置或已指定类型的空节点。其他类型会抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3a985a1

  NodeLoader#nodes:
    en: Your own node classes, by their static `type`.
    zh: 自定义的节点类，按其静态 `type` 索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r821ab53

  NodeLoader#parse:
    en: Builds a graph. Textures stored inside it are built too, unless `textures` has them.
    zh: 构建节点图。其中存储的纹理也会一并构建，除非 `textures` 中已有。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r40037ff

  NodeLoader#parseNodes:
    en: Builds a list of stored nodes, in any order, and gives them by uuid.
    zh: 构建一组已存储的节点（顺序不限），并按 uuid 索引返回。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5631480

  NodeLoader#setNodes:
    en: Sets {@link NodeLoader#nodes}.
    zh: 设置 {@link NodeLoader#nodes}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra9204d9

  NodeLoader#setTextures:
    en: Sets {@link NodeLoader#textures}.
    zh: 设置 {@link NodeLoader#textures}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r81c146b

  NodeLoader#textures:
    en: The textures that nodes may refer to, by uuid.
    zh: 可供节点引用的纹理，按 uuid 索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r272a931

  NodeMaterialLoader:
    en: Reads materials, with the graphs in their slots.
    zh: 读取材质及其各槽中的节点图。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5435713

  NodeMaterialLoader#nodeMaterials:
    en: Your own material classes, by their `type`.
    zh: 自定义的材质类，按其 `type` 索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1b83c4f

  NodeMaterialLoader#nodes:
    en: The nodes that materials may refer to, by uuid. Those stored inside a material are built for it.
    zh: 可供材质引用的节点，按 uuid 索引。存储在材质内部的节点会随该材质构建。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r38af53c

  NodeMaterialLoader#setNodeMaterials:
    en: Sets {@link NodeMaterialLoader#nodeMaterials}.
    zh: 设置 {@link NodeMaterialLoader#nodeMaterials}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf46e053

  NodeMaterialLoader#setNodes:
    en: Sets {@link NodeMaterialLoader#nodes}.
    zh: 设置 {@link NodeMaterialLoader#nodes}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r54e1a38

  NodeObjectLoader:
    en: Reads scenes and objects whose materials have nodes.
    zh: 读取材质中带有节点的场景和对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9c0a33e

  NodeObjectLoader#nodeMaterials:
    en: Your own material classes, by their `type`.
    zh: 自定义的材质类，按其 `type` 索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1b83c4f

  NodeObjectLoader#nodes:
    en: Your own node classes, by their static `type`.
    zh: 自定义的节点类，按其静态 `type` 索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r821ab53

  NodeObjectLoader#setNodeMaterials:
    en: Sets {@link NodeObjectLoader#nodeMaterials}.
    zh: 设置 {@link NodeObjectLoader#nodeMaterials}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6d57a74

  NodeObjectLoader#setNodes:
    en: Sets {@link NodeObjectLoader#nodes}.
    zh: 设置 {@link NodeObjectLoader#nodes}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r029c248

  ObjectLoader:
    en: Reads what {@link Object3D#toJSON} wrote, here or in three.js. Its errors name the place in the document.
    zh: 读取本库或 three.js 的 {@link Object3D#toJSON} 写出的内容。错误信息会指明文档中的位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1b90fb6

  ObjectLoader#bindLightTargets:
    en: The step that gives lights their targets.
    zh: 为光源指定目标的步骤。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3169798

  ObjectLoader#bindSkeletons:
    en: The step that gives skinned meshes their skeletons.
    zh: 为蒙皮网格绑定骨架的步骤。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0c20258

  ObjectLoader#createMaterialLoader:
    en: Makes the loader that reads one document's materials.
    zh: 创建用于读取某个文档中材质的加载器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r46ec8c7

  ObjectLoader#createMaterialLoader/nodes:
    en: The document's stored nodes.
    zh: 文档中存储的节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4b8cf60

  ObjectLoader#createMaterialLoader/textures:
    en: By uuid.
    zh: 按 uuid 索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r130f4ea

  ObjectLoader#parse:
    en: Builds the scene at once; its images follow. Node.js keeps their URLs instead of decoding them.
    zh: 立即构建场景，图像随后加载。在 Node.js 中只保留图像的 URL 而不解码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r80209f1

  ObjectLoader#parse/onLoad:
    en: Runs when the images have arrived or failed.
    zh: 在图像全部到达或失败后运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rea573a9

  ObjectLoader#parseAnimations:
    en: The step that makes clips, by uuid.
    zh: 创建剪辑的步骤，结果以 uuid 为键。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5364610

  ObjectLoader#parseAsync:
    en: Builds the scene and waits for its images. Rejects if one fails.
    zh: 构建场景并等待其图像。任一图像失败则拒绝 Promise。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ref769c9

  ObjectLoader#parseGeometries:
    en: The step that makes geometries, by uuid.
    zh: 创建几何体的步骤，结果以 uuid 为键。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8f95a1f

  ObjectLoader#parseImages:
    en: The step that makes images, by uuid. A subclass may override any step.
    zh: 创建图像的步骤，结果以 uuid 为键。子类可以重写任何步骤。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rabd5102

  ObjectLoader#parseImages/onLoad:
    en: Runs when the images have arrived or failed.
    zh: 在图像全部到达或失败后运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rea573a9

  ObjectLoader#parseImagesAsync:
    en: The step that makes images and waits for them.
    zh: 创建图像并等待其加载完成的步骤。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r35bcfa4

  ObjectLoader#parseMaterials:
    en: The step that makes materials, by uuid.
    zh: 创建材质的步骤，结果以 uuid 为键。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf2aa69b

  ObjectLoader#parseObject:
    en: The step that makes an object and its children. An override is called for each of them.
    zh: 创建对象及其子对象的步骤。重写的方法会对其中每个对象调用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r426434c

  ObjectLoader#parseShapes:
    en: The step that makes shapes, by uuid.
    zh: 创建形状的步骤，结果以 uuid 为键。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7fa275e

  ObjectLoader#parseSkeletons:
    en: The step that makes skeletons of an object's bones, by uuid.
    zh: 用对象的骨骼创建骨架的步骤，结果以 uuid 为键。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r211ad48

  ObjectLoader#parseTextures:
    en: The step that makes textures, by uuid.
    zh: 创建纹理的步骤，结果以 uuid 为键。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb46923a

  ObjectLoader.registerGeometry:
    en: Lets all loaders read a geometry class of your own.
    zh: 让所有加载器都能读取自定义的几何体类。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r12890b9

  ObjectLoader.registerGeometry/type:
    en: The `type` of its instances.
    zh: 其实例的 `type`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r57c3393

  ObjectLoader.registerObject:
    en: Lets all loaders read an object class of your own. It is made without arguments, its children are replaced by the stored ones, and then {@link Object3D#readJSON} runs.
    zh: 让所有加载器都能读取自定义的对象类。对象以无参方式创建，其子对象被替换为存储的子对象，随后运行 {@link Object3D#readJSON}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re3954d4

  ObjectLoader.registerObject/type:
    en: The `type` of its instances.
    zh: 其实例的 `type`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r57c3393

  SceneResources:
    en: What has been built from a stored scene, by uuid.
    zh: 从存储的场景构建出的内容，按 uuid 索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4f06b5b

  SceneResources#animations:
    en: The clips.
    zh: 所有剪辑。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r21b4eed

  SceneResources#geometries:
    en: Shared by the objects.
    zh: 由各对象共用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf79e44a

  SceneResources#materials:
    en: Shared by the objects.
    zh: 由各对象共用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf79e44a

  SceneResources#objects:
    en: The whole tree.
    zh: 整棵对象树。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re012894

  SceneResources#textures:
    en: Their images may still be loading.
    zh: 其图像可能仍在加载。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r94570a7

  StoredNode:
    en: One node of a stored graph.
    zh: 已存储的节点图中的一个节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc2c063e

  TextureData:
    en: "What a subclass's `parse()` gives: pixels, and any settings of the texture."
    zh: 子类的 `parse()` 返回的内容：像素以及纹理的任意设置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r21984ee

  TextureLoader:
    en: Loads an image as a texture, in a page or a worker.
    zh: 在页面或 worker 中将图像加载为纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9b668f7

  TextureLoader#load:
    en: Gives an empty texture at once, and fills it when the image arrives.
    zh: 立即返回空纹理，待图像到达后再填充。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r50629a9
