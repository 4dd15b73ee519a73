# Write each translation after "ar:". The docs tool keeps the other fields.

version: 1
entries:
  DRACOLoader:
    en: Decodes Draco geometry in workers, for `.drc` files and for {@link GLTFLoader}.
    ar: يفك ترميز أشكال Draco الهندسية في خيوط عاملة، لملفات `.drc` وللمحمِّل {@link GLTFLoader}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9f3a857

  DRACOLoader#decodeDracoFile:
    en: Decodes chosen attributes.
    ar: يفك ترميز سمات مختارة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r77bcf7f

  DRACOLoader#decodeDracoFile/colorSpace:
    en: The color space of the stored vertex colors; linear by default.
    ar: الفضاء اللوني لألوان الرؤوس المخزَّنة؛ خطي افتراضيًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8e50cee

  DRACOLoader#decodeDracoFile/ids:
    en: Draco's unique id for each attribute name.
    ar: معرّف Draco الفريد لكل اسم سمة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r05f4924

  DRACOLoader#decodeDracoFile/types:
    en: For each name, an array type such as `'Uint8Array'`.
    ar: لكل اسم نوع مصفوفة، مثل `'Uint8Array'`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2d6fd21

  DRACOLoader#dispose:
    en: Ends the workers.
    ar: ينهي الخيوط العاملة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra05674e

  DRACOLoader#maxDecodedBytes:
    en: The limit on one decoded geometry; 1 GiB by default.
    ar: الحد الأقصى لشكل هندسي واحد بعد فك ترميزه؛ 1 غيبيبايت افتراضيًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1c3fe70

  DRACOLoader#parse:
    en: Decodes the bytes of a `.drc` file.
    ar: يفك ترميز بايتات ملف `.drc`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: reacf5f6

  DRACOLoader#preload:
    en: Starts fetching the decoder before it is needed.
    ar: يبدأ جلب مفكك الترميز قبل الحاجة إليه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r70ba658

  DRACOLoader#setDecoderConfig:
    en: With the type `js`, uses `draco_decoder.js` in place of WebAssembly.
    ar: مع النوع `js`، يستخدم `draco_decoder.js` بدل WebAssembly.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r312c84d

  DRACOLoader#setDecoderPath:
    en: Says where `draco_wasm_wrapper.js` and `draco_decoder.wasm` are.
    ar: يحدد مكان `draco_wasm_wrapper.js` و`draco_decoder.wasm`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r996c125

  DRACOLoader#setDecoderPath/path:
    en: Their folder, or the URL of each.
    ar: مجلدهما، أو عنوان URL لكل منهما.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7fba7d4

  DRACOLoader#setWorkerLimit:
    en: Sets how many workers may run; 4 by default.
    ar: يضبط عدد الخيوط العاملة المسموح بتشغيلها؛ 4 افتراضيًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8222aa1

  GLTFLoader:
    en: Loads glTF 2.0 files (`.gltf` and `.glb`) in browsers, workers and Node.js, requesting only what the result needs.
    ar: يحمّل ملفات glTF 2.0 (بصيغتي `.gltf` و`.glb`) في المتصفحات والخيوط العاملة وNode.js، ولا يطلب إلا ما تحتاج إليه النتيجة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r040cdf8

  GLTFLoader#abort:
    en: Cancels every load that this loader is running.
    ar: يلغي كل عمليات التحميل التي يجريها هذا المحمِّل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd9ec220

  GLTFLoader#dracoLoader:
    en: Decodes Draco geometry.
    ar: يفك ترميز أشكال Draco الهندسية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1887ef6

  GLTFLoader#ktx2Loader:
    en: Decodes KTX2 textures.
    ar: يفك ترميز أنسجة KTX2.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0c559af

  GLTFLoader#load:
    en: Loads a model from a URL or, in Node.js, a path.
    ar: يحمّل نموذجًا من عنوان URL، أو من مسار في Node.js.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r23c9d08

  GLTFLoader#loadAsync:
    en: Like {@link GLTFLoader#load}, as a promise.
    ar: مثل {@link GLTFLoader#load}، لكنه يعيد وعدًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra34486a

  GLTFLoader#loadAsync/options:
    en: Options, or a progress callback.
    ar: خيارات، أو دالة رد نداء لمتابعة التقدم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7cf9456

  GLTFLoader#meshoptDecoder:
    en: Decodes meshopt buffers.
    ar: يفك ترميز مخازن meshopt.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r17c0901

  GLTFLoader#parse:
    en: Reads a model that is already in memory.
    ar: يقرأ نموذجًا موجودًا في الذاكرة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rda42b5d

  GLTFLoader#parse/data:
    en: A file's bytes or text, or its parsed JSON.
    ar: بايتات الملف أو نصه، أو بيانات JSON المحلَّلة منه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ref3c641

  GLTFLoader#parse/path:
    en: The base of relative URIs.
    ar: أساس عناوين URI النسبية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf22831e

  GLTFLoader#parseAsync:
    en: Like {@link GLTFLoader#parse}, as a promise.
    ar: مثل {@link GLTFLoader#parse}، لكنه يعيد وعدًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r108febb

  GLTFLoader#pluginCallbacks:
    en: The functions that make each load's plugins, built-in ones first.
    ar: الدوال التي تنشئ ملحقات كل عملية تحميل، بدءًا بالمدمجة منها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4499cbc

  GLTFLoader#register:
    en: Adds a function that makes a plugin for each load.
    ar: يضيف دالة تنشئ ملحقًا لكل عملية تحميل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf9c2267

  GLTFLoader#setDRACOLoader:
    en: Enables `KHR_draco_mesh_compression`.
    ar: يفعّل `KHR_draco_mesh_compression`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4d5dca0

  GLTFLoader#setKTX2Loader:
    en: Enables `KHR_texture_basisu`.
    ar: يفعّل `KHR_texture_basisu`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd877801

  GLTFLoader#setMeshoptDecoder:
    en: Enables `EXT_meshopt_compression` and `KHR_meshopt_compression`.
    ar: يفعّل `EXT_meshopt_compression` و`KHR_meshopt_compression`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r65b2aad

  GLTFLoader#unregister:
    en: Removes a registered function.
    ar: يزيل دالة مسجَّلة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r93d4676

  HDRLoader:
    en: Loads Radiance `.hdr` pictures of up to 32,767 pixels per side and 2²⁹ pixels in all.
    ar: يحمّل صور Radiance بصيغة `.hdr`، بحد أقصى 32,767 بكسل للضلع و2²⁹ بكسل إجمالًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r97f6a27

  HDRLoader#parse:
    en: Decodes a file to RGBA rows, top first; throws an error with an `HDR_…` code if it is damaged.
    ar: يفك ترميز الملف إلى صفوف RGBA بدءًا من الأعلى؛ ويطلق خطأ برمز `HDR_…` إن كان تالفًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7802139

  HDRLoader#setDataType:
    en: Chooses between half and full floats.
    ar: يختار بين الأعداد العشرية بنصف الدقة وبالدقة الكاملة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5a16b6d

  HDRLoader#type:
    en: The type of the texels that it makes.
    ar: نوع التكسلات التي ينشئها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r093df00

  KTX2Loader:
    en: Loads KTX2 textures, transcoding Basis Universal data in workers to a format that the GPU has.
    ar: يحمّل أنسجة KTX2، ويحوّل ترميز بيانات Basis Universal في خيوط عاملة إلى صيغة يدعمها معالج الرسوميات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7ffb700

  KTX2Loader#detectSupport:
    en: Detects an initialized renderer's compressed formats. Without this call, textures are decoded to RGBA.
    ar: يكتشف الصيغ المضغوطة التي يدعمها مصيِّر مهيَّأ. دون هذا الاستدعاء، يُفك ترميز الأنسجة إلى RGBA.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rec74d5c

  KTX2Loader#detectSupportAsync:
    en: Like {@link KTX2Loader#detectSupport}, but waits for the renderer.
    ar: مثل {@link KTX2Loader#detectSupport}، لكنه ينتظر المصيِّر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re01f5cb

  KTX2Loader#dispose:
    en: Ends the workers.
    ar: ينهي الخيوط العاملة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra05674e

  KTX2Loader#init:
    en: Fetches the transcoder before it is needed.
    ar: يجلب محوّل الترميز قبل الحاجة إليه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r52d33a2

  KTX2Loader#isKTX2Loader:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  KTX2Loader#maxDecodedBytes:
    en: The limit on one decoded texture; 1 GiB by default.
    ar: الحد الأقصى لنسيج واحد بعد فك ترميزه؛ 1 غيبيبايت افتراضيًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2b69a35

  KTX2Loader#parse:
    en: Decodes the bytes of a file.
    ar: يفك ترميز بايتات ملف.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb711c68

  KTX2Loader#parseAsync:
    en: Like {@link KTX2Loader#parse}, as a promise.
    ar: مثل {@link KTX2Loader#parse}، لكنه يعيد وعدًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4ffecb5

  KTX2Loader#setTranscoderPath:
    en: Names the folder of `basis_transcoder.js` and `basis_transcoder.wasm`.
    ar: يحدد مجلد `basis_transcoder.js` و`basis_transcoder.wasm`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbd2e923

  KTX2Loader#setWorkerLimit:
    en: Sets how many workers may run; 4 by default.
    ar: يضبط عدد الخيوط العاملة المسموح بتشغيلها؛ 4 افتراضيًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8222aa1
