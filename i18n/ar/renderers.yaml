# Write each translation after "ar:". The docs tool keeps the other fields.

version: 1
entries:
  DrawingArea#domElement:
    en: The canvas that it draws on.
    ar: لوحة الرسم التي يرسم عليها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbe56e25

  DrawingArea#getActiveCubeFace:
    en: The face or layer of the target being drawn to.
    ar: الوجه أو الطبقة من الهدف الجاري الرسم فيه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5a41146

  DrawingArea#getActiveMipmapLevel:
    en: The mipmap level of the target being drawn to.
    ar: مستوى mip من الهدف الجاري الرسم فيه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1962fec

  DrawingArea#getClearAlpha:
    en: The opacity of the clear color.
    ar: عتامة لون المسح.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r414e2b6

  DrawingArea#getClearColor:
    en: Copies the clear color into `target`.
    ar: ينسخ لون المسح إلى `target`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2df7aae

  DrawingArea#getClearDepth:
    en: The value that clears the depth buffer.
    ar: القيمة التي يُمسح بها مخزن العمق.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1e0ce6b

  DrawingArea#getClearStencil:
    en: The value that clears the stencil buffer.
    ar: القيمة التي يُمسح بها مخزن الاستنسل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7ced879

  DrawingArea#getCurrentViewport:
    en: Copies into `target` the viewport of the canvas or target in use, in device pixels.
    ar: ينسخ إلى `target` منفذ العرض للوحة الرسم أو الهدف المستخدم، ببكسلات الجهاز.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rddb14b1

  DrawingArea#getDrawingBufferSize:
    en: Copies the size in device pixels into `target`.
    ar: ينسخ الحجم ببكسلات الجهاز إلى `target`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8b57687

  DrawingArea#getPixelRatio:
    en: How many device pixels span one CSS pixel.
    ar: عدد بكسلات الجهاز على امتداد بكسل CSS واحد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbc91bc0

  DrawingArea#getRenderTarget:
    en: The target being drawn to, or `null` for the canvas.
    ar: الهدف الجاري الرسم فيه، أو `null` للوحة الرسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r501251d

  DrawingArea#getScissor:
    en: Copies the scissor rectangle into `target`.
    ar: ينسخ مستطيل الاقتصاص إلى `target`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rde6535b

  DrawingArea#getScissorTest:
    en: Whether the scissor rectangle is on.
    ar: ما إذا كان مستطيل الاقتصاص مفعَّلًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r172bc26

  DrawingArea#getSize:
    en: Copies the size in CSS pixels into `target`.
    ar: ينسخ الحجم ببكسلات CSS إلى `target`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1de5ff4

  DrawingArea#getViewport:
    en: Copies the viewport into `target`.
    ar: ينسخ منفذ العرض إلى `target`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3871e3a

  DrawingArea#setClearAlpha:
    en: Sets the opacity of the clear color.
    ar: يضبط عتامة لون المسح.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r98ef388

  DrawingArea#setClearColor:
    en: Sets the color that shows where the scene has no background.
    ar: يضبط اللون الذي يظهر حيث لا خلفية للمشهد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3fb52f1

  DrawingArea#setClearDepth:
    en: Sets the value that clears the depth buffer.
    ar: يضبط القيمة التي يُمسح بها مخزن العمق.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbf1599c

  DrawingArea#setClearStencil:
    en: Sets the value that clears the stencil buffer.
    ar: يضبط القيمة التي يُمسح بها مخزن الاستنسل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4f19b87

  DrawingArea#setDrawingBufferSize:
    en: Sets the size in CSS pixels and the pixel ratio at once, leaving the canvas's style alone.
    ar: يضبط الحجم ببكسلات CSS ونسبة البكسل معًا، دون المساس بتنسيق لوحة الرسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2910b7e

  DrawingArea#setPixelRatio:
    en: Sets how many device pixels span one CSS pixel, usually `devicePixelRatio`.
    ar: يضبط عدد بكسلات الجهاز على امتداد بكسل CSS واحد، وهو عادةً `devicePixelRatio`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: radb7447

  DrawingArea#setRenderTarget:
    en: Sends later drawing to a target, or to the canvas if it is `null`.
    ar: يوجّه الرسم اللاحق إلى هدف، أو إلى لوحة الرسم إن كان الهدف `null`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbeaca65

  DrawingArea#setRenderTarget/activeCubeFace:
    en: The cube face, or the layer of an array or 3D target.
    ar: وجه المكعب، أو الطبقة في هدف مصفوفي أو ثلاثي الأبعاد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb14f997

  DrawingArea#setScissor:
    en: Sets the part of the canvas that drawing may change, measured as the viewport is.
    ar: يضبط الجزء الذي يُسمح للرسم بتغييره من لوحة الرسم، ويُقاس كما يُقاس منفذ العرض.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3492a3b

  DrawingArea#setScissorTest:
    en: Turns the scissor rectangle on or off.
    ar: يفعّل مستطيل الاقتصاص أو يعطّله.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0271782

  DrawingArea#setSize:
    en: Resizes the canvas, in CSS pixels, and sets the viewport to all of it.
    ar: يغيّر حجم لوحة الرسم، ببكسلات CSS، ويجعل منفذ العرض يشملها كلها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc932997

  DrawingArea#setSize/updateStyle:
    en: Whether to set the canvas's CSS size too.
    ar: ما إذا كان حجم لوحة الرسم في CSS يُضبط أيضًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r095436c

  DrawingArea#setViewport:
    en: Sets the part of the canvas that the camera's view fills, in CSS pixels. `y` counts from the top, but from the bottom under `WebGLRenderer`.
    ar: يضبط الجزء الذي تملؤه رؤية الكاميرا من لوحة الرسم، ببكسلات CSS. تُقاس `y` من الأعلى، إلا مع `WebGLRenderer` فمن الأسفل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5527584

  Info:
    en: Counts of what a renderer has drawn and what it holds on the GPU.
    ar: إحصاءات لما رسمه المصيِّر وما يحتفظ به في معالج الرسوميات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd257c4b

  Info#autoReset:
    en: Whether the counts of drawing start again at each frame. If not, call {@link Info#reset}.
    ar: ما إذا كانت عدّادات الرسم تبدأ من جديد مع كل إطار. وإلا فاستدعِ {@link Info#reset}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ref60212

  Info#calls:
    en: How many renders and computations there have been.
    ar: عدد ما جرى من عمليات التصيير والحوسبة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8e0aeb7

  Info#compute:
    en: Computations so far, and since the last reset.
    ar: عمليات الحوسبة حتى الآن، ومنذ آخر تصفير.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r548bc93

  Info#frame:
    en: How many frames have begun. A frame is a run of renders that does not yield to the event loop.
    ar: عدد الإطارات التي بدأت. الإطار سلسلة من عمليات التصيير لا يعود التحكم خلالها إلى حلقة الأحداث.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r40fa2cb

  Info#memory:
    en: How many of each resource are alive. Disposing of what was drawn brings them down again.
    ar: عدد الموارد القائمة من كل نوع. ينخفض العدد عند تحرير ما رُسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7a19a74

  Info#programs:
    en: The shader programs that are alive. It is always the same array, which the renderer keeps up to date, so copy it before you change it.
    ar: برامج المظلِّلات القائمة. هي دائمًا المصفوفة نفسها، ويبقيها المصيِّر محدَّثة، فانسخها قبل أن تغيّرها.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r752651c

  Info#render:
    en: "`drawCalls`, `triangles`, `lines` and `points` since the last reset; merged objects are one draw call. `calls` counts draw calls under `WebGLRenderer`, and renders under `WebGPURenderer`."
    ar: قيم `drawCalls` و`triangles` و`lines` و`points` منذ آخر تصفير؛ وتُعدّ الكائنات المدمجة استدعاء رسم واحدًا. يعدّ `calls` استدعاءات الرسم مع `WebGLRenderer`، وعمليات التصيير مع `WebGPURenderer`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r500c7fc

  Info#reset:
    en: Sets the counts of drawing to zero.
    ar: يصفّر عدّادات الرسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7e7c525

  pass:
    en: Renders a scene for a {@link RenderPipeline} or a material to read.
    ar: ""
    enUpdated: 2026-12-21

  pass/options:
    en: For its render target.
    ar: ""
    enUpdated: 2026-12-21

  PassNode:
    en: Renders a scene into a linear texture whenever a graph that reads it is drawn.
    ar: تصيّر مشهدًا في نسيج خطي كلما رُسم مخطط يقرؤها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r845460d

  PassNode#camera:
    en: What it is seen through.
    ar: الكاميرا التي يُرى المشهد من خلالها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb16840c

  PassNode#constructor/options:
    en: For its render target; `samples` is the renderer's by default.
    ar: لهدف التصيير الخاص بها؛ وتؤخذ `samples` من المصيِّر افتراضيًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r057b851

  PassNode#getLayers:
    en: Gives the layers that replace the camera's, if any.
    ar: يعطي الطبقات التي تحل محل طبقات الكاميرا، إن وُجدت.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2167048

  PassNode#getLinearDepthNode:
    en: Gives each pixel's depth, from 0 at the near plane evenly to 1 at the far one.
    ar: يعطي عمق كل بكسل، متدرجًا بانتظام من 0 عند المستوى القريب إلى 1 عند البعيد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf641fcc

  PassNode#getResolutionScale:
    en: Gives the fraction of the drawing buffer's size at which it renders.
    ar: يعطي نسبة حجم التصيير إلى حجم مخزن الرسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r679b61a

  PassNode#getTexture:
    en: Gives the texture called `output` or `depth`, or throws.
    ar: يعطي النسيج المسمى `output` أو `depth`، وإلا أطلق خطأ.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r823ab68

  PassNode#getTextureNode:
    en: Gives a node that samples one of the pass's textures.
    ar: يعطي عقدة تأخذ عينات من أحد أنسجة التمريرة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb942033

  PassNode#getTextureNode/name:
    en: "`output`, the default, or `depth`."
    ar: "`output`، وهو الافتراضي، أو `depth`."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5befbac

  PassNode#getViewZNode:
    en: Gives each pixel's view-space z, which is negative in front of the camera.
    ar: يعطي قيمة z لكل بكسل في فضاء الرؤية، وهي سالبة أمام الكاميرا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra816210

  PassNode#isPassNode:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  PassNode#options:
    en: The options that it was made with.
    ar: الخيارات التي أُنشئت بها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r98ee2f2

  PassNode#renderTarget:
    en: Holds the result, and follows the size of the renderer's drawing buffer.
    ar: يحمل النتيجة، ويتبع حجم مخزن الرسم في المصيِّر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r245859d

  PassNode#scene:
    en: What is rendered.
    ar: ما يجري تصييره.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra400b5c

  PassNode#scope:
    en: Whether the node's own value is the color or the linear depth.
    ar: ما إذا كانت قيمة العقدة نفسها هي اللون أم العمق الخطي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r089859d

  PassNode#setLayers:
    en: Renders these layers instead of the camera's.
    ar: يصيّر هذه الطبقات بدل طبقات الكاميرا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r30ab421

  PassNode#setMRT:
    en: "Throws: several outputs from one pass are not offered."
    ar: "يطلق خطأ: تعدد المخرجات من تمريرة واحدة غير متاح."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf95c20b

  PassNode#setResolutionScale:
    en: Renders at this fraction of the drawing buffer's width and height.
    ar: يصيّر بهذه النسبة من عرض مخزن الرسم وارتفاعه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0da82e3

  PassNode.COLOR:
    en: The scope of a pass whose value is its color.
    ar: نطاق التمريرة التي قيمتها لونها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0bda75f

  PassNode.DEPTH:
    en: The scope of a pass whose value is its linear depth.
    ar: نطاق التمريرة التي قيمتها عمقها الخطي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0f96362

  PassOptions:
    en: The settings of a pass's render target.
    ar: إعدادات هدف التصيير لتمريرة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdb6e1aa

  PMREMGenerator:
    en: "Prefilters an environment for every roughness. Renderers do this by themselves for textures, so it is mostly needed to light a scene with another scene. Its results exist only on the GPU: make them again on the renderer's `restored` event."
    ar: "يرشّح البيئة مسبقًا لكل درجات الخشونة. تفعل المصيِّرات ذلك تلقائيًا للأنسجة، فأكثر ما يلزم لإضاءة مشهد بمشهد آخر. لا توجد نتائجه إلا في معالج الرسوميات: أعد إنشاءها عند حدث `restored` للمصيِّر."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9b99bb0

  PMREMGenerator#compileCubemapShader:
    en: Does nothing, since shaders are built on first use. Kept for three.js programs.
    ar: لا يفعل شيئًا، لأن المظلِّلات تُبنى عند أول استخدام. أُبقي عليه لأجل برامج three.js.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rebf0670

  PMREMGenerator#compileEquirectangularShader:
    en: Does nothing, since shaders are built on first use. Kept for three.js programs.
    ar: لا يفعل شيئًا، لأن المظلِّلات تُبنى عند أول استخدام. أُبقي عليه لأجل برامج three.js.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rebf0670

  PMREMGenerator#constructor/renderer:
    en: It must have been initialized by the time of use.
    ar: يجب أن يكون مهيَّأ عند الاستخدام.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r30f3c75

  PMREMGenerator#dispose:
    en: Frees the filtering shaders; results stay valid.
    ar: يحرّر مظلِّلات الترشيح؛ وتبقى النتائج صالحة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb309540

  PMREMGenerator#fromCubemap:
    en: Filters a cube texture; throws if its pictures have not loaded.
    ar: يرشّح نسيجًا مكعبًا؛ ويطلق خطأ إن لم تكن صوره قد حُمِّلت.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rff44284

  PMREMGenerator#fromCubemap/@returns:
    en: A target that you must dispose.
    ar: هدف تصيير عليك تحريره.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r97e1ffa

  PMREMGenerator#fromCubemap/renderTarget:
    en: An earlier result to reuse.
    ar: نتيجة سابقة لإعادة استخدامها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rce904a7

  PMREMGenerator#fromEquirectangular:
    en: Filters a panorama; throws if its picture has not loaded.
    ar: يرشّح بانوراما؛ ويطلق خطأ إن لم تكن صورتها قد حُمِّلت.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rec33e53

  PMREMGenerator#fromEquirectangular/@returns:
    en: A target that you must dispose.
    ar: هدف تصيير عليك تحريره.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r97e1ffa

  PMREMGenerator#fromEquirectangular/renderTarget:
    en: An earlier result to reuse.
    ar: نتيجة سابقة لإعادة استخدامها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rce904a7

  PMREMGenerator#fromScene:
    en: Captures a scene from one point.
    ar: يلتقط مشهدًا من نقطة واحدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r752ddce

  PMREMGenerator#fromScene/@returns:
    en: A target that you must dispose.
    ar: هدف تصيير عليك تحريره.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r97e1ffa

  PMREMGenerator#fromScene/options:
    en: The face size, 256 by default; the position, the origin by default; and an earlier result to reuse.
    ar: حجم الوجه، وهو 256 افتراضيًا؛ والموضع، وهو نقطة الأصل افتراضيًا؛ ونتيجة سابقة لإعادة استخدامها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc25e9df

  PMREMGenerator#fromScene/sigma:
    en: A blur, in radians, for even the sharpest reflection.
    ar: تمويه بالراديان، يشمل حتى أشد الانعكاسات حدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf095cdd

  ProgramInfo:
    en: A compiled pair of shaders. All materials whose shaders have the same text share one.
    ar: زوج مترجَم من المظلِّلات. تتشارك زوجًا واحدًا كل الخامات التي تتطابق نصوص مظلِّلاتها.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r626b65c

  ProgramInfo#cacheKey:
    en: A text that is equal only for equal programs. Only on WebGL2.
    ar: نص لا يتطابق إلا للبرامج المتطابقة. على WebGL2 فقط.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r1b2556d

  ProgramInfo#getAttributes:
    en: Lists its vertex inputs by name. It waits for the program to link. Only on WebGL2.
    ar: يسرد مدخلات رؤوسه بالاسم. ينتظر اكتمال ربط البرنامج. على WebGL2 فقط.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r1b73b79

  ProgramInfo#getUniforms:
    en: Lists its uniforms, in order and by name. It waits for the program to link. Only on WebGL2.
    ar: يسرد متغيراته الموحّدة، بالترتيب وبالاسم. ينتظر اكتمال ربط البرنامج. على WebGL2 فقط.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: rd81bf85

  ProgramInfo#id:
    en: A number that no other program has.
    ar: رقم لا يحمله أي برنامج آخر.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r49dd0c7

  ProgramInfo#name:
    en: The type and the name of the material that it was first built for.
    ar: نوع الخامة التي بُني لها أول مرة واسمها.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: rf6beebd

  ProgramInfo#program:
    en: The context's own object. Only on WebGL2.
    ar: كائن السياق الأصلي. على WebGL2 فقط.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: rb390fdc

  ProgramInfo#type:
    en: The type of that material. Only on WebGL2.
    ar: نوع تلك الخامة. على WebGL2 فقط.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: rb7f50a2

  ProgramInfo#usedTimes:
    en: How many of the renderer's shaders use it.
    ar: عدد مظلِّلات المصيِّر التي تستخدمه.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r0557af3

  QuadMesh:
    en: Covers the viewport with a material; its UVs start at the top left.
    ar: يغطي منفذ العرض بخامة؛ وتبدأ إحداثيات UV فيه من أعلى اليسار.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rde31a71

  QuadMesh#camera:
    en: The camera that it is drawn with.
    ar: الكاميرا التي يُرسم بها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re446e66

  QuadMesh#isQuadMesh:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  QuadMesh#render:
    en: Draws into the renderer's current target.
    ar: يرسم في الهدف الحالي للمصيِّر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rcd34597

  Renderer:
    en: The base of {@link WebGPURenderer} and {@link WebGLRenderer}. It merges equal draws, and skips the work for unchanged objects.
    ar: أساس {@link WebGPURenderer} و{@link WebGLRenderer}. يدمج عمليات الرسم المتماثلة، ويتخطى العمل الخاص بالكائنات التي لم تتغير.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r48758c7

  Renderer#alpha:
    en: Whether the page shows through the canvas.
    ar: ما إذا كانت الصفحة تظهر من خلال لوحة الرسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2c305fd

  Renderer#autoClear:
    en: Whether each render starts by clearing.
    ar: ما إذا كان كل تصيير يبدأ بالمسح.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r32019bc

  Renderer#autoClearColor:
    en: Whether `autoClear` clears the color.
    ar: ما إذا كان `autoClear` يمسح اللون.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3981d7c

  Renderer#autoClearDepth:
    en: Whether `autoClear` clears the depth.
    ar: ما إذا كان `autoClear` يمسح العمق.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r865d10b

  Renderer#autoClearStencil:
    en: Whether `autoClear` clears the stencil.
    ar: ما إذا كان `autoClear` يمسح الاستنسل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfdc01ec

  Renderer#backend:
    en: The graphics API in use.
    ar: واجهة الرسوميات البرمجية المستخدمة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra80a069

  Renderer#clear:
    en: Clears the canvas or the current target now.
    ar: يمسح لوحة الرسم أو الهدف الحالي فورًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd68ef0d

  Renderer#clearColor:
    en: Clears only the color.
    ar: يمسح اللون فقط.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r39b0b07

  Renderer#clearDepth:
    en: Clears only the depth, so that what is drawn next lies on top.
    ar: يمسح العمق فقط، فيظهر ما يُرسم بعده فوق ما سبقه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6cd43bc

  Renderer#clearStencil:
    en: Clears only the stencil.
    ar: يمسح الاستنسل فقط.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf7f5493

  Renderer#clippingPlanes:
    en: Planes in world space that cut away everything on their negative side.
    ar: مستويات في فضاء العالم تقص كل ما يقع في جانبها السالب.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9eda73f

  Renderer#compileAsync:
    en: Builds the shaders that an object needs, so that its first frame does not stall. It also waits for the code that runs GLSL materials, which is loaded on first need.
    ar: يبني المظلِّلات التي يحتاج إليها كائن، كي لا يتأخر إطاره الأول. وينتظر أيضًا الشيفرة التي تشغّل خامات GLSL، وهي تُحمَّل عند أول حاجة إليها.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: rd0c65f3

  Renderer#compileAsync/targetScene:
    en: The scene that it will be added to, for its lights.
    ar: المشهد الذي سيُضاف إليه، لمراعاة أضوائه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8a709a1

  Renderer#coordinateSystem:
    en: The depth convention of the backend, which cameras are switched to when they are used.
    ar: اصطلاح العمق في الواجهة الخلفية، وتُحوَّل إليه الكاميرات عند استخدامها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: raeaf2e3

  Renderer#copyFramebufferToTexture:
    en: Fills a texture from what has been drawn, starting at a pixel of the canvas or current target.
    ar: يملأ نسيجًا مما رُسم، بدءًا من بكسل في لوحة الرسم أو الهدف الحالي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbc49541

  Renderer#copyTextureToTexture:
    en: Copies texels between textures on the GPU.
    ar: ينسخ التكسلات بين الأنسجة في معالج الرسوميات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: racaebc0

  Renderer#copyTextureToTexture/position:
    en: Where the copy starts in the destination.
    ar: موضع بدء النسخ في الوجهة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0e71966

  Renderer#copyTextureToTexture/region:
    en: The part of the source to copy; all of it by default.
    ar: الجزء المراد نسخه من المصدر؛ والمصدر كله افتراضيًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r027d838

  Renderer#debug:
    en: Tools for debugging shaders.
    ar: أدوات لتنقيح المظلِّلات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1bc28fc

  Renderer#depth:
    en: Whether the canvas has a depth buffer.
    ar: ما إذا كان للوحة الرسم مخزن عمق.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3ed4bce

  Renderer#dispose:
    en: Frees everything that the renderer holds on the GPU. It cannot draw afterward.
    ar: يحرّر كل ما يحتفظ به المصيِّر في معالج الرسوميات. ولا يمكنه الرسم بعد ذلك.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: raabbe1f

  Renderer#getAnimationLoop:
    en: The function given to {@link Renderer#setAnimationLoop}.
    ar: الدالة التي مُرِّرت إلى {@link Renderer#setAnimationLoop}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r109a753

  Renderer#getContext:
    en: The canvas's drawing context.
    ar: سياق الرسم الخاص بلوحة الرسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2e39d07

  Renderer#getMaxAnisotropy:
    en: The highest useful value of {@link Texture#anisotropy}.
    ar: أعلى قيمة مفيدة للخاصية {@link Texture#anisotropy}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbde7cd0

  Renderer#hasFeature:
    en: Whether the device has an optional feature, by its WebGPU name, such as `texture-compression-bc`.
    ar: ما إذا كان الجهاز يدعم ميزة اختيارية، باسمها في WebGPU، مثل `texture-compression-bc`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: refea885

  Renderer#info:
    en: Counts of draws and of GPU resources.
    ar: إحصاءات عمليات الرسم وموارد معالج الرسوميات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4659a65

  Renderer#initRenderTarget:
    en: Allocates a target now rather than at its first use.
    ar: يحجز ذاكرة الهدف الآن بدل حجزها عند أول استخدام.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0d74d6a

  Renderer#initTexture:
    en: Uploads a texture now rather than at its first use.
    ar: يرفع النسيج الآن بدل رفعه عند أول استخدام.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rcd04bf2

  Renderer#localClippingEnabled:
    en: Whether the `clippingPlanes` of materials apply.
    ar: ما إذا كانت مستويات `clippingPlanes` للخامات تُطبَّق.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r25780b4

  Renderer#opaque:
    en: Whether opaque objects are drawn.
    ar: ما إذا كانت الكائنات المعتمة تُرسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r92e72d4

  Renderer#outputColorSpace:
    en: The color space of the canvas.
    ar: الفضاء اللوني للوحة الرسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7bb0c79

  Renderer#render:
    en: Draws a scene, or any object, as a camera sees it. World matrices are updated first.
    ar: يرسم مشهدًا، أو أي كائن، كما تراه كاميرا. تُحدَّث مصفوفات العالم أولًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rad72150

  Renderer#setAnimationLoop:
    en: Calls a function once for each frame of the display, with the time in milliseconds. `null` stops it.
    ar: يستدعي دالة مرة لكل إطار من إطارات الشاشة، ويمرر إليها الوقت بالملّي ثانية. القيمة `null` توقف ذلك.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r70fdd4e

  Renderer#setOpaqueSort:
    en: Replaces the order of opaque draws, so that fewer merge. `null` restores it.
    ar: يستبدل ترتيب الرسومات المعتمة، فيقلّ ما يُدمج منها. تعيده القيمة `null` إلى أصله.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r71e2178

  Renderer#setTransparentSort:
    en: Replaces the far-to-near order of transparent draws, or restores it with `null`.
    ar: يستبدل ترتيب رسم الكائنات الشفافة من الأبعد إلى الأقرب، أو يستعيده بالقيمة `null`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r005e84b

  Renderer#shadowMap:
    en: Shadows need `enabled`. With `autoUpdate` off, they are redrawn once for each `needsUpdate`.
    ar: تتطلب الظلال تفعيل `enabled`. وعند تعطيل `autoUpdate`، يُعاد رسمها مرة كلما ضُبط `needsUpdate`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r90d83b1

  Renderer#sortObjects:
    en: If off, objects are drawn in scene order, opaque ones first.
    ar: عند تعطيله، تُرسم الكائنات بترتيبها في المشهد، بدءًا بالمعتمة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r68b7490

  Renderer#stencil:
    en: Whether the canvas has a stencil buffer.
    ar: ما إذا كان للوحة الرسم مخزن استنسل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd7cf45b

  Renderer#toneMapping:
    en: How bright light is fitted to the screen. Render targets are not tone-mapped.
    ar: كيفية مواءمة الضوء الساطع مع الشاشة. لا تُطبَّق مواءمة الدرجات اللونية على أهداف التصيير.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rda44ea1

  Renderer#toneMappingExposure:
    en: Multiplies light before tone mapping.
    ar: يُضرب في الضوء قبل مواءمة الدرجات اللونية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r50abe1e

  Renderer#transmissionResolutionScale:
    en: The resolution of what is seen through transmissive materials, as a fraction of the view's.
    ar: دقة ما يُرى عبر الخامات المنفذة للضوء، نسبةً إلى دقة العرض.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8105fa5

  Renderer#transparent:
    en: Whether transparent and transmissive objects are drawn.
    ar: ما إذا كانت الكائنات الشفافة والمنفذة للضوء تُرسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8ba8297

  Renderer#xr:
    en: XR is not offered. Libraries can read this; starting a session throws.
    ar: تقنية XR غير متاحة. يمكن للمكتبات قراءة هذه الخاصية؛ أما بدء جلسة فيطلق خطأ.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r771b2fa

  RendererBackend:
    en: The graphics API that a renderer uses.
    ar: واجهة الرسوميات البرمجية التي يستخدمها المصيِّر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r14899d7

  RendererBackend#device:
    en: The device, under WebGPU.
    ar: الجهاز، مع WebGPU.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2b0e675

  RendererBackend#gl:
    en: The context, under WebGL2.
    ar: السياق، مع WebGL2.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra3c7d6e

  RendererBackend#isWebGLBackend:
    en: True under WebGL2.
    ar: قيمته true مع WebGL2.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7a39bb1

  RendererBackend#isWebGPUBackend:
    en: True under WebGPU.
    ar: قيمته true مع WebGPU.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rafb9a8f

  RendererDebug:
    en: Tools for debugging shaders.
    ar: أدوات لتنقيح المظلِّلات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1bc28fc

  RendererDebug#checkShaderErrors:
    en: Whether WebGL2 programs are checked after linking.
    ar: ما إذا كانت برامج WebGL2 تُفحص بعد ربطها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra8d8b11

  RendererDebug#getShaderAsync:
    en: Gives the source that draws an object.
    ar: يعطي الشيفرة المصدرية التي ترسم كائنًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4f3f647

  RendererDebug#onShaderError:
    en: Replaces the report of a WebGL2 program that failed.
    ar: يحل محل الإبلاغ عن فشل برنامج WebGL2.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4489aa5

  RendererEventMap:
    en: The events of a renderer.
    ar: أحداث المصيِّر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5ba9efb

  RendererEventMap#lost:
    en: The device or context was lost. Drawing resumes by itself.
    ar: فُقد الجهاز أو السياق. يُستأنف الرسم تلقائيًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6afceb8

  RendererEventMap#restored:
    en: Drawing works again. Fill targets and storage buffers anew.
    ar: عاد الرسم إلى العمل. املأ الأهداف ومخازن التخزين من جديد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: refb4150

  RendererLoss:
    en: Why a device or context was lost, and what went with it.
    ar: سبب فقدان الجهاز أو السياق، وما فُقد معه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rec189f9

  RendererLoss#api:
    en: The API that was in use.
    ar: الواجهة البرمجية التي كانت مستخدمة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ref6aada

  RendererLoss#lost:
    en: What existed only on the GPU.
    ar: ما لم يكن موجودًا إلا في معالج الرسوميات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r35b0390

  RendererLoss#message:
    en: The browser's explanation.
    ar: تفسير المتصفح.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra00e1dc

  RendererLoss#reason:
    en: WebGPU's code for the cause.
    ar: رمز السبب في WebGPU.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb24e009

  RendererParameters:
    en: Options that both renderers take.
    ar: خيارات يقبلها كلا المصيِّرين.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4f720b4

  RendererParameters#alpha:
    en: Whether the page shows through. On by default, except under `WebGLRenderer`.
    ar: ما إذا كانت الصفحة تظهر من الخلف. مفعَّل افتراضيًا، إلا مع `WebGLRenderer`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2493411

  RendererParameters#antialias:
    en: Smooths edges by multisampling.
    ar: ينعّم الحواف بتعدد العينات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rffb65e7

  RendererParameters#canvas:
    en: Where to draw. A new canvas by default.
    ar: مكان الرسم. لوحة رسم جديدة افتراضيًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r232d581

  RendererParameters#depth:
    en: Whether the canvas has a depth buffer, as it does by default.
    ar: ما إذا كان للوحة الرسم مخزن عمق، وهو الوضع الافتراضي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0852045

  RendererParameters#powerPreference:
    en: Which GPU to ask for.
    ar: معالج الرسوميات المراد طلبه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r67427bd

  RendererParameters#stencil:
    en: Whether the canvas has a stencil buffer.
    ar: ما إذا كان للوحة الرسم مخزن استنسل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd7cf45b

  RenderItem:
    en: What a sort function is told about one draw.
    ar: ما تتلقاه دالة الفرز عن عملية رسم واحدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf617fe7

  RenderItem#geometry:
    en: Its geometry.
    ar: شكله الهندسي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc403eee

  RenderItem#group:
    en: The part of the geometry, if any.
    ar: الجزء المعني من الشكل الهندسي، إن وُجد.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ree61d65

  RenderItem#groupOrder:
    en: The `renderOrder` of the nearest group above it.
    ar: قيمة `renderOrder` لأقرب مجموعة فوقه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r632b62a

  RenderItem#id:
    en: The object's id.
    ar: معرّف الكائن.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r544d673

  RenderItem#material:
    en: The material of this draw.
    ar: خامة عملية الرسم هذه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb7f6899

  RenderItem#object:
    en: What is drawn.
    ar: ما يُرسم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7c213a9

  RenderItem#renderOrder:
    en: The object's own `renderOrder`.
    ar: قيمة `renderOrder` للكائن نفسه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r07ea519

  RenderItem#z:
    en: The depth of its center in clip space.
    ar: عمق مركزه في فضاء القص.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb4a0c61

  RenderItemOrder:
    en: Returns a negative number if `a` is to be drawn before `b`.
    ar: تعيد عددًا سالبًا إن وجب رسم `a` قبل `b`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9580b2e

  RenderPipeline:
    en: Fills the screen from a node graph, for effects that work on whole pictures.
    ar: يملأ الشاشة من مخطط عقد، للتأثيرات التي تعمل على الصورة كاملة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r146ad86

  RenderPipeline#dispose:
    en: Frees its shader; passes are disposed on their own.
    ar: يحرّر مظلِّله؛ أما التمريرات فتُحرَّر كلٌّ على حدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf04b764

  RenderPipeline#isRenderPipeline:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  RenderPipeline#needsUpdate:
    en: Set it after changing the inside of the graph; a new `outputNode` is noticed without it.
    ar: فعّله بعد تغيير ما بداخل المخطط؛ أما تعيين `outputNode` جديدة فيُكتشف دونه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4ecd2e2

  RenderPipeline#outputColorTransform:
    en: Whether the renderer's tone mapping and color space follow; if not, use `renderOutput`.
    ar: ما إذا كانت مواءمة الدرجات اللونية والفضاء اللوني للمصيِّر يُطبَّقان بعده؛ وإلا فاستخدم `renderOutput`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r679e8b2

  RenderPipeline#outputNode:
    en: The color of each pixel.
    ar: لون كل بكسل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9ef0689

  RenderPipeline#render:
    en: Draws the passes that the graph reads, then the graph; call it instead of the renderer's `render`.
    ar: يرسم التمريرات التي يقرؤها المخطط، ثم المخطط؛ استدعِه بدل دالة `render` للمصيِّر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfa22042

  RenderPipeline#renderer:
    en: The renderer that draws it.
    ar: المصيِّر الذي يرسمه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra75214a

  WebGLProperties:
    en: One lasting record for each object that is asked about. You may keep values of your own in it.
    ar: سجل دائم واحد لكل كائن يُسأل عنه. يمكنك أن تحفظ فيه قيمك الخاصة.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r567a643

  WebGLProperties#dispose:
    en: Drops all records.
    ar: يحذف كل السجلات.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r3ebe086

  WebGLProperties#get:
    en: Gives the record of an object, and makes it if there is none.
    ar: يعيد سجل كائن، وينشئه إن لم يوجد.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r333818c

  WebGLProperties#has:
    en: Tells whether an object has a record, or is a texture or a material that has been drawn.
    ar: يبيّن هل للكائن سجل، أو هل هو نسيج أو خامة سبق رسمها.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r5bcfed8

  WebGLProperties#remove:
    en: Drops an object's record, with what was assigned to it. A material loses its programs too, but a texture or a target keeps its pixels.
    ar: يحذف سجل كائن مع ما أُسند إليه. تفقد الخامة برامجها أيضًا، أما النسيج أو هدف التصيير فيحتفظ ببكسلاته.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: re1ed383

  WebGLProperties#update:
    en: Sets one value in an object's record.
    ar: يضبط قيمة واحدة في سجل كائن.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r3952ccf

  WebGLRenderer:
    en: Draws scenes with WebGL2. It is ready at once, takes node materials as well as {@link ShaderMaterial}, and adds no WebGPU code to a bundle.
    ar: يرسم المشاهد باستخدام WebGL2. وهو جاهز فورًا، ويقبل خامات العقد إضافة إلى {@link ShaderMaterial}، ولا يضيف أي شيفرة WebGPU إلى الحزمة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7c74a5c

  WebGLRenderer#capabilities:
    en: The limits of the context.
    ar: حدود السياق.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re8ca324

  WebGLRenderer#compile:
    en: Starts to build the shaders that an object needs, and returns its materials.
    ar: يبدأ بناء المظلِّلات التي يحتاج إليها كائن، ويعيد خاماته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r10cc276

  WebGLRenderer#compile/targetScene:
    en: The scene that it will be added to, for its lights.
    ar: المشهد الذي سيُضاف إليه، لمراعاة أضوائه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8a709a1

  WebGLRenderer#extensions:
    en: Looks up WebGL extensions by name, turning them on.
    ar: يبحث عن امتدادات WebGL بالاسم، ويفعّلها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r54110de

  WebGLRenderer#forceContextLoss:
    en: Loses the context on purpose, for tests or to give it back to the browser.
    ar: يفقد السياق عمدًا، للاختبارات أو لإعادته إلى المتصفح.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re3d8c2c

  WebGLRenderer#forceContextRestore:
    en: Undoes {@link WebGLRenderer#forceContextLoss}.
    ar: يلغي أثر {@link WebGLRenderer#forceContextLoss}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9476256

  WebGLRenderer#getContextAttributes:
    en: The options that the context was really made with.
    ar: الخيارات التي أُنشئ بها السياق فعلًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r39b9830

  WebGLRenderer#isWebGLRenderer:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  WebGLRenderer#properties:
    en: Gives the context's own objects behind a texture, a render target or a material.
    ar: يتيح كائنات السياق الأصلية التي يقوم عليها نسيج أو هدف تصيير أو خامة.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: rdb059bf

  WebGLRenderer#readRenderTargetPixels:
    en: Reads a rectangle of a target's pixels into `buffer`, bottom row first. It waits for the GPU.
    ar: يقرأ مستطيلًا من بكسلات الهدف إلى `buffer`، بدءًا بالصف السفلي. وينتظر معالج الرسوميات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb1c05a4

  WebGLRenderer#readRenderTargetPixelsAsync:
    en: Like {@link WebGLRenderer#readRenderTargetPixels}, without blocking.
    ar: مثل {@link WebGLRenderer#readRenderTargetPixels}، دون إيقاف التنفيذ.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r690ad9b

  WebGLRenderer#renderBufferDirect:
    en: Draws one geometry at once into the current target, without clearing, culling or callbacks. From a callback, it has the lights of the render under way, which goes on undisturbed. Outside a render, it has those of `scene`.
    ar: يرسم شكلًا هندسيًا واحدًا فورًا في هدف التصيير الحالي، دون مسح أو استبعاد أو دوال رد نداء. من داخل دالة رد نداء، يستخدم أضواء التصيير الجاري، الذي يستمر دون أن يتأثر. وخارج التصيير، يستخدم أضواء `scene`.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: rcff2267

  WebGLRenderer#renderBufferDirect/camera:
    en: Gives the projection and the view. Its matrices are not updated.
    ar: توفّر الإسقاط والرؤية. لا تُحدَّث مصفوفاتها.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: rb9e898a

  WebGLRenderer#renderBufferDirect/geometry:
    en: What is drawn, in place of the object's own geometry.
    ar: ما يُرسم، بدلًا من الشكل الهندسي للكائن نفسه.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: rd03a581

  WebGLRenderer#renderBufferDirect/group:
    en: The part of the geometry to draw.
    ar: الجزء المراد رسمه من الشكل الهندسي.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r20cc640

  WebGLRenderer#renderBufferDirect/material:
    en: What it is drawn with, in place of the object's own material.
    ar: ما يُرسم به، بدلًا من خامة الكائن نفسه.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r08a2a94

  WebGLRenderer#renderBufferDirect/object:
    en: A mesh, a line, points or a sprite. It is placed by its `modelViewMatrix` as that stands, or by its `matrixWorld` if the former was never used.
    ar: شبكة أو خط أو نقاط أو صورة مواجهة للكاميرا. يتحدد موضعه بمصفوفته `modelViewMatrix` كما هي، أو بمصفوفته `matrixWorld` إن لم تُستخدم الأولى قط.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: rb6d2437

  WebGLRenderer#renderBufferDirect/scene:
    en: Gives the fog and the environment, if any.
    ar: يوفّر الضباب والبيئة، إن وُجدا.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: ra8b62a2

  WebGLRenderer#renderLists:
    en: Tells what the last render of a scene drew.
    ar: يبيّن ما رسمه آخر تصيير لمشهد.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: rf5d3d03

  WebGLRenderer#resetState:
    en: Puts the context's state as a new context has it, and makes the canvas the target. Call it after other code has drawn with the same context, and before it draws again.
    ar: يعيد حالة السياق إلى ما تكون عليه في سياق جديد، ويجعل لوحة الرسم هي الهدف. استدعِه بعد أن ترسم شيفرة أخرى بالسياق نفسه، وقبل أن ترسم من جديد.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r74d2c28

  WebGLRenderer#state:
    en: Sets the context's state in a way that the renderer knows of, as mask passes and code that draws by itself need.
    ar: يضبط حالة السياق بطريقة يعلم بها المصيِّر، كما تتطلب تمريرات القناع والشيفرة التي ترسم بنفسها.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r61331f1

  WebGLRendererOptions:
    en: Options that only {@link WebGLRenderer} takes.
    ar: خيارات لا يقبلها إلا {@link WebGLRenderer}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3a7bb3c

  WebGLRendererOptions#context:
    en: The canvas's context, if you made it.
    ar: سياق لوحة الرسم، إن كنت أنشأته بنفسك.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r399930f

  WebGLRendererOptions#failIfMajorPerformanceCaveat:
    en: Refuses a software GPU.
    ar: يرفض معالج الرسوميات المحاكى برمجيًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0a1fc6e

  WebGLRendererOptions#premultipliedAlpha:
    en: Whether the canvas's colors are multiplied by alpha, as by default.
    ar: ما إذا كانت ألوان لوحة الرسم مضروبة في ألفا، وهو الوضع الافتراضي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4e318a3

  WebGLRendererOptions#preserveDrawingBuffer:
    en: Keeps the picture after the browser has shown it.
    ar: يحتفظ بالصورة بعد أن يعرضها المتصفح.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ree407e5

  WebGLRendererParameters:
    en: The options of {@link WebGLRenderer}.
    ar: خيارات {@link WebGLRenderer}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb1abdb7

  WebGLRenderList:
    en: What one render of a scene drew, after culling and sorting. Changing the arrays changes no picture.
    ar: ما رسمه تصيير واحد لمشهد، بعد الاستبعاد والفرز. تغيير المصفوفات لا يغيّر أي صورة.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: rbfb29e6

  WebGLRenderList#opaque:
    en: The opaque draws, material by material and then from near to far.
    ar: عمليات الرسم المعتمة، خامةً خامة ثم من القريب إلى البعيد.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r69a2804

  WebGLRenderList#transmissive:
    en: The draws of transmissive materials, from far to near.
    ar: عمليات رسم الخامات المنفِذة للضوء، من البعيد إلى القريب.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r0ed4c64

  WebGLRenderList#transparent:
    en: The transparent draws, from far to near.
    ar: عمليات الرسم الشفافة، من البعيد إلى القريب.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r2bbe998

  WebGLRenderLists:
    en: The lists of the scenes that a {@link WebGLRenderer} has drawn.
    ar: قوائم المشاهد التي رسمها {@link WebGLRenderer}.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r3f1db4f

  WebGLRenderLists#dispose:
    en: Forgets all lists.
    ar: ينسى كل القوائم.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r84dcb0c

  WebGLRenderLists#get:
    en: Gives the lists of a scene's last render. `depth` is how many other renders that one was nested in, and is 0 by default.
    ar: يعيد قوائم آخر تصيير لمشهد. `depth` هو عدد عمليات التصيير الأخرى التي كان ذلك التصيير متداخلًا فيها، وقيمته الافتراضية 0.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: ra74ae19

  WebGLState:
    en: Sets the state of a {@link WebGLRenderer}'s context. It also passes on WebGL's calls that upload textures.
    ar: يضبط حالة سياق {@link WebGLRenderer}. ويمرّر أيضًا استدعاءات WebGL التي ترفع الأنسجة.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: r86a40ca

  WebGPURenderer:
    en: Draws scenes with WebGPU, or with WebGL2 where WebGPU is missing. Await {@link WebGPURenderer#init} before the first render.
    ar: يرسم المشاهد باستخدام WebGPU، أو WebGL2 حيث لا يتوفر WebGPU. انتظر اكتمال {@link WebGPURenderer#init} قبل أول تصيير.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r91f6cea

  WebGPURenderer#compute:
    en: Runs compute shaders, in order. Throws on WebGL2, which has none.
    ar: يشغّل مظلِّلات الحوسبة بالترتيب. يطلق خطأ مع WebGL2، لأنه لا يدعمها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rdb26c63

  WebGPURenderer#compute/size:
    en: "Overrides the node's: a count of invocations, workgroups along each axis, or an indirect buffer."
    ar: "يحل محل الحجم المحدد في العقدة: عدد تنفيذات، أو عدد مجموعات العمل على كل محور، أو مخزن غير مباشر."
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0f01574

  WebGPURenderer#computeAsync:
    en: Waits for {@link WebGPURenderer#init}, then computes.
    ar: ينتظر {@link WebGPURenderer#init}، ثم يجري الحوسبة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1b94b6c

  WebGPURenderer#getArrayBufferAsync:
    en: Reads a buffer back from the GPU.
    ar: يسترجع محتوى مخزن من معالج الرسوميات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9592137

  WebGPURenderer#hasInitialized:
    en: The same as {@link WebGPURenderer#initialized}.
    ar: مطابق للخاصية {@link WebGPURenderer#initialized}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r13523c8

  WebGPURenderer#init:
    en: Gets a device, or falls back to WebGL2. Rejects if neither is there.
    ar: يحصل على جهاز، وإلا لجأ إلى WebGL2. يُرفض الوعد إن لم يتوفر أي منهما.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rec453dd

  WebGPURenderer#initialized:
    en: Whether {@link WebGPURenderer#init} has finished.
    ar: ما إذا كانت {@link WebGPURenderer#init} قد اكتملت.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7aaf4dd

  WebGPURenderer#isRenderer:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  WebGPURenderer#isWebGPURenderer:
    en: Always `true`, whichever backend is in use.
    ar: قيمته `true` دائمًا، أيًّا كانت الواجهة الخلفية المستخدمة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4c9229d

  WebGPURenderer#readRenderTargetPixelsAsync:
    en: Reads a rectangle of a target's pixels, in the type of its texture.
    ar: يقرأ مستطيلًا من بكسلات الهدف، بنوع بيانات نسيجه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6c30239

  WebGPURenderer#renderAsync:
    en: Waits for {@link WebGPURenderer#init}, then renders.
    ar: ينتظر {@link WebGPURenderer#init}، ثم يصيّر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rf68cac8

  WebGPURenderer#samples:
    en: Samples for each pixel of the canvas; 0 without multisampling.
    ar: عدد العينات لكل بكسل في لوحة الرسم؛ و0 دون تعدد العينات.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3c34088

  WebGPURendererOptions:
    en: Options that only {@link WebGPURenderer} takes.
    ar: خيارات لا يقبلها إلا {@link WebGPURenderer}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra8b8400

  WebGPURendererOptions#context:
    en: The canvas's context, if you made it.
    ar: سياق لوحة الرسم، إن كنت أنشأته بنفسك.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r399930f

  WebGPURendererOptions#device:
    en: A device to draw with, such as one from the `webgpu` package in Node.js.
    ar: جهاز يُرسم به، كجهاز من حزمة `webgpu` في Node.js.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0c2cbf5

  WebGPURendererOptions#forceWebGL:
    en: Uses WebGL2 even where there is WebGPU.
    ar: يستخدم WebGL2 حتى حيث يتوفر WebGPU.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: raa85a92

  WebGPURendererOptions#outputBufferType:
    en: How light is stored before tone mapping; half floats by default.
    ar: كيفية تخزين الضوء قبل مواءمة الدرجات اللونية؛ بأعداد عشرية بنصف الدقة افتراضيًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rbbdd286

  WebGPURendererOptions#requiredLimits:
    en: Limits to ask of the device.
    ar: الحدود المطلوبة من الجهاز.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r121dcf9

  WebGPURendererOptions#samples:
    en: Samples for each pixel; 4 with `antialias`.
    ar: عدد العينات لكل بكسل؛ و4 مع `antialias`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r46e3019

  WebGPURendererParameters:
    en: The options of {@link WebGPURenderer}.
    ar: خيارات {@link WebGPURenderer}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc02f1b3
