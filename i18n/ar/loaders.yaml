# Write each translation after "ar:". The docs tool keeps the other fields.

version: 1
entries:
  AnimationLoader:
    en: Reads a JSON list of animation clips.
    ar: يقرأ قائمة مقاطع حركة بصيغة JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0a024c2

  AnimationLoader#parse:
    en: Builds clips from parsed JSON.
    ar: يبني مقاطع حركة من بيانات JSON محلَّلة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r64dc21c

  BufferGeometryLoader:
    en: Reads a geometry that {@link BufferGeometry#toJSON} stored as vertex data.
    ar: يقرأ شكلًا هندسيًا خزّنته {@link BufferGeometry#toJSON} على هيئة بيانات رؤوس.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r05aa358

  BufferGeometryLoader#parse:
    en: Builds a geometry from parsed JSON.
    ar: يبني شكلًا هندسيًا من بيانات JSON محلَّلة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb5d68ca

  Cache:
    en: Keeps what loaders have fetched, while `enabled` is true.
    ar: ""
    enUpdated: 2026-12-21

  Cache.add:
    en: Stores an entry, unless its key is a blob URL.
    ar: ""
    enUpdated: 2026-12-21

  Cache.clear:
    en: Drops all entries.
    ar: ""
    enUpdated: 2026-12-21

  Cache.enabled:
    en: Off by default.
    ar: ""
    enUpdated: 2026-12-21

  Cache.files:
    en: The entries by key.
    ar: ""
    enUpdated: 2026-12-21

  Cache.get:
    en: Gives an entry, if there is one.
    ar: ""
    enUpdated: 2026-12-21

  Cache.remove:
    en: Drops an entry.
    ar: ""
    enUpdated: 2026-12-21

  CompressedTextureData:
    en: What a subclass of {@link CompressedTextureLoader} finds in a file.
    ar: ""
    enUpdated: 2026-12-24

  CompressedTextureData#format:
    en: How the pixels are stored, such as `RGBA_S3TC_DXT5_Format`.
    ar: ""
    enUpdated: 2026-12-24

  CompressedTextureData#height:
    en: Of the largest level, in pixels.
    ar: ""
    enUpdated: 2026-12-24

  CompressedTextureData#isCubemap:
    en: Whether the file holds six faces, in the order +X, -X, +Y, -Y, +Z, -Z.
    ar: ""
    enUpdated: 2026-12-24

  CompressedTextureData#mipmapCount:
    en: How many levels each face has.
    ar: ""
    enUpdated: 2026-12-24

  CompressedTextureData#mipmaps:
    en: The levels, largest first. A cube map lists all the levels of one face before those of the next.
    ar: ""
    enUpdated: 2026-12-24

  CompressedTextureData#width:
    en: Of the largest level, in pixels.
    ar: ""
    enUpdated: 2026-12-24

  CompressedTextureLoader:
    en: The base of loaders for files whose pixels stay compressed on the GPU, such as DDS and PVR. It fetches the files and builds the texture; a subclass supplies `parse()` for its format. The device must support the compression, since nothing is decoded.
    ar: ""
    enUpdated: 2026-12-24

  CompressedTextureLoader#load:
    en: Gives an empty texture at once, and fills it when its files have arrived. The `image` of a cube map is a list of six faces, each with its own `mipmaps`.
    ar: ""
    enUpdated: 2026-12-24

  CompressedTextureLoader#load/onError:
    en: Runs once if a file cannot be fetched or parsed.
    ar: ""
    enUpdated: 2026-12-24

  CompressedTextureLoader#load/onLoad:
    en: Runs when the texture is filled.
    ar: ""
    enUpdated: 2026-12-24

  CompressedTextureLoader#load/onProgress:
    en: Runs as the bytes of each file arrive.
    ar: ""
    enUpdated: 2026-12-24

  CompressedTextureLoader#load/url:
    en: One file, or the six faces of a cube map in the order +X, -X, +Y, -Y, +Z, -Z. A list of another length throws `TEXTURE_FACES`.
    ar: ""
    enUpdated: 2026-12-24

  CompressedTextureLoader#parse:
    en: Finds the levels in a file's bytes.
    ar: ""
    enUpdated: 2026-12-24

  CompressedTextureLoader#parse/buffer:
    en: The whole file.
    ar: ""
    enUpdated: 2026-12-24

  CompressedTextureLoader#parse/loadMipmaps:
    en: Whether the smaller levels are wanted too. `load()` passes true.
    ar: ""
    enUpdated: 2026-12-24

  CubeTextureLoader:
    en: Loads six sRGB images as a cube texture, in the order +X, -X, +Y, -Y, +Z, -Z.
    ar: "يحمّل ست صور sRGB نسيجًا مكعبًا، بهذا الترتيب: X الموجب، X السالب، Y الموجب، Y السالب، Z الموجب، Z السالب."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r67a314b

  DataTextureLoader:
    en: The base of loaders that decode pixels themselves. A subclass supplies `parse(buffer)`.
    ar: أساس المحمِّلات التي تفك ترميز البكسلات بنفسها. يوفّر الصنف الفرعي `parse(buffer)`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r44b378f

  DataTextureLoader#createDataTexture:
    en: Makes a texture from a file's bytes.
    ar: ينشئ نسيجًا من بايتات ملف.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf56b843

  DataTextureLoader#load:
    en: Gives an empty texture at once, and fills it when the file arrives.
    ar: يعطي نسيجًا فارغًا فورًا، ويملؤه عند وصول الملف.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r04e3164

  DataTextureLoader#parse:
    en: Decodes a file's bytes.
    ar: يفك ترميز بايتات ملف.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb711c68

  DefaultLoadingManager:
    en: The manager of loaders that were given none.
    ar: ""
    enUpdated: 2026-12-21

  FileLoader:
    en: Fetches a file as text, bytes or JSON. In Node.js it reads `file:` URLs too.
    ar: يجلب ملفًا على هيئة نص أو بايتات أو JSON. وفي Node.js يقرأ عناوين `file:` أيضًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r73639e3

  FileLoader#mimeType:
    en: The type to parse documents as; its `charset` decodes text.
    ar: النوع الذي تُحلَّل المستندات وفقه؛ ويُفك ترميز النص بحسب `charset` فيه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf71f0a4

  FileLoader#responseType:
    en: The form of the result; empty means text.
    ar: شكل النتيجة؛ والقيمة الفارغة تعني نصًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r91b10cd

  FileLoader#setMimeType:
    en: Sets {@link FileLoader#mimeType}.
    ar: يضبط {@link FileLoader#mimeType}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7c7221f

  FileLoader#setResponseType:
    en: Sets {@link FileLoader#responseType}.
    ar: يضبط {@link FileLoader#responseType}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7b88cf0

  FileResponses:
    en: What a file loader gives for each response type.
    ar: ما يعطيه محمِّل الملفات لكل نوع استجابة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8014d09

  GeometryClass:
    en: "A geometry class that can be loaded: by its static `fromJSON()`, or else without arguments."
    ar: "صنف شكل هندسي يمكن تحميله: بدالته الساكنة `fromJSON()`، وإلا فبإنشائه دون وسائط."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1c51300

  ImageBitmapLoader:
    en: Loads an image and decodes it off the main thread. Flip it through the options, not `flipY`.
    ar: يحمّل صورة ويفك ترميزها خارج الخيط الرئيسي. اقلبها عبر الخيارات، لا عبر `flipY`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9547788

  ImageBitmapLoader#isImageBitmapLoader:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  ImageBitmapLoader#options:
    en: Passed to `createImageBitmap()`.
    ar: تُمرَّر إلى `createImageBitmap()`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdfda069

  ImageBitmapLoader#setOptions:
    en: Sets {@link ImageBitmapLoader#options}.
    ar: يضبط {@link ImageBitmapLoader#options}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rcf061c5

  ImageLoader:
    en: Loads an image element. In a worker the result is an `ImageBitmap`.
    ar: يحمّل عنصر صورة. وفي الخيط العامل تكون النتيجة `ImageBitmap`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rcfe6248

  Loader:
    en: The base of all loaders.
    ar: أساس كل المحمِّلات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3dfb665

  Loader#abort:
    en: Makes the loads under way fail with an `AbortError`. Later ones work.
    ar: يُفشل عمليات التحميل الجارية بالخطأ `AbortError`. أما اللاحقة فتعمل كالمعتاد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r32f4447

  Loader#cache:
    en: How requests use the HTTP cache.
    ar: كيفية استخدام الطلبات لذاكرة HTTP المؤقتة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re0fcabd

  Loader#crossOrigin:
    en: The CORS mode of image elements.
    ar: وضع CORS لعناصر الصور.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r488ea51

  Loader#load:
    en: Starts loading, and calls back with the result.
    ar: يبدأ التحميل، ويمرر النتيجة إلى دالة رد النداء.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbe0119e

  Loader#loadAsync:
    en: Loads, and gives a promise of the result.
    ar: يحمّل، ويعطي وعدًا بالنتيجة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r33b2111

  Loader#manager:
    en: The manager that tracks its loads.
    ar: المدير الذي يتتبع عمليات تحميله.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbf56b75

  Loader#parse:
    en: Builds the result from data in memory, in loaders that can.
    ar: يبني النتيجة من بيانات في الذاكرة، في المحمِّلات التي تدعم ذلك.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r605e12c

  Loader#path:
    en: A prefix for every URL.
    ar: بادئة لكل عنوان URL.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3e67864

  Loader#priority:
    en: How urgent the requests are.
    ar: مدى استعجال الطلبات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf076b4e

  Loader#requestHeader:
    en: HTTP headers for each request.
    ar: ترويسات HTTP لكل طلب.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ref68d3d

  Loader#resourcePath:
    en: The base path of the files that a file refers to; empty means its own folder.
    ar: المسار الأساسي للملفات التي يشير إليها ملف ما؛ والقيمة الفارغة تعني مجلد ذلك الملف.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3f71d9b

  Loader#setCache:
    en: Sets {@link Loader#cache}.
    ar: يضبط {@link Loader#cache}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rae4c0ba

  Loader#setCrossOrigin:
    en: Sets {@link Loader#crossOrigin}.
    ar: يضبط {@link Loader#crossOrigin}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r93470e0

  Loader#setPath:
    en: Sets {@link Loader#path}.
    ar: يضبط {@link Loader#path}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0a33d16

  Loader#setPriority:
    en: Sets {@link Loader#priority}.
    ar: يضبط {@link Loader#priority}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0ef23e2

  Loader#setRequestHeader:
    en: Sets {@link Loader#requestHeader}.
    ar: يضبط {@link Loader#requestHeader}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rce55b27

  Loader#setResourcePath:
    en: Sets {@link Loader#resourcePath}.
    ar: يضبط {@link Loader#resourcePath}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: reca31c6

  Loader#setWithCredentials:
    en: Sets {@link Loader#withCredentials}.
    ar: يضبط {@link Loader#withCredentials}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7940634

  Loader#withCredentials:
    en: Whether requests to other origins carry cookies.
    ar: ما إذا كانت الطلبات الموجهة إلى أصول أخرى تحمل ملفات تعريف الارتباط.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r34c259d

  Loader.DEFAULT_MATERIAL_NAME:
    en: The name of materials that a loader creates when a file has none.
    ar: اسم الخامات التي ينشئها المحمِّل حين يخلو الملف منها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9f4f5e1

  LoaderUtils:
    en: Resolves URLs for loaders.
    ar: يحلّ عناوين URL للمحمِّلات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r532c4b8

  LoaderUtils.extractUrlBase:
    en: Gives a URL's folder, with its last slash.
    ar: يعطي مجلد عنوان URL، مع شرطته المائلة الأخيرة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8b4abfa

  LoaderUtils.resolveURL:
    en: Resolves a reference found in a file against that file's folder. Only a local file may refer to a `file:` URL.
    ar: يحلّ مرجعًا واردًا في ملف نسبةً إلى مجلد ذلك الملف. لا يجوز إلا لملف محلي أن يشير إلى عنوان `file:`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re13ab4c

  LoadingCallback:
    en: Receives a URL, the number of finished loads and the number of all loads.
    ar: تتلقى عنوان URL، وعدد عمليات التحميل المنتهية، وعددها الكلي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r02a7462

  LoadingManager:
    en: Follows the loads of several loaders, and can redirect or abort them.
    ar: يتابع عمليات التحميل لعدة محمِّلات، ويمكنه إعادة توجيهها أو إلغاؤها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5732d88

  LoadingManager#abort:
    en: Makes the loads under way fail with an `AbortError`. Later ones work.
    ar: يُفشل عمليات التحميل الجارية بالخطأ `AbortError`. أما اللاحقة فتعمل كالمعتاد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r32f4447

  LoadingManager#abortController:
    en: Its signal aborts the loads under way.
    ar: تلغي إشارته عمليات التحميل الجارية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3c88709

  LoadingManager#addHandler:
    en: Names the loader for files that match a pattern.
    ar: يعيّن محمِّل الملفات التي تطابق نمطًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rcf6a46f

  LoadingManager#getHandler:
    en: Gives the first loader whose pattern matches a file.
    ar: يعطي أول محمِّل يطابق نمطُه الملف.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb1b27a1

  LoadingManager#itemEnd:
    en: Reports that a load has ended, even if it failed.
    ar: يبلّغ عن انتهاء عملية تحميل، وإن فشلت.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf20f58f

  LoadingManager#itemError:
    en: Reports that a load has failed.
    ar: يبلّغ عن فشل عملية تحميل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb0bdf53

  LoadingManager#itemStart:
    en: Reports that a load has begun.
    ar: يبلّغ عن بدء عملية تحميل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd912202

  LoadingManager#onError:
    en: Runs when a load fails.
    ar: يُنفَّذ عند فشل عملية تحميل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2aee72a

  LoadingManager#onLoad:
    en: Runs when all loads have ended, failed ones included.
    ar: يُنفَّذ عند انتهاء كل عمليات التحميل، بما فيها الفاشلة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra5565ab

  LoadingManager#onProgress:
    en: Runs when a load ends.
    ar: يُنفَّذ عند انتهاء عملية تحميل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0e0eaf8

  LoadingManager#onStart:
    en: Runs when a load begins and no other is under way.
    ar: يُنفَّذ حين تبدأ عملية تحميل ولا تكون أخرى جارية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0b2d1e5

  LoadingManager#removeHandler:
    en: Forgets the loader of a pattern.
    ar: يزيل المحمِّل المعيَّن لنمط.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r741b248

  LoadingManager#resolveURL:
    en: Gives the URL to fetch, after the modifier.
    ar: يعطي عنوان URL المراد جلبه، بعد تطبيق دالة التعديل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r335fd17

  LoadingManager#setURLModifier:
    en: Sets a function that rewrites every URL, such as to a blob URL.
    ar: يضبط دالة تعيد كتابة كل عنوان URL، كتحويله إلى عنوان blob.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4a60ebe

  MaterialLoader:
    en: Reads what {@link Material#toJSON} wrote.
    ar: يقرأ ما كتبته {@link Material#toJSON}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r23460d5

  MaterialLoader#createMaterialFromType:
    en: Makes the material that `parse()` fills. Override it to add types to one loader.
    ar: ينشئ الخامة التي تملؤها `parse()`. أعد تعريفه لإضافة أنواع إلى محمِّل واحد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5670e67

  MaterialLoader#parse:
    en: Builds a material. Textures stored inside it are built too, unless `textures` has them.
    ar: يبني خامة. وتُبنى أيضًا الأنسجة المخزَّنة داخلها، ما لم تكن في `textures`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r55f5365

  MaterialLoader#readNodes:
    en: Fills a material's node slots. This loader refuses them; {@link NodeMaterialLoader} reads them.
    ar: يملأ خانات العقد في الخامة. هذا المحمِّل يرفضها، أما {@link NodeMaterialLoader} فيقرؤها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r834cf56

  MaterialLoader#readNodes/textures:
    en: By uuid.
    ar: بحسب uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r27f3e52

  MaterialLoader#setTextures:
    en: Sets {@link MaterialLoader#textures}.
    ar: يضبط {@link MaterialLoader#textures}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7e47a66

  MaterialLoader#textures:
    en: The textures that materials may refer to, by uuid.
    ar: الأنسجة التي يمكن أن تشير إليها الخامات، بحسب uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re92a1d8

  MaterialLoader.createMaterialFromType:
    en: Makes a material of a built-in or registered type. Throws for any other.
    ar: ينشئ خامة من نوع مدمج أو مسجَّل. ويطلق خطأ لأي نوع آخر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re0253b8

  MaterialLoader.registerMaterial:
    en: Lets this loader and {@link ObjectLoader} read a material class of your own.
    ar: يتيح لهذا المحمِّل وللمحمِّل {@link ObjectLoader} قراءة صنف خامة خاص بك.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6a2640c

  MaterialLoader.registerMaterial/type:
    en: The `type` of its instances.
    ar: قيمة `type` لمثيلاته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: reab6386

  NodeLoader:
    en: Reads what {@link Node#toJSON} wrote.
    ar: يقرأ ما كتبته {@link Node#toJSON}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r43c5b54

  NodeLoader#createNodeFromType:
    en: Makes an empty node of a built-in or given type. Throws for any other.
    ar: ينشئ عقدة فارغة من نوع مدمج أو معطى. ويطلق خطأ لأي نوع آخر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3d096a2

  NodeLoader#nodes:
    en: Your own node classes, by their static `type`.
    ar: أصناف العقد الخاصة بك، بحسب خاصيتها الساكنة `type`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r53f580a

  NodeLoader#parse:
    en: Builds a graph. Textures stored inside it are built too, unless `textures` has them.
    ar: يبني مخططًا. وتُبنى أيضًا الأنسجة المخزَّنة داخله، ما لم تكن في `textures`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4069192

  NodeLoader#parseNodes:
    en: Builds a list of stored nodes, in any order, and gives them by uuid.
    ar: يبني قائمة من العقد المخزَّنة، أيًّا كان ترتيبها، ويعطيها بحسب uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re5c6718

  NodeLoader#setNodes:
    en: Sets {@link NodeLoader#nodes}.
    ar: يضبط {@link NodeLoader#nodes}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rcd7e8d9

  NodeLoader#setTextures:
    en: Sets {@link NodeLoader#textures}.
    ar: يضبط {@link NodeLoader#textures}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7506f7d

  NodeLoader#textures:
    en: The textures that nodes may refer to, by uuid.
    ar: الأنسجة التي يمكن أن تشير إليها العقد، بحسب uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rda9f48a

  NodeMaterialLoader:
    en: Reads materials, with the graphs in their slots.
    ar: يقرأ الخامات، مع المخططات التي في خاناتها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r962d3cb

  NodeMaterialLoader#nodeMaterials:
    en: Your own material classes, by their `type`.
    ar: أصناف الخامات الخاصة بك، بحسب `type`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8267726

  NodeMaterialLoader#nodes:
    en: The nodes that materials may refer to, by uuid. Those stored inside a material are built for it.
    ar: العقد التي يمكن أن تشير إليها الخامات، بحسب uuid. أما المخزَّنة داخل خامة فتُبنى لأجلها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r95b67c0

  NodeMaterialLoader#setNodeMaterials:
    en: Sets {@link NodeMaterialLoader#nodeMaterials}.
    ar: يضبط {@link NodeMaterialLoader#nodeMaterials}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r62d222e

  NodeMaterialLoader#setNodes:
    en: Sets {@link NodeMaterialLoader#nodes}.
    ar: يضبط {@link NodeMaterialLoader#nodes}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r708bf55

  NodeObjectLoader:
    en: Reads scenes and objects whose materials have nodes.
    ar: يقرأ المشاهد والكائنات التي تحتوي خاماتها على عقد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6fe457d

  NodeObjectLoader#nodeMaterials:
    en: Your own material classes, by their `type`.
    ar: أصناف الخامات الخاصة بك، بحسب `type`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8267726

  NodeObjectLoader#nodes:
    en: Your own node classes, by their static `type`.
    ar: أصناف العقد الخاصة بك، بحسب خاصيتها الساكنة `type`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r53f580a

  NodeObjectLoader#setNodeMaterials:
    en: Sets {@link NodeObjectLoader#nodeMaterials}.
    ar: يضبط {@link NodeObjectLoader#nodeMaterials}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r725fb0e

  NodeObjectLoader#setNodes:
    en: Sets {@link NodeObjectLoader#nodes}.
    ar: يضبط {@link NodeObjectLoader#nodes}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r12214b4

  ObjectLoader:
    en: Reads what {@link Object3D#toJSON} wrote, here or in three.js. Its errors name the place in the document.
    ar: يقرأ ما كتبته {@link Object3D#toJSON}، هنا أو في three.js. تذكر أخطاؤه الموضع في المستند.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6a76acd

  ObjectLoader#bindLightTargets:
    en: The step that gives lights their targets.
    ar: الخطوة التي تسند إلى الأضواء أهدافها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra5ec2f5

  ObjectLoader#bindSkeletons:
    en: The step that gives skinned meshes their skeletons.
    ar: الخطوة التي تسند إلى الشبكات المربوطة بالهيكل هياكلها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rac76736

  ObjectLoader#createMaterialLoader:
    en: Makes the loader that reads one document's materials.
    ar: ينشئ المحمِّل الذي يقرأ خامات مستند واحد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc4f976f

  ObjectLoader#createMaterialLoader/nodes:
    en: The document's stored nodes.
    ar: العقد المخزَّنة في المستند.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdf8e194

  ObjectLoader#createMaterialLoader/textures:
    en: By uuid.
    ar: بحسب uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r27f3e52

  ObjectLoader#parse:
    en: Builds the scene at once; its images follow. Node.js keeps their URLs instead of decoding them.
    ar: يبني المشهد فورًا، وتصل صوره لاحقًا. في Node.js يُحتفظ بعناوينها بدل فك ترميزها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2f52dc2

  ObjectLoader#parse/onLoad:
    en: Runs when the images have arrived or failed.
    ar: يُنفَّذ بعد وصول الصور أو فشل تحميلها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2c8005e

  ObjectLoader#parseAnimations:
    en: The step that makes clips, by uuid.
    ar: الخطوة التي تنشئ مقاطع الحركة، مفهرسة حسب uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r38f3eaf

  ObjectLoader#parseAsync:
    en: Builds the scene and waits for its images. Rejects if one fails.
    ar: يبني المشهد وينتظر صوره. يُرفض الوعد إذا فشل تحميل إحداها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3a7b033

  ObjectLoader#parseGeometries:
    en: The step that makes geometries, by uuid.
    ar: الخطوة التي تنشئ الأشكال الهندسية، مفهرسة حسب uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rff62f0d

  ObjectLoader#parseImages:
    en: The step that makes images, by uuid. A subclass may override any step.
    ar: الخطوة التي تنشئ الصور، مفهرسة حسب uuid. يمكن للصنف الفرعي أن يعيد تعريف أي خطوة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r372fc30

  ObjectLoader#parseImages/onLoad:
    en: Runs when the images have arrived or failed.
    ar: يُنفَّذ بعد وصول الصور أو فشل تحميلها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2c8005e

  ObjectLoader#parseImagesAsync:
    en: The step that makes images and waits for them.
    ar: الخطوة التي تنشئ الصور وتنتظر تحميلها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3db7292

  ObjectLoader#parseMaterials:
    en: The step that makes materials, by uuid.
    ar: الخطوة التي تنشئ الخامات، مفهرسة حسب uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re42ed69

  ObjectLoader#parseObject:
    en: The step that makes an object and its children. An override is called for each of them.
    ar: الخطوة التي تنشئ كائنًا وأبناءه. إذا أُعيد تعريفها استُدعيت لكل واحد منهم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8555b19

  ObjectLoader#parseShapes:
    en: The step that makes shapes, by uuid.
    ar: الخطوة التي تنشئ الأشكال المستوية، مفهرسة حسب uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6690037

  ObjectLoader#parseSkeletons:
    en: The step that makes skeletons of an object's bones, by uuid.
    ar: الخطوة التي تنشئ الهياكل من عظام كائن، مفهرسة حسب uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1c9696e

  ObjectLoader#parseTextures:
    en: The step that makes textures, by uuid.
    ar: الخطوة التي تنشئ الأنسجة، مفهرسة حسب uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra5e6577

  ObjectLoader.registerGeometry:
    en: Lets all loaders read a geometry class of your own.
    ar: يتيح لكل المحمِّلات قراءة صنف شكل هندسي خاص بك.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra5c1110

  ObjectLoader.registerGeometry/type:
    en: The `type` of its instances.
    ar: قيمة `type` لمثيلاته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: reab6386

  ObjectLoader.registerObject:
    en: Lets all loaders read an object class of your own. It is made without arguments, its children are replaced by the stored ones, and then {@link Object3D#readJSON} runs.
    ar: يتيح لكل المحمِّلات قراءة صنف كائن خاص بك. يُنشأ الكائن دون وسائط، ويحل الأبناء المخزَّنون محل أبنائه، ثم تُنفَّذ {@link Object3D#readJSON}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r55ce5c9

  ObjectLoader.registerObject/type:
    en: The `type` of its instances.
    ar: قيمة `type` لمثيلاته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: reab6386

  SceneResources:
    en: What has been built from a stored scene, by uuid.
    ar: ما بُني من مشهد مخزَّن، بحسب uuid.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdb009e0

  SceneResources#animations:
    en: The clips.
    ar: مقاطع الحركة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8cb94a9

  SceneResources#geometries:
    en: Shared by the objects.
    ar: تتشاركها الكائنات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r585dfd1

  SceneResources#materials:
    en: Shared by the objects.
    ar: تتشاركها الكائنات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r585dfd1

  SceneResources#objects:
    en: The whole tree.
    ar: الشجرة كلها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdd356be

  SceneResources#textures:
    en: Their images may still be loading.
    ar: قد تكون صورها ما زالت قيد التحميل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3b4725e

  StoredNode:
    en: One node of a stored graph.
    ar: عقدة واحدة من مخطط مخزَّن.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r05836f9

  TextureData:
    en: "What a subclass's `parse()` gives: pixels, and any settings of the texture."
    ar: "ما تعطيه `parse()` في الصنف الفرعي: البكسلات، وأي إعدادات للنسيج."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra3a885d

  TextureLoader:
    en: Loads an image as a texture, in a page or a worker.
    ar: يحمّل صورة على هيئة نسيج، في صفحة أو خيط عامل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8e30853

  TextureLoader#load:
    en: Gives an empty texture at once, and fills it when the image arrives.
    ar: يعطي نسيجًا فارغًا فورًا، ويملؤه عند وصول الصورة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7ecdbe4
