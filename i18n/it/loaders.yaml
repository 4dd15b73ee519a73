# Write each translation after "it:". The docs tool keeps the other fields.

version: 1
entries:
  AnimationLoader:
    en: Reads a JSON list of animation clips.
    it: ""
    enUpdated: 2026-12-21

  AnimationLoader#parse:
    en: Builds clips from parsed JSON.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometryLoader:
    en: Reads a geometry that {@link BufferGeometry#toJSON} stored as vertex data.
    it: ""
    enUpdated: 2026-12-21

  BufferGeometryLoader#parse:
    en: Builds a geometry from parsed JSON.
    it: ""
    enUpdated: 2026-12-21

  Cache:
    en: Keeps what loaders have fetched, while `enabled` is true.
    it: ""
    enUpdated: 2026-12-21

  Cache.add:
    en: Stores an entry, unless its key is a blob URL.
    it: ""
    enUpdated: 2026-12-21

  Cache.clear:
    en: Drops all entries.
    it: ""
    enUpdated: 2026-12-21

  Cache.enabled:
    en: Off by default.
    it: ""
    enUpdated: 2026-12-21

  Cache.files:
    en: The entries by key.
    it: ""
    enUpdated: 2026-12-21

  Cache.get:
    en: Gives an entry, if there is one.
    it: ""
    enUpdated: 2026-12-21

  Cache.remove:
    en: Drops an entry.
    it: ""
    enUpdated: 2026-12-21

  CubeTextureLoader:
    en: Loads six sRGB images as a cube texture, in the order +X, -X, +Y, -Y, +Z, -Z.
    it: ""
    enUpdated: 2026-12-21

  DataTextureLoader:
    en: The base of loaders that decode pixels themselves. A subclass supplies `parse(buffer)`.
    it: ""
    enUpdated: 2026-12-21

  DataTextureLoader#createDataTexture:
    en: Makes a texture from a file's bytes.
    it: ""
    enUpdated: 2026-12-21

  DataTextureLoader#load:
    en: Gives an empty texture at once, and fills it when the file arrives.
    it: ""
    enUpdated: 2026-12-21

  DataTextureLoader#parse:
    en: Decodes a file's bytes.
    it: ""
    enUpdated: 2026-12-21

  DefaultLoadingManager:
    en: The manager of loaders that were given none.
    it: ""
    enUpdated: 2026-12-21

  FileLoader:
    en: Fetches a file as text, bytes or JSON. In Node.js it reads `file:` URLs too.
    it: ""
    enUpdated: 2026-12-21

  FileLoader#mimeType:
    en: The type to parse documents as; its `charset` decodes text.
    it: ""
    enUpdated: 2026-12-21

  FileLoader#responseType:
    en: The form of the result; empty means text.
    it: ""
    enUpdated: 2026-12-21

  FileLoader#setMimeType:
    en: Sets {@link FileLoader#mimeType}.
    it: ""
    enUpdated: 2026-12-21

  FileLoader#setResponseType:
    en: Sets {@link FileLoader#responseType}.
    it: ""
    enUpdated: 2026-12-21

  FileResponses:
    en: What a file loader gives for each response type.
    it: ""
    enUpdated: 2026-12-21

  GeometryClass:
    en: "A geometry class that can be loaded: by its static `fromJSON()`, or else without arguments."
    it: ""
    enUpdated: 2026-12-21

  ImageBitmapLoader:
    en: Loads an image and decodes it off the main thread. Flip it through the options, not `flipY`.
    it: ""
    enUpdated: 2026-12-21

  ImageBitmapLoader#isImageBitmapLoader:
    en: Always `true`, for type checks.
    it: Sempre `true`, per i controlli di tipo.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: r1ded31c

  ImageBitmapLoader#options:
    en: Passed to `createImageBitmap()`.
    it: ""
    enUpdated: 2026-12-21

  ImageBitmapLoader#setOptions:
    en: Sets {@link ImageBitmapLoader#options}.
    it: ""
    enUpdated: 2026-12-21

  ImageLoader:
    en: Loads an image element. In a worker the result is an `ImageBitmap`.
    it: ""
    enUpdated: 2026-12-21

  Loader:
    en: The base of all loaders.
    it: ""
    enUpdated: 2026-12-21

  Loader#abort:
    en: Makes the loads under way fail with an `AbortError`. Later ones work.
    it: ""
    enUpdated: 2026-12-21

  Loader#cache:
    en: How requests use the HTTP cache.
    it: ""
    enUpdated: 2026-12-21

  Loader#crossOrigin:
    en: The CORS mode of image elements.
    it: ""
    enUpdated: 2026-12-21

  Loader#load:
    en: Starts loading, and calls back with the result.
    it: ""
    enUpdated: 2026-12-21

  Loader#loadAsync:
    en: Loads, and gives a promise of the result.
    it: ""
    enUpdated: 2026-12-21

  Loader#manager:
    en: The manager that tracks its loads.
    it: ""
    enUpdated: 2026-12-21

  Loader#parse:
    en: Builds the result from data in memory, in loaders that can.
    it: ""
    enUpdated: 2026-12-21

  Loader#path:
    en: A prefix for every URL.
    it: ""
    enUpdated: 2026-12-21

  Loader#priority:
    en: How urgent the requests are.
    it: ""
    enUpdated: 2026-12-21

  Loader#requestHeader:
    en: HTTP headers for each request.
    it: ""
    enUpdated: 2026-12-21

  Loader#resourcePath:
    en: The base path of the files that a file refers to; empty means its own folder.
    it: ""
    enUpdated: 2026-12-21

  Loader#setCache:
    en: Sets {@link Loader#cache}.
    it: ""
    enUpdated: 2026-12-21

  Loader#setCrossOrigin:
    en: Sets {@link Loader#crossOrigin}.
    it: ""
    enUpdated: 2026-12-21

  Loader#setPath:
    en: Sets {@link Loader#path}.
    it: ""
    enUpdated: 2026-12-21

  Loader#setPriority:
    en: Sets {@link Loader#priority}.
    it: ""
    enUpdated: 2026-12-21

  Loader#setRequestHeader:
    en: Sets {@link Loader#requestHeader}.
    it: ""
    enUpdated: 2026-12-21

  Loader#setResourcePath:
    en: Sets {@link Loader#resourcePath}.
    it: ""
    enUpdated: 2026-12-21

  Loader#setWithCredentials:
    en: Sets {@link Loader#withCredentials}.
    it: ""
    enUpdated: 2026-12-21

  Loader#withCredentials:
    en: Whether requests to other origins carry cookies.
    it: ""
    enUpdated: 2026-12-21

  Loader.DEFAULT_MATERIAL_NAME:
    en: The name of materials that a loader creates when a file has none.
    it: ""
    enUpdated: 2026-12-21

  LoaderUtils:
    en: Resolves URLs for loaders.
    it: ""
    enUpdated: 2026-12-21

  LoaderUtils.extractUrlBase:
    en: Gives a URL's folder, with its last slash.
    it: ""
    enUpdated: 2026-12-21

  LoaderUtils.resolveURL:
    en: Resolves a reference found in a file against that file's folder. Only a local file may refer to a `file:` URL.
    it: ""
    enUpdated: 2026-12-21

  LoadingCallback:
    en: Receives a URL, the number of finished loads and the number of all loads.
    it: ""
    enUpdated: 2026-12-21

  LoadingManager:
    en: Follows the loads of several loaders, and can redirect or abort them.
    it: ""
    enUpdated: 2026-12-21

  LoadingManager#abort:
    en: Makes the loads under way fail with an `AbortError`. Later ones work.
    it: ""
    enUpdated: 2026-12-21

  LoadingManager#abortController:
    en: Its signal aborts the loads under way.
    it: ""
    enUpdated: 2026-12-21

  LoadingManager#addHandler:
    en: Names the loader for files that match a pattern.
    it: ""
    enUpdated: 2026-12-21

  LoadingManager#getHandler:
    en: Gives the first loader whose pattern matches a file.
    it: ""
    enUpdated: 2026-12-21

  LoadingManager#itemEnd:
    en: Reports that a load has ended, even if it failed.
    it: ""
    enUpdated: 2026-12-21

  LoadingManager#itemError:
    en: Reports that a load has failed.
    it: ""
    enUpdated: 2026-12-21

  LoadingManager#itemStart:
    en: Reports that a load has begun.
    it: ""
    enUpdated: 2026-12-21

  LoadingManager#onError:
    en: Runs when a load fails.
    it: ""
    enUpdated: 2026-12-21

  LoadingManager#onLoad:
    en: Runs when all loads have ended, failed ones included.
    it: ""
    enUpdated: 2026-12-21

  LoadingManager#onProgress:
    en: Runs when a load ends.
    it: ""
    enUpdated: 2026-12-21

  LoadingManager#onStart:
    en: Runs when a load begins and no other is under way.
    it: ""
    enUpdated: 2026-12-21

  LoadingManager#removeHandler:
    en: Forgets the loader of a pattern.
    it: ""
    enUpdated: 2026-12-21

  LoadingManager#resolveURL:
    en: Gives the URL to fetch, after the modifier.
    it: ""
    enUpdated: 2026-12-21

  LoadingManager#setURLModifier:
    en: Sets a function that rewrites every URL, such as to a blob URL.
    it: ""
    enUpdated: 2026-12-21

  MaterialLoader:
    en: Reads what {@link Material#toJSON} wrote.
    it: ""
    enUpdated: 2026-12-21

  MaterialLoader#createMaterialFromType:
    en: Makes the material that `parse()` fills. Override it to add types to one loader.
    it: ""
    enUpdated: 2026-12-21

  MaterialLoader#parse:
    en: Builds a material. Textures stored inside it are built too, unless `textures` has them.
    it: ""
    enUpdated: 2026-12-21

  MaterialLoader#readNodes:
    en: Fills a material's node slots. This loader refuses them; {@link NodeMaterialLoader} reads them.
    it: ""
    enUpdated: 2026-12-21

  MaterialLoader#readNodes/textures:
    en: By uuid.
    it: Per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbfb4439

  MaterialLoader#setTextures:
    en: Sets {@link MaterialLoader#textures}.
    it: ""
    enUpdated: 2026-12-21

  MaterialLoader#textures:
    en: The textures that materials may refer to, by uuid.
    it: ""
    enUpdated: 2026-12-21

  MaterialLoader.createMaterialFromType:
    en: Makes a material of a built-in or registered type. Throws for any other.
    it: ""
    enUpdated: 2026-12-21

  MaterialLoader.registerMaterial:
    en: Lets this loader and {@link ObjectLoader} read a material class of your own.
    it: ""
    enUpdated: 2026-12-21

  MaterialLoader.registerMaterial/type:
    en: The `type` of its instances.
    it: ""
    enUpdated: 2026-12-21

  NodeLoader:
    en: Reads what {@link Node#toJSON} wrote.
    it: ""
    enUpdated: 2026-12-21

  NodeLoader#createNodeFromType:
    en: Makes an empty node of a built-in or given type. Throws for any other.
    it: ""
    enUpdated: 2026-12-21

  NodeLoader#nodes:
    en: Your own node classes, by their static `type`.
    it: ""
    enUpdated: 2026-12-21

  NodeLoader#parse:
    en: Builds a graph. Textures stored inside it are built too, unless `textures` has them.
    it: ""
    enUpdated: 2026-12-21

  NodeLoader#parseNodes:
    en: Builds a list of stored nodes, in any order, and gives them by uuid.
    it: ""
    enUpdated: 2026-12-21

  NodeLoader#setNodes:
    en: Sets {@link NodeLoader#nodes}.
    it: ""
    enUpdated: 2026-12-21

  NodeLoader#setTextures:
    en: Sets {@link NodeLoader#textures}.
    it: ""
    enUpdated: 2026-12-21

  NodeLoader#textures:
    en: The textures that nodes may refer to, by uuid.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterialLoader:
    en: Reads materials, with the graphs in their slots.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterialLoader#nodeMaterials:
    en: Your own material classes, by their `type`.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterialLoader#nodes:
    en: The nodes that materials may refer to, by uuid. Those stored inside a material are built for it.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterialLoader#setNodeMaterials:
    en: Sets {@link NodeMaterialLoader#nodeMaterials}.
    it: ""
    enUpdated: 2026-12-21

  NodeMaterialLoader#setNodes:
    en: Sets {@link NodeMaterialLoader#nodes}.
    it: ""
    enUpdated: 2026-12-21

  NodeObjectLoader:
    en: Reads scenes and objects whose materials have nodes.
    it: ""
    enUpdated: 2026-12-21

  NodeObjectLoader#nodeMaterials:
    en: Your own material classes, by their `type`.
    it: ""
    enUpdated: 2026-12-21

  NodeObjectLoader#nodes:
    en: Your own node classes, by their static `type`.
    it: ""
    enUpdated: 2026-12-21

  NodeObjectLoader#setNodeMaterials:
    en: Sets {@link NodeObjectLoader#nodeMaterials}.
    it: ""
    enUpdated: 2026-12-21

  NodeObjectLoader#setNodes:
    en: Sets {@link NodeObjectLoader#nodes}.
    it: ""
    enUpdated: 2026-12-21

  ObjectLoader:
    en: Reads what {@link Object3D#toJSON} wrote, here or in three.js. Its errors name the place in the document.
    it: ""
    enUpdated: 2026-12-21

  ObjectLoader#createMaterialLoader:
    en: Makes the loader that reads one document's materials.
    it: ""
    enUpdated: 2026-12-21

  ObjectLoader#createMaterialLoader/nodes:
    en: The document's stored nodes.
    it: ""
    enUpdated: 2026-12-21

  ObjectLoader#createMaterialLoader/textures:
    en: By uuid.
    it: Per uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    itUpdated: 2026-12-21
    revision: rbfb4439

  ObjectLoader#parse:
    en: Builds the scene at once; its images follow. Node.js keeps their URLs instead of decoding them.
    it: ""
    enUpdated: 2026-12-21

  ObjectLoader#parse/onLoad:
    en: Runs when the images have arrived or failed.
    it: ""
    enUpdated: 2026-12-21

  ObjectLoader#parseAsync:
    en: Builds the scene and waits for its images. Rejects if one fails.
    it: ""
    enUpdated: 2026-12-21

  ObjectLoader.registerGeometry:
    en: Lets all loaders read a geometry class of your own.
    it: ""
    enUpdated: 2026-12-21

  ObjectLoader.registerGeometry/type:
    en: The `type` of its instances.
    it: ""
    enUpdated: 2026-12-21

  ObjectLoader.registerObject:
    en: Lets all loaders read an object class of your own. It is made without arguments, its children are replaced by the stored ones, and then {@link Object3D#readJSON} runs.
    it: ""
    enUpdated: 2026-12-21

  ObjectLoader.registerObject/type:
    en: The `type` of its instances.
    it: ""
    enUpdated: 2026-12-21

  SceneResources:
    en: What has been built from a stored scene, by uuid.
    it: ""
    enUpdated: 2026-12-21

  SceneResources#animations:
    en: The clips.
    it: ""
    enUpdated: 2026-12-21

  SceneResources#geometries:
    en: Shared by the objects.
    it: ""
    enUpdated: 2026-12-21

  SceneResources#materials:
    en: Shared by the objects.
    it: ""
    enUpdated: 2026-12-21

  SceneResources#objects:
    en: The whole tree.
    it: ""
    enUpdated: 2026-12-21

  SceneResources#textures:
    en: Their images may still be loading.
    it: ""
    enUpdated: 2026-12-21

  StoredNode:
    en: One node of a stored graph.
    it: ""
    enUpdated: 2026-12-21

  TextureData:
    en: "What a subclass's `parse()` gives: pixels, and any settings of the texture."
    it: ""
    enUpdated: 2026-12-21

  TextureLoader:
    en: Loads an image as a texture, in a page or a worker.
    it: ""
    enUpdated: 2026-12-21

  TextureLoader#load:
    en: Gives an empty texture at once, and fills it when the image arrives.
    it: ""
    enUpdated: 2026-12-21
