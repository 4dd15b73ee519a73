# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  AnimationLoader:
    en: Reads a JSON list of animation clips.
    zh: ""
    enUpdated: 2026-12-21

  AnimationLoader#parse:
    en: Builds clips from parsed JSON.
    zh: ""
    enUpdated: 2026-12-21

  BufferGeometryLoader:
    en: Reads a geometry that {@link BufferGeometry#toJSON} stored as vertex data.
    zh: ""
    enUpdated: 2026-12-21

  BufferGeometryLoader#parse:
    en: Builds a geometry from parsed JSON.
    zh: ""
    enUpdated: 2026-12-21

  Cache:
    en: Keeps what loaders have fetched, while `enabled` is true.
    zh: ""
    enUpdated: 2026-12-21

  Cache.add:
    en: Stores an entry, unless its key is a blob URL.
    zh: ""
    enUpdated: 2026-12-21

  Cache.clear:
    en: Drops all entries.
    zh: ""
    enUpdated: 2026-12-21

  Cache.enabled:
    en: Off by default.
    zh: ""
    enUpdated: 2026-12-21

  Cache.files:
    en: The entries by key.
    zh: ""
    enUpdated: 2026-12-21

  Cache.get:
    en: Gives an entry, if there is one.
    zh: ""
    enUpdated: 2026-12-21

  Cache.remove:
    en: Drops an entry.
    zh: ""
    enUpdated: 2026-12-21

  CubeTextureLoader:
    en: Loads six sRGB images as a cube texture, in the order +X, -X, +Y, -Y, +Z, -Z.
    zh: ""
    enUpdated: 2026-12-21

  DataTextureLoader:
    en: The base of loaders that decode pixels themselves. A subclass supplies `parse(buffer)`.
    zh: ""
    enUpdated: 2026-12-21

  DataTextureLoader#createDataTexture:
    en: Makes a texture from a file's bytes.
    zh: ""
    enUpdated: 2026-12-21

  DataTextureLoader#load:
    en: Gives an empty texture at once, and fills it when the file arrives.
    zh: ""
    enUpdated: 2026-12-21

  DataTextureLoader#parse:
    en: Decodes a file's bytes.
    zh: ""
    enUpdated: 2026-12-21

  DefaultLoadingManager:
    en: The manager of loaders that were given none.
    zh: ""
    enUpdated: 2026-12-21

  FileLoader:
    en: Fetches a file as text, bytes or JSON. In Node.js it reads `file:` URLs too.
    zh: ""
    enUpdated: 2026-12-21

  FileLoader#mimeType:
    en: The type to parse documents as; its `charset` decodes text.
    zh: ""
    enUpdated: 2026-12-21

  FileLoader#responseType:
    en: The form of the result; empty means text.
    zh: ""
    enUpdated: 2026-12-21

  FileLoader#setMimeType:
    en: Sets {@link FileLoader#mimeType}.
    zh: ""
    enUpdated: 2026-12-21

  FileLoader#setResponseType:
    en: Sets {@link FileLoader#responseType}.
    zh: ""
    enUpdated: 2026-12-21

  FileResponses:
    en: What a file loader gives for each response type.
    zh: ""
    enUpdated: 2026-12-21

  GeometryClass:
    en: "A geometry class that can be loaded: by its static `fromJSON()`, or else without arguments."
    zh: ""
    enUpdated: 2026-12-21

  ImageBitmapLoader:
    en: Loads an image and decodes it off the main thread. Flip it through the options, not `flipY`.
    zh: ""
    enUpdated: 2026-12-21

  ImageBitmapLoader#isImageBitmapLoader:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  ImageBitmapLoader#options:
    en: Passed to `createImageBitmap()`.
    zh: ""
    enUpdated: 2026-12-21

  ImageBitmapLoader#setOptions:
    en: Sets {@link ImageBitmapLoader#options}.
    zh: ""
    enUpdated: 2026-12-21

  ImageLoader:
    en: Loads an image element. In a worker the result is an `ImageBitmap`.
    zh: ""
    enUpdated: 2026-12-21

  Loader:
    en: The base of all loaders.
    zh: ""
    enUpdated: 2026-12-21

  Loader#abort:
    en: Makes the loads under way fail with an `AbortError`. Later ones work.
    zh: ""
    enUpdated: 2026-12-21

  Loader#cache:
    en: How requests use the HTTP cache.
    zh: ""
    enUpdated: 2026-12-21

  Loader#crossOrigin:
    en: The CORS mode of image elements.
    zh: ""
    enUpdated: 2026-12-21

  Loader#load:
    en: Starts loading, and calls back with the result.
    zh: ""
    enUpdated: 2026-12-21

  Loader#loadAsync:
    en: Loads, and gives a promise of the result.
    zh: ""
    enUpdated: 2026-12-21

  Loader#manager:
    en: The manager that tracks its loads.
    zh: ""
    enUpdated: 2026-12-21

  Loader#parse:
    en: Builds the result from data in memory, in loaders that can.
    zh: ""
    enUpdated: 2026-12-21

  Loader#path:
    en: A prefix for every URL.
    zh: ""
    enUpdated: 2026-12-21

  Loader#priority:
    en: How urgent the requests are.
    zh: ""
    enUpdated: 2026-12-21

  Loader#requestHeader:
    en: HTTP headers for each request.
    zh: ""
    enUpdated: 2026-12-21

  Loader#resourcePath:
    en: The base path of the files that a file refers to; empty means its own folder.
    zh: ""
    enUpdated: 2026-12-21

  Loader#setCache:
    en: Sets {@link Loader#cache}.
    zh: ""
    enUpdated: 2026-12-21

  Loader#setCrossOrigin:
    en: Sets {@link Loader#crossOrigin}.
    zh: ""
    enUpdated: 2026-12-21

  Loader#setPath:
    en: Sets {@link Loader#path}.
    zh: ""
    enUpdated: 2026-12-21

  Loader#setPriority:
    en: Sets {@link Loader#priority}.
    zh: ""
    enUpdated: 2026-12-21

  Loader#setRequestHeader:
    en: Sets {@link Loader#requestHeader}.
    zh: ""
    enUpdated: 2026-12-21

  Loader#setResourcePath:
    en: Sets {@link Loader#resourcePath}.
    zh: ""
    enUpdated: 2026-12-21

  Loader#setWithCredentials:
    en: Sets {@link Loader#withCredentials}.
    zh: ""
    enUpdated: 2026-12-21

  Loader#withCredentials:
    en: Whether requests to other origins carry cookies.
    zh: ""
    enUpdated: 2026-12-21

  Loader.DEFAULT_MATERIAL_NAME:
    en: The name of materials that a loader creates when a file has none.
    zh: ""
    enUpdated: 2026-12-21

  LoaderUtils:
    en: Resolves URLs for loaders.
    zh: ""
    enUpdated: 2026-12-21

  LoaderUtils.extractUrlBase:
    en: Gives a URL's folder, with its last slash.
    zh: ""
    enUpdated: 2026-12-21

  LoaderUtils.resolveURL:
    en: Resolves a reference found in a file against that file's folder. Only a local file may refer to a `file:` URL.
    zh: ""
    enUpdated: 2026-12-21

  LoadingCallback:
    en: Receives a URL, the number of finished loads and the number of all loads.
    zh: ""
    enUpdated: 2026-12-21

  LoadingManager:
    en: Follows the loads of several loaders, and can redirect or abort them.
    zh: ""
    enUpdated: 2026-12-21

  LoadingManager#abort:
    en: Makes the loads under way fail with an `AbortError`. Later ones work.
    zh: ""
    enUpdated: 2026-12-21

  LoadingManager#abortController:
    en: Its signal aborts the loads under way.
    zh: ""
    enUpdated: 2026-12-21

  LoadingManager#addHandler:
    en: Names the loader for files that match a pattern.
    zh: ""
    enUpdated: 2026-12-21

  LoadingManager#getHandler:
    en: Gives the first loader whose pattern matches a file.
    zh: ""
    enUpdated: 2026-12-21

  LoadingManager#itemEnd:
    en: Reports that a load has ended, even if it failed.
    zh: ""
    enUpdated: 2026-12-21

  LoadingManager#itemError:
    en: Reports that a load has failed.
    zh: ""
    enUpdated: 2026-12-21

  LoadingManager#itemStart:
    en: Reports that a load has begun.
    zh: ""
    enUpdated: 2026-12-21

  LoadingManager#onError:
    en: Runs when a load fails.
    zh: ""
    enUpdated: 2026-12-21

  LoadingManager#onLoad:
    en: Runs when all loads have ended, failed ones included.
    zh: ""
    enUpdated: 2026-12-21

  LoadingManager#onProgress:
    en: Runs when a load ends.
    zh: ""
    enUpdated: 2026-12-21

  LoadingManager#onStart:
    en: Runs when a load begins and no other is under way.
    zh: ""
    enUpdated: 2026-12-21

  LoadingManager#removeHandler:
    en: Forgets the loader of a pattern.
    zh: ""
    enUpdated: 2026-12-21

  LoadingManager#resolveURL:
    en: Gives the URL to fetch, after the modifier.
    zh: ""
    enUpdated: 2026-12-21

  LoadingManager#setURLModifier:
    en: Sets a function that rewrites every URL, such as to a blob URL.
    zh: ""
    enUpdated: 2026-12-21

  MaterialLoader:
    en: Reads what {@link Material#toJSON} wrote.
    zh: ""
    enUpdated: 2026-12-21

  MaterialLoader#createMaterialFromType:
    en: Makes the material that `parse()` fills. Override it to add types to one loader.
    zh: ""
    enUpdated: 2026-12-21

  MaterialLoader#parse:
    en: Builds a material. Textures stored inside it are built too, unless `textures` has them.
    zh: ""
    enUpdated: 2026-12-21

  MaterialLoader#readNodes:
    en: Fills a material's node slots. This loader refuses them; {@link NodeMaterialLoader} reads them.
    zh: ""
    enUpdated: 2026-12-21

  MaterialLoader#readNodes/textures:
    en: By uuid.
    zh: 按 uuid 索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r130f4ea

  MaterialLoader#setTextures:
    en: Sets {@link MaterialLoader#textures}.
    zh: ""
    enUpdated: 2026-12-21

  MaterialLoader#textures:
    en: The textures that materials may refer to, by uuid.
    zh: ""
    enUpdated: 2026-12-21

  MaterialLoader.createMaterialFromType:
    en: Makes a material of a built-in or registered type. Throws for any other.
    zh: ""
    enUpdated: 2026-12-21

  MaterialLoader.registerMaterial:
    en: Lets this loader and {@link ObjectLoader} read a material class of your own.
    zh: ""
    enUpdated: 2026-12-21

  MaterialLoader.registerMaterial/type:
    en: The `type` of its instances.
    zh: ""
    enUpdated: 2026-12-21

  NodeLoader:
    en: Reads what {@link Node#toJSON} wrote.
    zh: ""
    enUpdated: 2026-12-21

  NodeLoader#createNodeFromType:
    en: Makes an empty node of a built-in or given type. Throws for any other.
    zh: ""
    enUpdated: 2026-12-21

  NodeLoader#nodes:
    en: Your own node classes, by their static `type`.
    zh: ""
    enUpdated: 2026-12-21

  NodeLoader#parse:
    en: Builds a graph. Textures stored inside it are built too, unless `textures` has them.
    zh: ""
    enUpdated: 2026-12-21

  NodeLoader#parseNodes:
    en: Builds a list of stored nodes, in any order, and gives them by uuid.
    zh: ""
    enUpdated: 2026-12-21

  NodeLoader#setNodes:
    en: Sets {@link NodeLoader#nodes}.
    zh: ""
    enUpdated: 2026-12-21

  NodeLoader#setTextures:
    en: Sets {@link NodeLoader#textures}.
    zh: ""
    enUpdated: 2026-12-21

  NodeLoader#textures:
    en: The textures that nodes may refer to, by uuid.
    zh: ""
    enUpdated: 2026-12-21

  NodeMaterialLoader:
    en: Reads materials, with the graphs in their slots.
    zh: ""
    enUpdated: 2026-12-21

  NodeMaterialLoader#nodeMaterials:
    en: Your own material classes, by their `type`.
    zh: ""
    enUpdated: 2026-12-21

  NodeMaterialLoader#nodes:
    en: The nodes that materials may refer to, by uuid. Those stored inside a material are built for it.
    zh: ""
    enUpdated: 2026-12-21

  NodeMaterialLoader#setNodeMaterials:
    en: Sets {@link NodeMaterialLoader#nodeMaterials}.
    zh: ""
    enUpdated: 2026-12-21

  NodeMaterialLoader#setNodes:
    en: Sets {@link NodeMaterialLoader#nodes}.
    zh: ""
    enUpdated: 2026-12-21

  NodeObjectLoader:
    en: Reads scenes and objects whose materials have nodes.
    zh: ""
    enUpdated: 2026-12-21

  NodeObjectLoader#nodeMaterials:
    en: Your own material classes, by their `type`.
    zh: ""
    enUpdated: 2026-12-21

  NodeObjectLoader#nodes:
    en: Your own node classes, by their static `type`.
    zh: ""
    enUpdated: 2026-12-21

  NodeObjectLoader#setNodeMaterials:
    en: Sets {@link NodeObjectLoader#nodeMaterials}.
    zh: ""
    enUpdated: 2026-12-21

  NodeObjectLoader#setNodes:
    en: Sets {@link NodeObjectLoader#nodes}.
    zh: ""
    enUpdated: 2026-12-21

  ObjectLoader:
    en: Reads what {@link Object3D#toJSON} wrote, here or in three.js. Its errors name the place in the document.
    zh: ""
    enUpdated: 2026-12-21

  ObjectLoader#createMaterialLoader:
    en: Makes the loader that reads one document's materials.
    zh: ""
    enUpdated: 2026-12-21

  ObjectLoader#createMaterialLoader/nodes:
    en: The document's stored nodes.
    zh: ""
    enUpdated: 2026-12-21

  ObjectLoader#createMaterialLoader/textures:
    en: By uuid.
    zh: 按 uuid 索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r130f4ea

  ObjectLoader#parse:
    en: Builds the scene at once; its images follow. Node.js keeps their URLs instead of decoding them.
    zh: ""
    enUpdated: 2026-12-21

  ObjectLoader#parse/onLoad:
    en: Runs when the images have arrived or failed.
    zh: ""
    enUpdated: 2026-12-21

  ObjectLoader#parseAsync:
    en: Builds the scene and waits for its images. Rejects if one fails.
    zh: ""
    enUpdated: 2026-12-21

  ObjectLoader.registerGeometry:
    en: Lets all loaders read a geometry class of your own.
    zh: ""
    enUpdated: 2026-12-21

  ObjectLoader.registerGeometry/type:
    en: The `type` of its instances.
    zh: ""
    enUpdated: 2026-12-21

  ObjectLoader.registerObject:
    en: Lets all loaders read an object class of your own. It is made without arguments, its children are replaced by the stored ones, and then {@link Object3D#readJSON} runs.
    zh: ""
    enUpdated: 2026-12-21

  ObjectLoader.registerObject/type:
    en: The `type` of its instances.
    zh: ""
    enUpdated: 2026-12-21

  SceneResources:
    en: What has been built from a stored scene, by uuid.
    zh: ""
    enUpdated: 2026-12-21

  SceneResources#animations:
    en: The clips.
    zh: ""
    enUpdated: 2026-12-21

  SceneResources#geometries:
    en: Shared by the objects.
    zh: ""
    enUpdated: 2026-12-21

  SceneResources#materials:
    en: Shared by the objects.
    zh: ""
    enUpdated: 2026-12-21

  SceneResources#objects:
    en: The whole tree.
    zh: ""
    enUpdated: 2026-12-21

  SceneResources#textures:
    en: Their images may still be loading.
    zh: ""
    enUpdated: 2026-12-21

  StoredNode:
    en: One node of a stored graph.
    zh: ""
    enUpdated: 2026-12-21

  TextureData:
    en: "What a subclass's `parse()` gives: pixels, and any settings of the texture."
    zh: ""
    enUpdated: 2026-12-21

  TextureLoader:
    en: Loads an image as a texture, in a page or a worker.
    zh: ""
    enUpdated: 2026-12-21

  TextureLoader#load:
    en: Gives an empty texture at once, and fills it when the image arrives.
    zh: ""
    enUpdated: 2026-12-21
