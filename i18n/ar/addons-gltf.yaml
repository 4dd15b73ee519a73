# Write each translation after "ar:". The docs tool keeps the other fields.

version: 1
entries:
  defineVariant:
    en: Gives an object the material that it has in a variant, for selection and export.
    ar: ""
    enUpdated: 2026-12-21

  GLTF:
    en: A loaded glTF file.
    ar: ملف glTF محمَّل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0226f67

  GLTF#animations:
    en: One clip for each animation.
    ar: مقطع واحد لكل حركة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfd4dc01

  GLTF#asset:
    en: The version, generator and copyright.
    ar: الإصدار والأداة المولِّدة وحقوق النشر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1cf0a56

  GLTF#cameras:
    en: The cameras, in the file's order.
    ar: الكاميرات، بترتيبها في الملف.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra3764df

  GLTF#parser:
    en: Loads further parts of the file on demand.
    ar: يحمّل أجزاء أخرى من الملف عند الطلب.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rcd6e866

  GLTF#scene:
    en: The default scene, or the one asked for.
    ar: المشهد الافتراضي، أو المشهد المطلوب.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rcefef5c

  GLTF#scenes:
    en: Every loaded scene.
    ar: كل المشاهد المحمَّلة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9fabace

  GLTF#userData:
    en: The extras and unknown extensions of the file's root.
    ar: البيانات الإضافية والامتدادات غير المعروفة في جذر الملف.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0032a2e

  GLTF#warnings:
    en: Problems that did not stop the load.
    ar: المشكلات التي لم توقف التحميل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8f69cd7

  GLTFChannel:
    en: How animated properties of one object, material or texture drive a value in the file.
    ar: كيف تتحكم الخصائص المحرَّكة لكائن أو خامة أو نسيج في قيمة داخل الملف.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r48eb2a1

  GLTFChannel#convert:
    en: Turns their values into the file's.
    ar: يحوّل قيمها إلى قيم الملف.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r496f912

  GLTFChannel#isBoolean:
    en: Stores bytes instead of floats.
    ar: يخزّن بايتات بدل الأعداد العشرية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: raf4d7fd

  GLTFChannel#properties:
    en: The properties that the value depends on.
    ar: الخصائص التي تعتمد عليها القيمة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd1ec4e4

  GLTFChannel#target:
    en: What the channel drives.
    ar: ما تتحكم فيه القناة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2eaa5bc

  GLTFExporterOptions:
    en: The settings of one export.
    ar: إعدادات عملية تصدير واحدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r80cbafe

  GLTFExporterOptions#animations:
    en: Clips, or a list of clips for each input.
    ar: مقاطع الحركة، أو قائمة مقاطع لكل مُدخَل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra86e6e0

  GLTFExporterOptions#binary:
    en: Gives a `.glb` file's bytes instead of JSON.
    ar: يعطي بايتات ملف `.glb` بدل JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rebf4255

  GLTFExporterOptions#copyright:
    en: The file's copyright notice.
    ar: إشعار حقوق النشر في الملف.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6f740e6

  GLTFExporterOptions#includeCustomExtensions:
    en: Writes `userData.gltfExtensions` as extensions.
    ar: يكتب `userData.gltfExtensions` على هيئة امتدادات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r046dfe8

  GLTFExporterOptions#maxTextureSize:
    en: The maximum width and height of an image, in pixels.
    ar: أقصى عرض وارتفاع للصورة، بالبكسل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r73f81ea

  GLTFExporterOptions#onlyVisible:
    en: Leaves out hidden objects, unless a clip shows them. On by default.
    ar: يستبعد الكائنات المخفية، ما لم يُظهرها مقطع حركة. مفعَّل افتراضيًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9a0658f

  GLTFExporterOptions#onWarning:
    en: Receives warnings in place of the console.
    ar: يتلقى التحذيرات بدل وحدة التحكم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r940f13c

  GLTFExporterOptions#trs:
    en: Writes position, rotation and scale instead of matrices, as animations always do.
    ar: يكتب الموضع والدوران والمقياس بدل المصفوفات، كما هي الحال دائمًا مع الحركات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9c79f11

  GLTFExporterOptions#truncateDrawRange:
    en: Cuts geometry to its draw range and drops unused buffer ends. On by default.
    ar: يقتصر من الشكل الهندسي على نطاق رسمه، ويحذف أطراف المخازن غير المستخدمة. مفعَّل افتراضيًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6a1720a

  GLTFExporterPlugin:
    en: Hooks into an export. Each `write` hook may change the definition, and may be asynchronous.
    ar: يتدخل في التصدير عبر خطّافات. يمكن لكل خطّاف `write` أن يغيّر التعريف، وأن يكون غير متزامن.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3dfeff7

  GLTFExporterPlugin#acceptAttribute:
    en: Keeps integers that would otherwise become floats.
    ar: يُبقي الأعداد الصحيحة التي كانت ستتحول إلى أعداد عشرية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r438f468

  GLTFExporterPlugin#afterParse:
    en: Runs after scenes, skins and animations are written.
    ar: يُنفَّذ بعد كتابة المشاهد وبيانات الربط بالهيكل والحركات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: read28d9

  GLTFExporterPlugin#beforeParse:
    en: Runs before anything is written.
    ar: يُنفَّذ قبل كتابة أي شيء.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7929fe9

  GLTFExporterPlugin#getChannels:
    en: Says what an animated property drives.
    ar: يحدد ما تتحكم فيه خاصية محرَّكة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r16cd797

  GLTFExporterPlugin#name:
    en: The extension that it writes.
    ar: الامتداد الذي يكتبه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ref731c6

  GLTFExporterPlugin#writeMaterial:
    en: An older name of `writeMaterialAsync`.
    ar: اسم أقدم للدالة `writeMaterialAsync`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r16e23f4

  GLTFExporterPlugin#writeMaterialAsync:
    en: Runs for each material.
    ar: يُنفَّذ لكل خامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r23c1cff

  GLTFExporterPlugin#writeMesh:
    en: Runs once for each distinct mesh.
    ar: يُنفَّذ مرة واحدة لكل شبكة مختلفة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5ac104b

  GLTFExporterPlugin#writeNode:
    en: Runs for each object, after its children.
    ar: يُنفَّذ لكل كائن، بعد أبنائه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r65551bb

  GLTFExporterPlugin#writePrimitive:
    en: Runs for each group that an object draws.
    ar: يُنفَّذ لكل مجموعة يرسمها الكائن.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3206f2a

  GLTFExporterPlugin#writeTexture:
    en: Runs for each texture.
    ar: يُنفَّذ لكل نسيج.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc0de3f4

  GLTFExporterPlugin#writeTextureInfo:
    en: Runs, synchronously, for each use of a texture.
    ar: يُنفَّذ تنفيذًا متزامنًا عند كل استخدام لنسيج.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r63bb6a6

  GLTFExportWarning:
    en: Something that glTF cannot hold.
    ar: شيء لا تستوعبه صيغة glTF.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rade68ba

  GLTFExportWarning#code:
    en: Stays the same between releases.
    ar: لا يتغير من إصدار إلى آخر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd808e48

  GLTFExportWarning#message:
    en: Names the object and the cause.
    ar: تذكر الكائن والسبب.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2edc9bf

  GLTFExportWarning#object:
    en: The object, material, texture or clip concerned.
    ar: الكائن أو الخامة أو النسيج أو مقطع الحركة المعني.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: raebe5b7

  GLTFHookResult:
    en: "What a hook returns: its result, a promise of it, or nothing to leave the work to others."
    ar: "ما يعيده الخطّاف: نتيجته، أو وعد بها، أو لا شيء ليترك العمل لغيره."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r02d4602

  GLTFImageLoader:
    en: A loader of images or textures. If it has `parseAsync`, it is given bytes rather than a URL.
    ar: محمِّل صور أو أنسجة. إذا كانت لديه `parseAsync`، مُرِّرت إليه البايتات بدل عنوان URL.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r85ed968

  GLTFLoaderPlugin:
    en: Hooks into one load. For hooks that make something, the first result is used.
    ar: يتدخل في عملية تحميل واحدة عبر خطّافات. تُعتمد أول نتيجة في الخطّافات التي تنشئ شيئًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9e4d60f

  GLTFLoaderPlugin#addExtensionsToUserData:
    en: Keeps the extension's data in `userData.gltfExtensions` too.
    ar: يحتفظ ببيانات الامتداد في `userData.gltfExtensions` أيضًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rcd92fb5

  GLTFLoaderPlugin#afterRoot:
    en: Runs before the result is handed over.
    ar: يُنفَّذ قبل تسليم النتيجة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc5ced9a

  GLTFLoaderPlugin#beforeRoot:
    en: Runs before anything is built, and may edit `parser.json`.
    ar: يُنفَّذ قبل بناء أي شيء، ويمكنه تعديل `parser.json`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7e5b294

  GLTFLoaderPlugin#createNodeAttachment:
    en: Adds an object, such as a light, to a node.
    ar: يضيف إلى العقدة كائنًا، كضوء مثلًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r93abb2f

  GLTFLoaderPlugin#createNodeMesh:
    en: Makes what a node draws.
    ar: ينشئ ما ترسمه العقدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r24b69f7

  GLTFLoaderPlugin#extendMaterialParams:
    en: Adds to a material's constructor parameters.
    ar: يضيف إلى معاملات مُنشئ الخامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r32affc5

  GLTFLoaderPlugin#extendNode:
    en: Adjusts a node before it gets its children.
    ar: يعدّل العقدة قبل إضافة أبنائها إليها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r73f1172

  GLTFLoaderPlugin#extendPrimitive:
    en: Adjusts a primitive that has extensions.
    ar: يعدّل عنصرًا أوليًا له امتدادات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7a7980c

  GLTFLoaderPlugin#extendTexture:
    en: Adjusts the clone made for a texture slot that has extensions.
    ar: يعدّل النسخة المنشأة لخانة نسيج لها امتدادات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r63dcc17

  GLTFLoaderPlugin#getDependency:
    en: Serves the plugin's own types to {@link GLTFParser#getDependency}.
    ar: يزوّد {@link GLTFParser#getDependency} بالأنواع الخاصة بالملحق.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r919c325

  GLTFLoaderPlugin#getMaterialType:
    en: Chooses a material's class.
    ar: يختار صنف الخامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3c85372

  GLTFLoaderPlugin#loadAnimation:
    en: Makes a whole clip.
    ar: ينشئ مقطع حركة كاملًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3de3168

  GLTFLoaderPlugin#loadAnimationChannel:
    en: Makes the tracks of one channel.
    ar: ينشئ مسارات قناة واحدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r47b59d8

  GLTFLoaderPlugin#loadBufferView:
    en: Supplies the bytes of a buffer view.
    ar: يوفّر بايتات مقطع مخزن.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb4ba6c0

  GLTFLoaderPlugin#loadGeometry:
    en: Decodes a primitive; what it leaves out is read from accessors.
    ar: يفك ترميز عنصر أولي؛ وما يتركه يُقرأ من واصفات الوصول.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra571b56

  GLTFLoaderPlugin#loadMaterial:
    en: Makes a whole material.
    ar: ينشئ خامة كاملة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rda168dd

  GLTFLoaderPlugin#loadMesh:
    en: Makes a mesh with all its primitives.
    ar: ينشئ شبكة بكل عناصرها الأولية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfbfa434

  GLTFLoaderPlugin#loadNode:
    en: Makes a node with its children.
    ar: ينشئ عقدة مع أبنائها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf6acb7b

  GLTFLoaderPlugin#loadTexture:
    en: Makes a texture.
    ar: ينشئ نسيجًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r267a2e2

  GLTFLoaderPlugin#name:
    en: The extension that it reads. It replaces an earlier plugin of this name.
    ar: الامتداد الذي يقرؤه. يحل الملحق محل أي ملحق سابق بهذا الاسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7c0c33a

  GLTFLoadOptions:
    en: Settings for one load.
    ar: إعدادات عملية تحميل واحدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdd5694e

  GLTFLoadOptions#joinPrimitives:
    en: Makes one multi-material mesh of primitives that share their vertices.
    ar: يجمع العناصر الأولية التي تتشارك رؤوسها في شبكة واحدة متعددة الخامات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r787237b

  GLTFLoadOptions#maxDecodedBytes:
    en: The limit on buffer and geometry data; 1 GiB by default.
    ar: الحد الأقصى لبيانات المخازن والأشكال الهندسية؛ 1 غيبيبايت افتراضيًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd4ab852

  GLTFLoadOptions#maxDepth:
    en: The limit on levels of nodes; 1,024 by default.
    ar: الحد الأقصى لمستويات العقد؛ 1,024 افتراضيًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd177b05

  GLTFLoadOptions#onProgress:
    en: Reports the progress, in bytes, of all files requested so far.
    ar: يبلّغ عن تقدم كل الملفات المطلوبة حتى الآن، بالبايت.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1435911

  GLTFLoadOptions#onWarning:
    en: Receives warnings in place of the console.
    ar: يتلقى التحذيرات بدل وحدة التحكم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r940f13c

  GLTFLoadOptions#resourceRoot:
    en: In Node.js, the folder whose files a model may read; its own by default.
    ar: في Node.js، المجلد الذي يُسمح للنموذج بقراءة ملفاته؛ وهو مجلد النموذج نفسه افتراضيًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2a8d94

  GLTFLoadOptions#scene:
    en: The index or name of the only scene to load.
    ar: فهرس المشهد الوحيد المراد تحميله أو اسمه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r192d8df

  GLTFLoadOptions#signal:
    en: Cancels the load and its requests.
    ar: يلغي التحميل وطلباته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r199db19

  GLTFLoadOptions#strict:
    en: Makes every warning an error.
    ar: يجعل كل تحذير خطأ.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1842ef8

  GLTFMeshoptDecoder:
    en: The part of `MeshoptDecoder` that the loader uses.
    ar: الجزء الذي يستخدمه المحمِّل من `MeshoptDecoder`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re19c2e2

  GLTFParser:
    en: Builds the parts of one glTF file on demand, for the loader and its plugins. The `load…` methods do the built-in work afresh, so that a hook can wrap them; {@link GLTFParser#getDependency} asks plugins first, and caches.
    ar: يبني أجزاء ملف glTF واحد عند الطلب، للمحمِّل وملحقاته. تؤدي دوال `load…` العمل المدمج من جديد كل مرة، ليتمكن الخطّاف من تغليفها؛ أما {@link GLTFParser#getDependency} فتسأل الملحقات أولًا وتخزّن النتيجة مؤقتًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re4b6768

  GLTFParser#assignFinalMaterial:
    en: Swaps an object's material for a cached form that suits its geometry's colors, normals and tangents.
    ar: يبدّل خامة الكائن بصيغة مخزَّنة مؤقتًا تلائم ألوان شكله الهندسي ونواظمه ومماساته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r89da6e2

  GLTFParser#assignTexture:
    en: Loads a texture into a material's parameters. If its image fails, nothing is assigned.
    ar: يحمّل نسيجًا إلى معاملات خامة. إذا فشل تحميل صورته، لم يُسنَد شيء.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r479cded

  GLTFParser#assignTexture/pointer:
    en: The place of `info`, for errors.
    ar: موضع `info`، لذكره في الأخطاء.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r68add57

  GLTFParser#associations:
    en: Where in the file each object, material and texture came from.
    ar: الموضع الذي جاء منه كل كائن وخامة ونسيج في الملف.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf18400a

  GLTFParser#createNodeMesh:
    en: Makes a node's own copy of its mesh, if it has one.
    ar: ينشئ للعقدة نسخة خاصة من شبكتها، إن كانت لها شبكة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdd8f10f

  GLTFParser#createUniqueName:
    en: A form of the name that animation tracks can use and that no other object of this file has.
    ar: صيغة من الاسم تصلح لمسارات الحركة ولا يحملها كائن آخر في هذا الملف.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9f1d536

  GLTFParser#definition:
    en: An entry of one of the file's lists. Throws if there is none.
    ar: عنصر من إحدى قوائم الملف. يطلق خطأ إن لم يوجد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rcf3f148

  GLTFParser#definition/from:
    en: The JSON pointer of the reference, for the error.
    ar: مؤشر JSON الخاص بالمرجع، لذكره في الخطأ.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: reb2338f

  GLTFParser#error:
    en: Makes an error that names this file and a place in it.
    ar: ينشئ خطأ يذكر هذا الملف وموضعًا فيه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4e175aa

  GLTFParser#extensions:
    en: Has an entry for each extension that can be read.
    ar: يضم عنصرًا لكل امتداد تمكن قراءته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4f0b474

  GLTFParser#fileLoader:
    en: Loads bytes with the loader's manager, headers and credentials.
    ar: يحمّل البايتات مستخدمًا مدير المحمِّل وترويساته وبيانات اعتماده.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb3060fa

  GLTFParser#getDependencies:
    en: Loads every part of one core type.
    ar: يحمّل كل الأجزاء التي من نوع أساسي واحد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r084f4ca

  GLTFParser#getDependency:
    en: Loads a part of the file once, with everything that it needs.
    ar: يحمّل جزءًا من الملف مرة واحدة، مع كل ما يحتاج إليه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rac966ed

  GLTFParser#getDependency/type:
    en: A core type such as `'material'`, or one that a plugin serves.
    ar: نوع أساسي مثل `'material'`، أو نوع يوفّره ملحق.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbf97173

  GLTFParser#getMaterialType:
    en: The class of a material that no plugin claims.
    ar: صنف الخامة التي لا يتولاها أي ملحق.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6cf490d

  GLTFParser#json:
    en: The file's JSON.
    ar: بيانات JSON في الملف.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r73d42d4

  GLTFParser#loadAccessor:
    en: Reads an accessor as an attribute.
    ar: يقرأ واصف وصول على هيئة سمة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r54d0ae4

  GLTFParser#loadAnimation:
    en: Makes an animation's clip.
    ar: ينشئ المقطع الخاص بحركة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc0d8985

  GLTFParser#loadBuffer:
    en: Reads a whole buffer.
    ar: يقرأ مخزنًا كاملًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9b47a42

  GLTFParser#loadBufferView:
    en: Copies a buffer view's bytes.
    ar: ينسخ بايتات مقطع مخزن.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r133c1a2

  GLTFParser#loadCamera:
    en: Makes a camera.
    ar: ينشئ كاميرا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbb0ebfd

  GLTFParser#loadGeometries:
    en: Makes a geometry for each primitive.
    ar: ينشئ شكلًا هندسيًا لكل عنصر أولي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf9957e3

  GLTFParser#loadImageSource:
    en: Makes a texture without sampler settings. The image is loaded once.
    ar: ينشئ نسيجًا دون إعدادات أخذ العينات. تُحمَّل الصورة مرة واحدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf3a2683

  GLTFParser#loadMaterial:
    en: Makes a material.
    ar: ينشئ خامة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r65a17a1

  GLTFParser#loadMaterial/definition:
    en: Read in place of the file's.
    ar: يُقرأ بدل التعريف الوارد في الملف.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r60c6642

  GLTFParser#loadMesh:
    en: Makes a mesh, or a group if it has several primitives.
    ar: ينشئ شبكة، أو مجموعة إن تعددت عناصرها الأولية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd682b02

  GLTFParser#loadNode:
    en: Makes a node with its children.
    ar: ينشئ عقدة مع أبنائها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf6acb7b

  GLTFParser#loadScene:
    en: Makes a scene's group.
    ar: ينشئ مجموعة المشهد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3865256

  GLTFParser#loadSkin:
    en: Makes a skin's skeleton.
    ar: ينشئ الهيكل العظمي من بيانات الربط بالهيكل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra72886f

  GLTFParser#loadTexture:
    en: Makes a texture, or `null` if its image fails.
    ar: ينشئ نسيجًا، أو يعطي `null` إذا فشل تحميل صورته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9be1c01

  GLTFParser#loadTextureImage:
    en: Makes a texture from another image or with another loader than its own.
    ar: ينشئ نسيجًا من صورة غير صورته أو بمحمِّل غير محمِّله.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4ac7e04

  GLTFParser#options:
    en: The settings of this load; `path` is the base of relative URIs.
    ar: إعدادات هذا التحميل؛ و`path` هو أساس عناوين URI النسبية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc74baa9

  GLTFParser#plugins:
    en: The plugins of this load, by name.
    ar: ملحقات هذا التحميل، بحسب الاسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6702eef

  GLTFParser#reserveBytes:
    en: Counts memory that is about to be allocated, and throws past `maxDecodedBytes`.
    ar: يحتسب الذاكرة التي توشك أن تُحجز، ويطلق خطأ عند تجاوز `maxDecodedBytes`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r41dbb04

  GLTFParser#textureLoader:
    en: Loads images. A plugin may replace it.
    ar: يحمّل الصور. يمكن لملحق أن يستبدله.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfbc8db0

  GLTFParser#warn:
    en: Adds a warning to the result. In strict mode it throws.
    ar: يضيف تحذيرًا إلى النتيجة. وفي الوضع الصارم يطلق خطأ.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: raeedabb

  GLTFParserOptions:
    en: A load's options together with its loader's settings.
    ar: خيارات عملية التحميل مع إعدادات محمِّلها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9bbad22

  GLTFReference:
    en: The indices in the file that an object was made from.
    ar: فهارس عناصر الملف التي أُنشئ منها الكائن.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5bed392

  GLTFTextureUtils:
    en: Reads compressed textures and render targets for the exporter.
    ar: يقرأ الأنسجة المضغوطة وأهداف التصيير لأجل المصدِّر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ref0de3c

  GLTFTextureUtils#decompress:
    en: Gives a copy whose image can be read.
    ar: يعطي نسخة تمكن قراءة صورتها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r406df1b

  GLTFWarning:
    en: A problem in a file that the loader can work around.
    ar: مشكلة في الملف يستطيع المحمِّل تجاوزها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf8afe41

  GLTFWarning#code:
    en: The kind of problem, such as `GLTF_IMAGE`.
    ar: نوع المشكلة، مثل `GLTF_IMAGE`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r95a7829

  GLTFWarning#message:
    en: Names the file, the place and the cause.
    ar: تذكر الملف والموضع والسبب.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2ac9a41

  GLTFWarning#pointer:
    en: The JSON pointer of its place.
    ar: مؤشر JSON إلى موضعها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfbb005d

  GLTFWriter:
    en: One export in progress, as its plugins see it. Each `process` method adds to `json` and gives the new index, or `null` if there was nothing to write.
    ar: عملية تصدير جارية، كما تراها ملحقاتها. تضيف كل دالة `process` إلى `json` وتعطي الفهرس الجديد، أو `null` إن لم يوجد ما يُكتب.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra05b877

  GLTFWriter#addBufferView:
    en: Appends bytes to the file's buffer, and gives the index of their view.
    ar: يُلحق بايتات بمخزن الملف، ويعطي فهرس مقطعها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0a0b61f

  GLTFWriter#addBufferView/data:
    en: Read when the export ends.
    ar: تُقرأ عند انتهاء التصدير.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9c0cd24

  GLTFWriter#addExtension:
    en: Puts an extension's data on a definition, and lists the extension as used.
    ar: يضع بيانات امتداد في تعريف، ويدرج الامتداد ضمن الامتدادات المستخدمة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re8081d4

  GLTFWriter#applyTextureTransform:
    en: Adds a texture's offset, repeat and rotation to one use of it.
    ar: يضيف إزاحة النسيج وتكراره ودورانه إلى أحد استخداماته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6cb406a

  GLTFWriter#extensionsRequired:
    en: The extensions without which the file cannot be read, by name.
    ar: الامتدادات التي لا يُقرأ الملف دونها، بحسب الاسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc238f26

  GLTFWriter#extensionsUsed:
    en: The extensions that the file uses, by name.
    ar: الامتدادات التي يستخدمها الملف، بحسب الاسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: reac442a

  GLTFWriter#getUID:
    en: A number that stands for an object during this export.
    ar: رقم يمثّل الكائن خلال هذا التصدير.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2887bb9

  GLTFWriter#isAnimated:
    en: Whether an exported clip drives an object, material or texture.
    ar: ما إذا كان مقطع حركة مصدَّر يتحكم في كائن أو خامة أو نسيج.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0cf16f2

  GLTFWriter#isAnimated/property:
    en: Any property, if omitted.
    ar: إن أُغفلت، فأي خاصية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re1e31dc

  GLTFWriter#json:
    en: The file so far.
    ar: ما كُتب من الملف حتى الآن.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re13c46e

  GLTFWriter#nodeMap:
    en: The node index of each object written so far.
    ar: فهرس عقدة كل كائن كُتب حتى الآن.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: red874e0

  GLTFWriter#options:
    en: The export's options, with defaults filled in.
    ar: خيارات التصدير، مستكمَلة بالقيم الافتراضية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbf30327

  GLTFWriter#pending:
    en: Work that must end before the file is put together.
    ar: أعمال يجب أن تنتهي قبل تجميع الملف.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2fcb876

  GLTFWriter#plugins:
    en: The plugins, in the order in which they run.
    ar: الملحقات، بترتيب تنفيذها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r28933f6

  GLTFWriter#processAccessor:
    en: Writes an attribute's items.
    ar: يكتب عناصر سمة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1cf5090

  GLTFWriter#processAccessor/geometry:
    en: Given for its vertices or indices only.
    ar: يُمرَّر عند كتابة رؤوسه أو فهارسه فقط.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r949d8f5

  GLTFWriter#processBufferViewImage:
    en: Writes a file as a buffer view.
    ar: يكتب ملفًا على هيئة مقطع مخزن.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5b0aaab

  GLTFWriter#processCamera:
    en: Writes a camera's projection.
    ar: يكتب إسقاط الكاميرا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r073501b

  GLTFWriter#processMaterialAsync:
    en: Writes a material, once.
    ar: يكتب الخامة مرة واحدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb7fed98

  GLTFWriter#processMaterialAsync/geometry:
    en: Its tangents decide how normal maps are written.
    ar: تحدد مماساته كيفية كتابة خرائط النواظم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r343f223

  GLTFWriter#processMeshAsync:
    en: Writes an object's geometry and materials, once.
    ar: يكتب الشكل الهندسي للكائن وخاماته مرة واحدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r16551c1

  GLTFWriter#processNodeAsync:
    en: Writes an object and its descendants.
    ar: يكتب الكائن وكل ما يتفرع منه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r78848d4

  GLTFWriter#processSampler:
    en: Writes a texture's filters and wrapping.
    ar: يكتب مرشّحات النسيج ونمط التفافه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8462538

  GLTFWriter#processTextureAsync:
    en: Writes a texture and its image, once.
    ar: يكتب النسيج وصورته مرة واحدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r62d8df6

  GLTFWriter#processTextureInfoAsync:
    en: Writes a texture, and gives a reference to it with its channel and transform.
    ar: يكتب نسيجًا، ويعطي مرجعًا إليه مع قناته وتحويله.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r232082b

  GLTFWriter#serializeUserData:
    en: Copies `userData` to a definition's extras.
    ar: ينسخ `userData` إلى البيانات الإضافية للتعريف.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r10799d4

  GLTFWriter#textureUtils:
    en: The exporter's reader of textures that only the GPU holds.
    ar: أداة المصدِّر لقراءة الأنسجة التي لا توجد إلا في معالج الرسوميات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3582731

  GLTFWriter#warn:
    en: Reports, once, something that the file will not hold.
    ar: يبلّغ مرة واحدة عن شيء لن يتضمنه الملف.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2b00d57

  GLTFWriter#warn/message:
    en: The text that follows the object's name.
    ar: النص الذي يلي اسم الكائن.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r115c407

  listVariants:
    en: The names of the material variants in and below an object.
    ar: ""
    enUpdated: 2026-12-21

  selectVariant:
    en: Loads a variant's materials, then shows them all at once. Objects that the variant leaves out get their original material.
    ar: ""
    enUpdated: 2026-12-21

  selectVariant/name:
    en: "`null` restores the original materials."
    ar: ""
    enUpdated: 2026-12-21
