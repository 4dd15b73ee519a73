# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  DrawingArea#domElement:
    en: The canvas that it draws on.
    zh: 用于绘制的画布。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf1cfbbc

  DrawingArea#getActiveCubeFace:
    en: The face or layer of the target being drawn to.
    zh: 渲染目标中正在绘制的面或层。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r48c7fd6

  DrawingArea#getActiveMipmapLevel:
    en: The mipmap level of the target being drawn to.
    zh: 渲染目标中正在绘制的 mipmap 层级。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf291aa5

  DrawingArea#getClearAlpha:
    en: The opacity of the clear color.
    zh: 清除颜色的不透明度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rce8abb2

  DrawingArea#getClearColor:
    en: Copies the clear color into `target`.
    zh: 将清除颜色复制到 `target`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5c00506

  DrawingArea#getClearDepth:
    en: The value that clears the depth buffer.
    zh: 清除深度缓冲区所用的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r84ca269

  DrawingArea#getClearStencil:
    en: The value that clears the stencil buffer.
    zh: 清除模板缓冲区所用的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9ffcf1b

  DrawingArea#getCurrentViewport:
    en: Copies into `target` the viewport of the canvas or target in use, in device pixels.
    zh: 将当前画布或渲染目标的视口复制到 `target`，单位为设备像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re32937b

  DrawingArea#getDrawingBufferSize:
    en: Copies the size in device pixels into `target`.
    zh: 将以设备像素计的尺寸复制到 `target`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc0131d3

  DrawingArea#getPixelRatio:
    en: How many device pixels span one CSS pixel.
    zh: 一个 CSS 像素跨越多少个设备像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0049e7e

  DrawingArea#getRenderTarget:
    en: The target being drawn to, or `null` for the canvas.
    zh: 正在绘制的渲染目标；绘制到画布时为 `null`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc812b36

  DrawingArea#getScissor:
    en: Copies the scissor rectangle into `target`.
    zh: 将剪裁矩形复制到 `target`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5e020dd

  DrawingArea#getScissorTest:
    en: Whether the scissor rectangle is on.
    zh: 剪裁矩形是否开启。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71bbac2

  DrawingArea#getSize:
    en: Copies the size in CSS pixels into `target`.
    zh: 将以 CSS 像素计的尺寸复制到 `target`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re44355d

  DrawingArea#getViewport:
    en: Copies the viewport into `target`.
    zh: 将视口复制到 `target`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1482a75

  DrawingArea#setClearAlpha:
    en: Sets the opacity of the clear color.
    zh: 设置清除颜色的不透明度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1a48a27

  DrawingArea#setClearColor:
    en: Sets the color that shows where the scene has no background.
    zh: 设置场景没有背景之处显示的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf33d048

  DrawingArea#setClearDepth:
    en: Sets the value that clears the depth buffer.
    zh: 设置清除深度缓冲区所用的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3906da4

  DrawingArea#setClearStencil:
    en: Sets the value that clears the stencil buffer.
    zh: 设置清除模板缓冲区所用的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb61562a

  DrawingArea#setDrawingBufferSize:
    en: Sets the size in CSS pixels and the pixel ratio at once, leaving the canvas's style alone.
    zh: 同时设置以 CSS 像素计的尺寸和像素比，不改动画布的样式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbb74700

  DrawingArea#setPixelRatio:
    en: Sets how many device pixels span one CSS pixel, usually `devicePixelRatio`.
    zh: 设置一个 CSS 像素跨越多少个设备像素，通常为 `devicePixelRatio`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9d5d728

  DrawingArea#setRenderTarget:
    en: Sends later drawing to a target, or to the canvas if it is `null`.
    zh: 将之后的绘制输出到某个渲染目标；为 `null` 时输出到画布。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6d02e9e

  DrawingArea#setRenderTarget/activeCubeFace:
    en: The cube face, or the layer of an array or 3D target.
    zh: 立方体的面，或数组渲染目标、三维渲染目标的层。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcf8f961

  DrawingArea#setScissor:
    en: Sets the part of the canvas that drawing may change, measured as the viewport is.
    zh: 设置画布中允许绘制改动的区域，度量方式与视口相同。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4d30bb3

  DrawingArea#setScissorTest:
    en: Turns the scissor rectangle on or off.
    zh: 开启或关闭剪裁矩形。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r75882cc

  DrawingArea#setSize:
    en: Resizes the canvas, in CSS pixels, and sets the viewport to all of it.
    zh: 以 CSS 像素为单位调整画布尺寸，并将视口设为整个画布。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb4d76f4

  DrawingArea#setSize/updateStyle:
    en: Whether to set the canvas's CSS size too.
    zh: 是否同时设置画布的 CSS 尺寸。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra835eff

  DrawingArea#setViewport:
    en: Sets the part of the canvas that the camera's view fills, in CSS pixels. `y` counts from the top, but from the bottom under `WebGLRenderer`.
    zh: 设置画布中由相机画面填充的区域，单位为 CSS 像素。`y` 从顶部量起，但在 `WebGLRenderer` 下从底部量起。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rff611ab

  Info:
    en: Counts of what a renderer has drawn and what it holds on the GPU.
    zh: 渲染器已绘制的内容及其在 GPU 上持有的资源的统计。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r40b914d

  Info#autoReset:
    en: Whether the counts of drawing start again at each frame. If not, call {@link Info#reset}.
    zh: 绘制计数是否每帧重新开始。如果不是，请调用 {@link Info#reset}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r983a3e5

  Info#calls:
    en: How many renders and computations there have been.
    zh: 已进行的渲染和计算的次数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra4022e8

  Info#compute:
    en: Computations so far, and since the last reset.
    zh: 累计的计算次数，以及自上次重置以来的计算次数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbc5f2e9

  Info#frame:
    en: How many frames have begun. A frame is a run of renders that does not yield to the event loop.
    zh: 已开始的帧数。一帧是指中途不让出事件循环的一连串渲染。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9fd948e

  Info#memory:
    en: How many of each resource are alive. Disposing of what was drawn brings them down again.
    zh: 每种资源现存的数量。释放已绘制的内容后，数量会随之下降。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb46a8bb

  Info#programs:
    en: The shader programs that are alive. It is always the same array, which the renderer keeps up to date, so copy it before you change it.
    zh: 现存的着色器程序。它始终是同一个数组，由渲染器持续更新，因此修改前请先复制。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r5e5480b

  Info#render:
    en: "`drawCalls`, `triangles`, `lines` and `points` since the last reset; merged objects are one draw call. `calls` counts draw calls under `WebGLRenderer`, and renders under `WebGPURenderer`."
    zh: 自上次重置以来的 `drawCalls`、`triangles`、`lines` 和 `points`；合并的对象算作一次绘制调用。`calls` 在 `WebGLRenderer` 下统计绘制调用，在 `WebGPURenderer` 下统计渲染次数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r04a1044

  Info#reset:
    en: Sets the counts of drawing to zero.
    zh: 将绘制计数清零。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3074e79

  pass:
    en: Renders a scene for a {@link RenderPipeline} or a material to read.
    zh: 渲染场景，供 {@link RenderPipeline} 或材质读取。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r415fae5

  pass/options:
    en: For its render target.
    zh: 用于其渲染目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra4155f8

  PassNode:
    en: Renders a scene into a linear texture whenever a graph that reads it is drawn.
    zh: 每当绘制读取它的节点图时，将场景渲染到线性纹理中。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdf65dd1

  PassNode#camera:
    en: What it is seen through.
    zh: 观察场景所用的相机。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7f0cced

  PassNode#constructor/options:
    en: For its render target; `samples` is the renderer's by default.
    zh: 用于其渲染目标；`samples` 默认与渲染器相同。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1f5910a

  PassNode#getLayers:
    en: Gives the layers that replace the camera's, if any.
    zh: 返回用于代替相机图层的图层（如果有）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4217922

  PassNode#getLinearDepthNode:
    en: Gives each pixel's depth, from 0 at the near plane evenly to 1 at the far one.
    zh: 返回每个像素的深度，从近平面的 0 均匀变到远平面的 1。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4086829

  PassNode#getResolutionScale:
    en: Gives the fraction of the drawing buffer's size at which it renders.
    zh: 返回渲染尺寸与绘图缓冲区尺寸之比。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r14f2efd

  PassNode#getTexture:
    en: Gives the texture called `output` or `depth`, or throws.
    zh: 返回名为 `output` 或 `depth` 的纹理，否则抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r589b832

  PassNode#getTextureNode:
    en: Gives a node that samples one of the pass's textures.
    zh: 返回对该渲染通道的某个纹理采样的节点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra4db384

  PassNode#getTextureNode/name:
    en: "`output`, the default, or `depth`."
    zh: "`output`（默认）或 `depth`。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r20057e8

  PassNode#getViewZNode:
    en: Gives each pixel's view-space z, which is negative in front of the camera.
    zh: 返回每个像素在观察空间中的 z 值，在相机前方为负。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r96b3ee0

  PassNode#isPassNode:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  PassNode#options:
    en: The options that it was made with.
    zh: 创建时使用的选项。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb5b6450

  PassNode#renderTarget:
    en: Holds the result, and follows the size of the renderer's drawing buffer.
    zh: 保存结果，尺寸跟随渲染器的绘图缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r489b683

  PassNode#scene:
    en: What is rendered.
    zh: 要渲染的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra23a668

  PassNode#scope:
    en: Whether the node's own value is the color or the linear depth.
    zh: 节点自身的值是颜色还是线性深度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r667b460

  PassNode#setLayers:
    en: Renders these layers instead of the camera's.
    zh: 渲染这些图层，而非相机的图层。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7190791

  PassNode#setMRT:
    en: "Throws: several outputs from one pass are not offered."
    zh: 抛出错误：不提供单个渲染通道的多路输出。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9a22094

  PassNode#setResolutionScale:
    en: Renders at this fraction of the drawing buffer's width and height.
    zh: 按绘图缓冲区宽高的这一比例渲染。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0853ab9

  PassNode.COLOR:
    en: The scope of a pass whose value is its color.
    zh: 表示渲染通道的值为其颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19920fc

  PassNode.DEPTH:
    en: The scope of a pass whose value is its linear depth.
    zh: 表示渲染通道的值为其线性深度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra4860be

  PassOptions:
    en: The settings of a pass's render target.
    zh: 渲染通道的渲染目标的设置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r90d2db1

  PMREMGenerator:
    en: "Prefilters an environment for every roughness. Renderers do this by themselves for textures, so it is mostly needed to light a scene with another scene. Its results exist only on the GPU: make them again on the renderer's `restored` event."
    zh: 针对各种粗糙度预过滤环境。渲染器会自动对纹理执行此操作，因此它主要用于以一个场景照亮另一个场景。其结果只存在于 GPU 上：请在渲染器的 `restored` 事件中重新生成。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r50e2e32

  PMREMGenerator#compileCubemapShader:
    en: Does nothing, since shaders are built on first use. Kept for three.js programs.
    zh: 不执行任何操作，因为着色器在首次使用时构建。为兼容 three.js 程序而保留。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r229ad3f

  PMREMGenerator#compileEquirectangularShader:
    en: Does nothing, since shaders are built on first use. Kept for three.js programs.
    zh: 不执行任何操作，因为着色器在首次使用时构建。为兼容 three.js 程序而保留。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r229ad3f

  PMREMGenerator#constructor/renderer:
    en: It must have been initialized by the time of use.
    zh: 使用时必须已完成初始化。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf355849

  PMREMGenerator#dispose:
    en: Frees the filtering shaders; results stay valid.
    zh: 释放用于过滤的着色器；结果仍然有效。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1fb89a6

  PMREMGenerator#fromCubemap:
    en: Filters a cube texture; throws if its pictures have not loaded.
    zh: 过滤立方体纹理；图片尚未加载时抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r83bc219

  PMREMGenerator#fromCubemap/@returns:
    en: A target that you must dispose.
    zh: 需要自行释放的渲染目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6c04429

  PMREMGenerator#fromCubemap/renderTarget:
    en: An earlier result to reuse.
    zh: 要复用的先前结果。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r01a12e7

  PMREMGenerator#fromEquirectangular:
    en: Filters a panorama; throws if its picture has not loaded.
    zh: 过滤全景图；图片尚未加载时抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re70ffbe

  PMREMGenerator#fromEquirectangular/@returns:
    en: A target that you must dispose.
    zh: 需要自行释放的渲染目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6c04429

  PMREMGenerator#fromEquirectangular/renderTarget:
    en: An earlier result to reuse.
    zh: 要复用的先前结果。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r01a12e7

  PMREMGenerator#fromScene:
    en: Captures a scene from one point.
    zh: 从一个点捕获场景。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfd6a902

  PMREMGenerator#fromScene/@returns:
    en: A target that you must dispose.
    zh: 需要自行释放的渲染目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6c04429

  PMREMGenerator#fromScene/options:
    en: The face size, 256 by default; the position, the origin by default; and an earlier result to reuse.
    zh: 每个面的尺寸（默认为 256）、位置（默认为原点），以及要复用的先前结果。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r20bec2f

  PMREMGenerator#fromScene/sigma:
    en: A blur, in radians, for even the sharpest reflection.
    zh: 模糊量，单位为弧度，对最清晰的反射也生效。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9790f1c

  ProgramInfo:
    en: A compiled pair of shaders. All materials whose shaders have the same text share one.
    zh: 一对已编译的着色器。着色器文本相同的所有材质共用一个。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: rd67bd16

  ProgramInfo#cacheKey:
    en: A text that is equal only for equal programs. Only on WebGL2.
    zh: 仅在程序相同时才相同的文本。仅限 WebGL2。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: rceef5b4

  ProgramInfo#getAttributes:
    en: Lists its vertex inputs by name. It waits for the program to link. Only on WebGL2.
    zh: 按名称列出它的顶点输入。会等待程序链接完成。仅限 WebGL2。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: rffe2fee

  ProgramInfo#getUniforms:
    en: Lists its uniforms, in order and by name. It waits for the program to link. Only on WebGL2.
    zh: 按顺序和按名称列出它的 uniform。会等待程序链接完成。仅限 WebGL2。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: rd1e415f

  ProgramInfo#id:
    en: A number that no other program has.
    zh: 与其他任何程序都不同的编号。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: re6d59a5

  ProgramInfo#name:
    en: The type and the name of the material that it was first built for.
    zh: 最初为之构建该程序的材质的类型和名称。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r8a30077

  ProgramInfo#program:
    en: The context's own object. Only on WebGL2.
    zh: 上下文的原生对象。仅限 WebGL2。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: rd334a39

  ProgramInfo#type:
    en: The type of that material. Only on WebGL2.
    zh: 该材质的类型。仅限 WebGL2。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r435ed8e

  ProgramInfo#usedTimes:
    en: How many of the renderer's shaders use it.
    zh: 渲染器中有多少个着色器在使用它。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: rcd6b327

  QuadMesh:
    en: Covers the viewport with a material; its UVs start at the top left.
    zh: 用材质铺满视口；其 UV 从左上角开始。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra090d0c

  QuadMesh#camera:
    en: The camera that it is drawn with.
    zh: 绘制它所用的相机。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r013dc7c

  QuadMesh#isQuadMesh:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  QuadMesh#render:
    en: Draws into the renderer's current target.
    zh: 绘制到渲染器当前的渲染目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0a0b81f

  Renderer:
    en: The base of {@link WebGPURenderer} and {@link WebGLRenderer}. It merges equal draws, and skips the work for unchanged objects.
    zh: "{@link WebGPURenderer} 和 {@link WebGLRenderer} 的基类。它会合并相同的绘制，并跳过未改变的对象的处理。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r19b5900

  Renderer#alpha:
    en: Whether the page shows through the canvas.
    zh: 是否能透过画布看到页面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3b5f681

  Renderer#autoClear:
    en: Whether each render starts by clearing.
    zh: 每次渲染是否先进行清除。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rade2194

  Renderer#autoClearColor:
    en: Whether `autoClear` clears the color.
    zh: "`autoClear` 是否清除颜色。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfb5bc4f

  Renderer#autoClearDepth:
    en: Whether `autoClear` clears the depth.
    zh: "`autoClear` 是否清除深度。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra303ff0

  Renderer#autoClearStencil:
    en: Whether `autoClear` clears the stencil.
    zh: "`autoClear` 是否清除模板。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r011821e

  Renderer#backend:
    en: The graphics API in use.
    zh: 正在使用的图形 API。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd8ec616

  Renderer#clear:
    en: Clears the canvas or the current target now.
    zh: 立即清除画布或当前的渲染目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0bf3e40

  Renderer#clearColor:
    en: Clears only the color.
    zh: 只清除颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r23ab826

  Renderer#clearDepth:
    en: Clears only the depth, so that what is drawn next lies on top.
    zh: 只清除深度，使接下来绘制的内容位于最上层。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3689c8f

  Renderer#clearStencil:
    en: Clears only the stencil.
    zh: 只清除模板。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc75603c

  Renderer#clippingPlanes:
    en: Planes in world space that cut away everything on their negative side.
    zh: 世界空间中的平面，位于其负侧的一切都会被裁掉。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r18dc2cc

  Renderer#compileAsync:
    en: Builds the shaders that an object needs, so that its first frame does not stall. It also waits for the code that runs GLSL materials, which is loaded on first need.
    zh: 构建对象所需的着色器，避免它的第一帧卡顿。它还会等待运行 GLSL 材质的代码，这部分代码在首次需要时才加载。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r147efb2

  Renderer#compileAsync/targetScene:
    en: The scene that it will be added to, for its lights.
    zh: 对象将要加入的场景，用于获取其中的光源。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd892c0d

  Renderer#coordinateSystem:
    en: The depth convention of the backend, which cameras are switched to when they are used.
    zh: 后端的深度约定；相机在使用时会切换到该约定。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7abed61

  Renderer#copyFramebufferToTexture:
    en: Fills a texture from what has been drawn, starting at a pixel of the canvas or current target.
    zh: 从画布或当前渲染目标的某个像素开始，用已绘制的内容填充纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r09395e2

  Renderer#copyTextureToTexture:
    en: Copies texels between textures on the GPU.
    zh: 在 GPU 上于纹理之间复制纹素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6c03237

  Renderer#copyTextureToTexture/position:
    en: Where the copy starts in the destination.
    zh: 复制到目标纹理中的起始位置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfd22b16

  Renderer#copyTextureToTexture/region:
    en: The part of the source to copy; all of it by default.
    zh: 源纹理中要复制的部分；默认为全部。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r91d4d78

  Renderer#debug:
    en: Tools for debugging shaders.
    zh: 调试着色器的工具。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r24e5ee4

  Renderer#depth:
    en: Whether the canvas has a depth buffer.
    zh: 画布是否有深度缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc352929

  Renderer#dispose:
    en: Frees everything that the renderer holds on the GPU. It cannot draw afterward.
    zh: 释放渲染器在 GPU 上持有的所有资源。之后无法再绘制。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rca65b39

  Renderer#getAnimationLoop:
    en: The function given to {@link Renderer#setAnimationLoop}.
    zh: 传给 {@link Renderer#setAnimationLoop} 的函数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc7790ea

  Renderer#getContext:
    en: The canvas's drawing context.
    zh: 画布的绘图上下文。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0d4af6f

  Renderer#getMaxAnisotropy:
    en: The highest useful value of {@link Texture#anisotropy}.
    zh: "{@link Texture#anisotropy} 的最大有效值。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd53d747

  Renderer#hasFeature:
    en: Whether the device has an optional feature, by its WebGPU name, such as `texture-compression-bc`.
    zh: 设备是否具有某项可选特性，以 WebGPU 中的名称指定，如 `texture-compression-bc`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r528e050

  Renderer#info:
    en: Counts of draws and of GPU resources.
    zh: 绘制次数和 GPU 资源的统计。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2b05c65

  Renderer#initRenderTarget:
    en: Allocates a target now rather than at its first use.
    zh: 立即分配渲染目标，而不是等到首次使用时。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rea66101

  Renderer#initTexture:
    en: Uploads a texture now rather than at its first use.
    zh: 立即上传纹理，而不是等到首次使用时。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8055fe3

  Renderer#localClippingEnabled:
    en: Whether the `clippingPlanes` of materials apply.
    zh: 材质的 `clippingPlanes` 是否生效。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r13d4fb0

  Renderer#opaque:
    en: Whether opaque objects are drawn.
    zh: 是否绘制不透明对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1f98e30

  Renderer#outputColorSpace:
    en: The color space of the canvas.
    zh: 画布的色彩空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r262253e

  Renderer#render:
    en: Draws a scene, or any object, as a camera sees it. World matrices are updated first.
    zh: 按相机所见绘制场景或任意对象。会先更新世界矩阵。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raf77ad5

  Renderer#setAnimationLoop:
    en: Calls a function once for each frame of the display, with the time in milliseconds. `null` stops it.
    zh: 在显示器的每一帧调用一次函数，并传入以毫秒计的时间。传入 `null` 可停止。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3945f10

  Renderer#setOpaqueSort:
    en: Replaces the order of opaque draws, so that fewer merge. `null` restores it.
    zh: 替换不透明对象的绘制顺序，因此能合并的绘制会变少。传入 `null` 可恢复原顺序。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ref43293

  Renderer#setTransparentSort:
    en: Replaces the far-to-near order of transparent draws, or restores it with `null`.
    zh: 替换透明对象由远及近的绘制顺序，传入 `null` 可恢复。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3f74317

  Renderer#shadowMap:
    en: Shadows need `enabled`. With `autoUpdate` off, they are redrawn once for each `needsUpdate`.
    zh: 阴影需要开启 `enabled`。关闭 `autoUpdate` 后，每设置一次 `needsUpdate` 就重绘一次。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3cfb1f3

  Renderer#sortObjects:
    en: If off, objects are drawn in scene order, opaque ones first.
    zh: 关闭后，对象按场景中的顺序绘制，不透明对象在先。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5794c18

  Renderer#stencil:
    en: Whether the canvas has a stencil buffer.
    zh: 画布是否有模板缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re2eefd5

  Renderer#toneMapping:
    en: How bright light is fitted to the screen. Render targets are not tone-mapped.
    zh: 将强光适配到屏幕的方式。渲染目标不进行色调映射。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3160b96

  Renderer#toneMappingExposure:
    en: Multiplies light before tone mapping.
    zh: 在色调映射之前与光强相乘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5dc09a9

  Renderer#transmissionResolutionScale:
    en: The resolution of what is seen through transmissive materials, as a fraction of the view's.
    zh: 透过透射材质所见内容的分辨率，以视图分辨率的比例表示。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4f22b03

  Renderer#transparent:
    en: Whether transparent and transmissive objects are drawn.
    zh: 是否绘制透明和透射对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3e8633b

  Renderer#xr:
    en: XR is not offered. Libraries can read this; starting a session throws.
    zh: 不提供 XR。其他库可以读取此属性；启动会话会抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf100563

  RendererBackend:
    en: The graphics API that a renderer uses.
    zh: 渲染器使用的图形 API。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3364a48

  RendererBackend#device:
    en: The device, under WebGPU.
    zh: 使用 WebGPU 时的设备。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb86e942

  RendererBackend#gl:
    en: The context, under WebGL2.
    zh: 使用 WebGL2 时的上下文。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0f961a8

  RendererBackend#isWebGLBackend:
    en: True under WebGL2.
    zh: 使用 WebGL2 时为 true。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc581b12

  RendererBackend#isWebGPUBackend:
    en: True under WebGPU.
    zh: 使用 WebGPU 时为 true。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re791efb

  RendererDebug:
    en: Tools for debugging shaders.
    zh: 调试着色器的工具。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r24e5ee4

  RendererDebug#checkShaderErrors:
    en: Whether WebGL2 programs are checked after linking.
    zh: 是否在链接后检查 WebGL2 程序。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8ca477f

  RendererDebug#getShaderAsync:
    en: Gives the source that draws an object.
    zh: 返回绘制某个对象所用的源码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r669cc6a

  RendererDebug#onShaderError:
    en: Replaces the report of a WebGL2 program that failed.
    zh: 代替 WebGL2 程序出错时的默认报告。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r499e5f3

  RendererEventMap:
    en: The events of a renderer.
    zh: 渲染器的事件。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6abfa25

  RendererEventMap#lost:
    en: The device or context was lost. Drawing resumes by itself.
    zh: 设备或上下文已丢失。绘制会自动恢复。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r306d8a8

  RendererEventMap#restored:
    en: Drawing works again. Fill targets and storage buffers anew.
    zh: 绘制已恢复。请重新填充渲染目标和存储缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r63c5c12

  RendererLoss:
    en: Why a device or context was lost, and what went with it.
    zh: 设备或上下文丢失的原因，以及随之丢失的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: reb85455

  RendererLoss#api:
    en: The API that was in use.
    zh: 当时使用的 API。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r90b2c05

  RendererLoss#lost:
    en: What existed only on the GPU.
    zh: 只存在于 GPU 上的内容。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re34b668

  RendererLoss#message:
    en: The browser's explanation.
    zh: 浏览器给出的说明。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf659e0b

  RendererLoss#reason:
    en: WebGPU's code for the cause.
    zh: WebGPU 给出的原因代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1be75d0

  RendererParameters:
    en: Options that both renderers take.
    zh: 两种渲染器都接受的选项。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4dfa300

  RendererParameters#alpha:
    en: Whether the page shows through. On by default, except under `WebGLRenderer`.
    zh: 是否能透出页面。除 `WebGLRenderer` 外默认开启。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r62baae9

  RendererParameters#antialias:
    en: Smooths edges by multisampling.
    zh: 通过多重采样平滑边缘。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r93cb9d7

  RendererParameters#canvas:
    en: Where to draw. A new canvas by default.
    zh: 绘制所用的画布。默认新建一个。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdeeebfd

  RendererParameters#depth:
    en: Whether the canvas has a depth buffer, as it does by default.
    zh: 画布是否有深度缓冲区，默认有。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3ed3f71

  RendererParameters#powerPreference:
    en: Which GPU to ask for.
    zh: 要请求哪种 GPU。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: radc8bf4

  RendererParameters#stencil:
    en: Whether the canvas has a stencil buffer.
    zh: 画布是否有模板缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re2eefd5

  RenderItem:
    en: What a sort function is told about one draw.
    zh: 传给排序函数的单次绘制的信息。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd9d751e

  RenderItem#geometry:
    en: Its geometry.
    zh: 它的几何体。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8aca89d

  RenderItem#group:
    en: The part of the geometry, if any.
    zh: 几何体中的相应部分（如果有）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r986c404

  RenderItem#groupOrder:
    en: The `renderOrder` of the nearest group above it.
    zh: 其上层最近的组的 `renderOrder`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfa344d0

  RenderItem#id:
    en: The object's id.
    zh: 对象的 ID。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8ea966c

  RenderItem#material:
    en: The material of this draw.
    zh: 本次绘制的材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rea1471c

  RenderItem#object:
    en: What is drawn.
    zh: 被绘制的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7238ab4

  RenderItem#renderOrder:
    en: The object's own `renderOrder`.
    zh: 对象自身的 `renderOrder`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r730bbf7

  RenderItem#z:
    en: The depth of its center in clip space.
    zh: 其中心在裁剪空间中的深度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra10fc92

  RenderItemOrder:
    en: Returns a negative number if `a` is to be drawn before `b`.
    zh: 如果 `a` 应先于 `b` 绘制，则返回负数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra1b8e9f

  RenderPipeline:
    en: Fills the screen from a node graph, for effects that work on whole pictures.
    zh: 用节点图填满屏幕，用于作用于整个画面的特效。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7c00fee

  RenderPipeline#dispose:
    en: Frees its shader; passes are disposed on their own.
    zh: 释放其着色器；各渲染通道需单独释放。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb1efeff

  RenderPipeline#isRenderPipeline:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  RenderPipeline#needsUpdate:
    en: Set it after changing the inside of the graph; a new `outputNode` is noticed without it.
    zh: 修改节点图内部之后需设置此项；更换 `outputNode` 则会被自动发现。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r43ec7e4

  RenderPipeline#outputColorTransform:
    en: Whether the renderer's tone mapping and color space follow; if not, use `renderOutput`.
    zh: 之后是否应用渲染器的色调映射和色彩空间；如果不应用，请使用 `renderOutput`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcb8c42c

  RenderPipeline#outputNode:
    en: The color of each pixel.
    zh: 每个像素的颜色。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0f2896a

  RenderPipeline#render:
    en: Draws the passes that the graph reads, then the graph; call it instead of the renderer's `render`.
    zh: 先绘制节点图读取的各渲染通道，再绘制节点图；用它代替渲染器的 `render`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r981e026

  RenderPipeline#renderer:
    en: The renderer that draws it.
    zh: 绘制它的渲染器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6c8fc6c

  WebGLProperties:
    en: One lasting record for each object that is asked about. You may keep values of your own in it.
    zh: 为每个被查询的对象保留一条持久的记录。你可以在其中保存自己的值。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: rba89b37

  WebGLProperties#dispose:
    en: Drops all records.
    zh: 丢弃所有记录。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r25e2aba

  WebGLProperties#get:
    en: Gives the record of an object, and makes it if there is none.
    zh: 返回对象的记录，没有则创建。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r24db446

  WebGLProperties#has:
    en: Tells whether an object has a record, or is a texture or a material that has been drawn.
    zh: 判断对象是否有记录，或者是否为已绘制过的纹理或材质。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r0b2cee4

  WebGLProperties#remove:
    en: Drops an object's record, with what was assigned to it. A material loses its programs too, but a texture or a target keeps its pixels.
    zh: 丢弃对象的记录以及赋给该记录的内容。材质还会失去它的程序，但纹理或渲染目标会保留其像素。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r82b505e

  WebGLProperties#update:
    en: Sets one value in an object's record.
    zh: 设置对象记录中的一个值。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r763fece

  WebGLRenderer:
    en: Draws scenes with WebGL2. It is ready at once, takes node materials as well as {@link ShaderMaterial}, and adds no WebGPU code to a bundle.
    zh: 用 WebGL2 绘制场景。创建后立即可用，同时支持节点材质和 {@link ShaderMaterial}，且不会向打包产物引入 WebGPU 代码。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra3c8025

  WebGLRenderer#capabilities:
    en: The limits of the context.
    zh: 上下文的各项限制。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r36811d3

  WebGLRenderer#compile:
    en: Starts to build the shaders that an object needs, and returns its materials.
    zh: 开始构建对象所需的着色器，并返回其材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r34dd064

  WebGLRenderer#compile/targetScene:
    en: The scene that it will be added to, for its lights.
    zh: 对象将要加入的场景，用于获取其中的光源。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd892c0d

  WebGLRenderer#extensions:
    en: Looks up WebGL extensions by name, turning them on.
    zh: 按名称查找并启用 WebGL 扩展。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd42e8a8

  WebGLRenderer#forceContextLoss:
    en: Loses the context on purpose, for tests or to give it back to the browser.
    zh: 主动丢失上下文，用于测试或将其交还给浏览器。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc25f8c7

  WebGLRenderer#forceContextRestore:
    en: Undoes {@link WebGLRenderer#forceContextLoss}.
    zh: 撤销 {@link WebGLRenderer#forceContextLoss}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r331b8be

  WebGLRenderer#getContextAttributes:
    en: The options that the context was really made with.
    zh: 创建上下文时实际采用的选项。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6aa5ba9

  WebGLRenderer#isWebGLRenderer:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  WebGLRenderer#properties:
    en: Gives the context's own objects behind a texture, a render target or a material.
    zh: 提供纹理、渲染目标或材质背后的上下文原生对象。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r28ca301

  WebGLRenderer#readRenderTargetPixels:
    en: Reads a rectangle of a target's pixels into `buffer`, bottom row first. It waits for the GPU.
    zh: 将渲染目标中一个矩形区域的像素读入 `buffer`，最底行在先。会等待 GPU。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9aaf57f

  WebGLRenderer#readRenderTargetPixelsAsync:
    en: Like {@link WebGLRenderer#readRenderTargetPixels}, without blocking.
    zh: 同 {@link WebGLRenderer#readRenderTargetPixels}，但不会阻塞。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re4ae87d

  WebGLRenderer#renderBufferDirect:
    en: Draws one geometry at once into the current target, without clearing, culling or callbacks. From a callback, it has the lights of the render under way, which goes on undisturbed. Outside a render, it has those of `scene`.
    zh: 立即把一个几何体绘制到当前渲染目标，不清除、不剔除，也不调用回调。在回调中调用时，使用正在进行的那次渲染的光源，且该渲染不受影响地继续。在渲染之外调用时，使用 `scene` 的光源。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r2274127

  WebGLRenderer#renderBufferDirect/camera:
    en: Gives the projection and the view. Its matrices are not updated.
    zh: 提供投影和视图。它的矩阵不会被更新。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r028ad15

  WebGLRenderer#renderBufferDirect/geometry:
    en: What is drawn, in place of the object's own geometry.
    zh: 要绘制的内容，代替对象自己的几何体。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r90966aa

  WebGLRenderer#renderBufferDirect/group:
    en: The part of the geometry to draw.
    zh: 几何体中要绘制的部分。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r2da6236

  WebGLRenderer#renderBufferDirect/material:
    en: What it is drawn with, in place of the object's own material.
    zh: 绘制所用的材质，代替对象自己的材质。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: rbdc5290

  WebGLRenderer#renderBufferDirect/object:
    en: A mesh, a line, points or a sprite. It is placed by its `modelViewMatrix` as that stands, or by its `matrixWorld` if the former was never used.
    zh: 网格、线、点或精灵。按其 `modelViewMatrix` 的当前值放置；若该矩阵从未被使用过，则按其 `matrixWorld` 放置。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r34788e4

  WebGLRenderer#renderBufferDirect/scene:
    en: Gives the fog and the environment, if any.
    zh: 提供雾和环境（如果有）。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r3223edc

  WebGLRenderer#renderLists:
    en: Tells what the last render of a scene drew.
    zh: 给出场景最近一次渲染所绘制的内容。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r5686e2e

  WebGLRenderer#resetState:
    en: Puts the context's state as a new context has it, and makes the canvas the target. Call it after other code has drawn with the same context, and before it draws again.
    zh: 把上下文的状态恢复为新建上下文的状态，并将画布设为渲染目标。请在其他代码用同一上下文绘制之后，以及那些代码再次绘制之前调用。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: ra3f78ad

  WebGLRenderer#state:
    en: Sets the context's state in a way that the renderer knows of, as mask passes and code that draws by itself need.
    zh: 以渲染器能够知晓的方式设置上下文的状态，供遮罩渲染通道和自行绘制的代码使用。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r6d86570

  WebGLRendererOptions:
    en: Options that only {@link WebGLRenderer} takes.
    zh: 只有 {@link WebGLRenderer} 接受的选项。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc9e1bf5

  WebGLRendererOptions#context:
    en: The canvas's context, if you made it.
    zh: 画布的上下文（如果已自行创建）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4cab31c

  WebGLRendererOptions#failIfMajorPerformanceCaveat:
    en: Refuses a software GPU.
    zh: 拒绝使用软件模拟的 GPU。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r66e684f

  WebGLRendererOptions#premultipliedAlpha:
    en: Whether the canvas's colors are multiplied by alpha, as by default.
    zh: 画布的颜色是否预乘了 alpha，默认如此。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r42fcf87

  WebGLRendererOptions#preserveDrawingBuffer:
    en: Keeps the picture after the browser has shown it.
    zh: 在浏览器显示画面之后仍保留画面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra2899fd

  WebGLRendererParameters:
    en: The options of {@link WebGLRenderer}.
    zh: "{@link WebGLRenderer} 的选项。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb5f9eda

  WebGLRenderList:
    en: What one render of a scene drew, after culling and sorting. Changing the arrays changes no picture.
    zh: 场景的一次渲染在剔除和排序之后所绘制的内容。修改这些数组不会改变画面。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r3b9da0c

  WebGLRenderList#opaque:
    en: The opaque draws, material by material and then from near to far.
    zh: 不透明的绘制项，先按材质、再由近到远排列。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r6563e16

  WebGLRenderList#transmissive:
    en: The draws of transmissive materials, from far to near.
    zh: 透射材质的绘制项，由远到近排列。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: rac346c8

  WebGLRenderList#transparent:
    en: The transparent draws, from far to near.
    zh: 透明的绘制项，由远到近排列。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r2f22522

  WebGLRenderLists:
    en: The lists of the scenes that a {@link WebGLRenderer} has drawn.
    zh: "{@link WebGLRenderer} 绘制过的各场景的列表。"
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r68c1f8f

  WebGLRenderLists#dispose:
    en: Forgets all lists.
    zh: 清除所有列表。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r90e0f04

  WebGLRenderLists#get:
    en: Gives the lists of a scene's last render. `depth` is how many other renders that one was nested in, and is 0 by default.
    zh: 返回场景最近一次渲染的列表。`depth` 是那次渲染嵌套在多少层其他渲染之中，默认为 0。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: r66d8f7a

  WebGLState:
    en: Sets the state of a {@link WebGLRenderer}'s context. It also passes on WebGL's calls that upload textures.
    zh: 设置 {@link WebGLRenderer} 的上下文状态。它也会转发 WebGL 中上传纹理的调用。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: ra97cca1

  WebGPURenderer:
    en: Draws scenes with WebGPU, or with WebGL2 where WebGPU is missing. Await {@link WebGPURenderer#init} before the first render.
    zh: 用 WebGPU 绘制场景，不支持 WebGPU 时改用 WebGL2。首次渲染前请等待 {@link WebGPURenderer#init} 完成。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r44e0909

  WebGPURenderer#compute:
    en: Runs compute shaders, in order. Throws on WebGL2, which has none.
    zh: 按顺序运行计算着色器。WebGL2 没有计算着色器，因此会抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3f9a25a

  WebGPURenderer#compute/size:
    en: "Overrides the node's: a count of invocations, workgroups along each axis, or an indirect buffer."
    zh: 覆盖节点自身的设置：调用的数量、各轴上的工作组数，或间接缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc5beb7e

  WebGPURenderer#computeAsync:
    en: Waits for {@link WebGPURenderer#init}, then computes.
    zh: 等待 {@link WebGPURenderer#init} 完成，然后计算。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb0452b6

  WebGPURenderer#getArrayBufferAsync:
    en: Reads a buffer back from the GPU.
    zh: 从 GPU 读回缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf877b96

  WebGPURenderer#hasInitialized:
    en: The same as {@link WebGPURenderer#initialized}.
    zh: 与 {@link WebGPURenderer#initialized} 相同。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r828db21

  WebGPURenderer#init:
    en: Gets a device, or falls back to WebGL2. Rejects if neither is there.
    zh: 获取设备，或回退到 WebGL2。两者都不可用时拒绝 Promise。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd292a38

  WebGPURenderer#initialized:
    en: Whether {@link WebGPURenderer#init} has finished.
    zh: "{@link WebGPURenderer#init} 是否已完成。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1d977a6

  WebGPURenderer#isRenderer:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  WebGPURenderer#isWebGPURenderer:
    en: Always `true`, whichever backend is in use.
    zh: 无论使用哪个后端，始终为 `true`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf7d937a

  WebGPURenderer#readRenderTargetPixelsAsync:
    en: Reads a rectangle of a target's pixels, in the type of its texture.
    zh: 读取渲染目标中一个矩形区域的像素，类型与其纹理相同。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6c22481

  WebGPURenderer#renderAsync:
    en: Waits for {@link WebGPURenderer#init}, then renders.
    zh: 等待 {@link WebGPURenderer#init} 完成，然后渲染。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re9a8caa

  WebGPURenderer#samples:
    en: Samples for each pixel of the canvas; 0 without multisampling.
    zh: 画布每个像素的采样数；未使用多重采样时为 0。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb66e914

  WebGPURendererOptions:
    en: Options that only {@link WebGPURenderer} takes.
    zh: 只有 {@link WebGPURenderer} 接受的选项。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r72614a0

  WebGPURendererOptions#context:
    en: The canvas's context, if you made it.
    zh: 画布的上下文（如果已自行创建）。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4cab31c

  WebGPURendererOptions#device:
    en: A device to draw with, such as one from the `webgpu` package in Node.js.
    zh: 用于绘制的设备，例如 Node.js 中 `webgpu` 包提供的设备。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4ace983

  WebGPURendererOptions#forceWebGL:
    en: Uses WebGL2 even where there is WebGPU.
    zh: 即使支持 WebGPU 也使用 WebGL2。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc2f0b40

  WebGPURendererOptions#outputBufferType:
    en: How light is stored before tone mapping; half floats by default.
    zh: 色调映射之前光强的存储方式；默认为半精度浮点数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r03e2b6a

  WebGPURendererOptions#requiredLimits:
    en: Limits to ask of the device.
    zh: 向设备请求的各项限制。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8396065

  WebGPURendererOptions#samples:
    en: Samples for each pixel; 4 with `antialias`.
    zh: 每个像素的采样数；开启 `antialias` 时为 4。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6097225

  WebGPURendererParameters:
    en: The options of {@link WebGPURenderer}.
    zh: "{@link WebGPURenderer} 的选项。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r88a8683
