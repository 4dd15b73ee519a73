# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  CanvasTexture:
    en: A texture from a canvas. Set `needsUpdate` after each change to the drawing.
    zh: 来自画布的纹理。每次改动画面后需设置 `needsUpdate`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re1d46e6

  CanvasTexture#isCanvasTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  CompressedArrayTexture:
    en: A stack of compressed 2D layers.
    zh: 由多个压缩的二维层堆叠而成的纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdb31cec

  CompressedArrayTexture#addLayerUpdate:
    en: Limits the next upload to chosen layers.
    zh: 将下次上传限制为选定的层。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rad2264a

  CompressedArrayTexture#clearLayerUpdates:
    en: Removes the update ranges, so that the whole array is uploaded.
    zh: 移除更新范围，从而上传整个数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbc144ac

  CompressedArrayTexture#isCompressedArrayTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  CompressedArrayTexture#layerUpdates:
    en: The layers to upload next; empty means all.
    zh: 下次要上传的层；为空表示全部。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbc0fa77

  CompressedArrayTexture#wrapR:
    en: How it wraps in depth, along W.
    zh: 深度方向（W）上的环绕方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rebce026

  CompressedTexture:
    en: A texture whose levels stay compressed on the GPU.
    zh: 各层级在 GPU 上保持压缩状态的纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8f0784b

  CompressedTexture#isCompressedTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  CompressedTexture#mipmaps:
    en: The compressed levels, largest first.
    zh: 压缩的各个层级，从大到小排列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3bcb195

  CubeRenderTarget:
    en: A render target with the six faces of a cube.
    zh: 具有立方体六个面的渲染目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6c648c9

  CubeRenderTarget#clear:
    en: Clears all six faces.
    zh: 清除全部六个面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rda95b4c

  CubeRenderTarget#constructor/size:
    en: Each face's side, in pixels.
    zh: 每个面的边长，单位为像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3298931

  CubeRenderTarget#fromEquirectangularTexture:
    en: Fills the faces from a panorama, and takes its type, color space and filters.
    zh: 用全景图填充各个面，并沿用其类型、色彩空间和过滤方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb3a830b

  CubeRenderTarget#isCubeRenderTarget:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  CubeTexture:
    en: Six square images that are read by direction.
    zh: 按方向读取的六张正方形图像。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r706e433

  CubeTexture#images:
    en: The faces, in the order +X, -X, +Y, -Y, +Z, -Z.
    zh: 各个面，顺序为 +X、-X、+Y、-Y、+Z、-Z。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0ec416f

  CubeTexture#isCubeTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Data3DTexture:
    en: A volume of raw values, filtered along all three axes.
    zh: 由原始值构成的三维纹理，沿三条轴都进行过滤。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbe519d7

  Data3DTexture#isData3DTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Data3DTexture#wrapR:
    en: How it wraps in depth, along W.
    zh: 深度方向（W）上的环绕方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rebce026

  DataArrayTexture:
    en: A stack of 2D layers from raw values.
    zh: 由原始值构成的多个二维层堆叠而成的纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6b075f6

  DataArrayTexture#addLayerUpdate:
    en: Limits the next upload to chosen layers.
    zh: 将下次上传限制为选定的层。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rad2264a

  DataArrayTexture#clearLayerUpdates:
    en: Removes the update ranges, so that the whole array is uploaded.
    zh: 移除更新范围，从而上传整个数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbc144ac

  DataArrayTexture#isDataArrayTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  DataArrayTexture#layerUpdates:
    en: The layers to upload next; empty means all.
    zh: 下次要上传的层；为空表示全部。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbc0fa77

  DataArrayTexture#wrapR:
    en: How it wraps in depth, along W.
    zh: 深度方向（W）上的环绕方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rebce026

  DataTexture:
    en: A texture from raw values.
    zh: 由原始值构成的纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6288418

  DataTexture#isDataTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  DepthTexture:
    en: Receives the depth of a render target, for shaders to read.
    zh: 接收渲染目标的深度，供着色器读取。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbd563ad

  DepthTexture#compareFunction:
    en: Makes sampling compare with a reference depth; null reads the depth itself.
    zh: 使采样时与参考深度比较；为 null 时读取深度本身。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc5cbb7a

  DepthTexture#isDepthTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  FramebufferTexture:
    en: Receives a copy of what has been drawn, through `copyFramebufferToTexture()`.
    zh: 通过 `copyFramebufferToTexture()` 接收已绘制内容的副本。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r643cdaa

  FramebufferTexture#isFramebufferTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  ImageSize:
    en: The size of an image whose pixels live elsewhere.
    zh: 像素存放在别处的图像的尺寸。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3c4c588

  ImageSize#depth:
    en: The number of layers.
    zh: 层数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0a26010

  ImageSize#height:
    en: In pixels.
    zh: 单位为像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1d304e8

  ImageSize#width:
    en: In pixels.
    zh: 单位为像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1d304e8

  RawImage:
    en: Pixels as raw values, row after row.
    zh: 以原始值逐行排列的像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd5faff8

  RawImage#data:
    en: The channels of each pixel in turn.
    zh: 依次排列的每个像素的各通道。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8423d84

  RawImage#height:
    en: In pixels.
    zh: 单位为像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1d304e8

  RawImage#width:
    en: In pixels.
    zh: 单位为像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1d304e8

  RawVolume:
    en: Raw pixels in several layers.
    zh: 分为多层的原始像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r62b421e

  RenderTarget:
    en: Textures to draw into instead of the canvas.
    zh: 代替画布接收绘制结果的纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r470b092

  RenderTarget#clone:
    en: Makes a target with the same settings.
    zh: 创建设置相同的渲染目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3960fb7

  RenderTarget#copy:
    en: Copies another target's settings, with textures of its own. The pixels are not copied.
    zh: 复制另一个渲染目标的设置，并使用独立的纹理。不复制像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf27eb31

  RenderTarget#depth:
    en: The number of layers.
    zh: 层数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0a26010

  RenderTarget#depthBuffer:
    en: Whether it has a depth buffer.
    zh: 是否有深度缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra53de7a

  RenderTarget#depthTexture:
    en: Receives the depth, and takes the target's size.
    zh: 接收深度，并采用渲染目标的尺寸。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r65b860a

  RenderTarget#dispose:
    en: Tells renderers to free its GPU memory.
    zh: 通知渲染器释放其占用的 GPU 内存。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r447db8b

  RenderTarget#height:
    en: In pixels; change it with {@link RenderTarget#setSize}.
    zh: 单位为像素；请用 {@link RenderTarget#setSize} 修改。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd6a3e52

  RenderTarget#isRenderTarget:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  RenderTarget#multiview:
    en: Always false, since XR is not offered.
    zh: 始终为 false，因为不提供 XR。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf243949

  RenderTarget#resolveColorBuffer:
    en: False hints that multisampled color need not reach the textures.
    zh: 为 false 时，提示多重采样的颜色不必写入纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rce57776

  RenderTarget#resolveDepthBuffer:
    en: False hints that multisampled depth need not reach `depthTexture`.
    zh: 为 false 时，提示多重采样的深度不必写入 `depthTexture`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rad0bbcc

  RenderTarget#resolveStencilBuffer:
    en: False hints that multisampled stencil values need not reach `depthTexture`.
    zh: 为 false 时，提示多重采样的模板值不必写入 `depthTexture`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1a5f6eb

  RenderTarget#samples:
    en: Samples per pixel, for smooth edges; 0 turns multisampling off.
    zh: 每个像素的采样数，用于平滑边缘；0 表示关闭多重采样。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r739024e

  RenderTarget#scissor:
    en: The rectangle that drawing may change, in pixels.
    zh: 允许绘制改动的矩形区域，单位为像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0e21708

  RenderTarget#scissorTest:
    en: Whether drawing is limited to `scissor`.
    zh: 是否将绘制限制在 `scissor` 之内。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4a6d96d

  RenderTarget#setSize:
    en: Resizes it and resets viewport and scissor. A new size drops the contents.
    zh: 调整尺寸，并重置视口和剪裁矩形。尺寸改变时内容会丢失。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd286f70

  RenderTarget#stencilBuffer:
    en: Whether it has a stencil buffer.
    zh: 是否有模板缓冲区。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd42750e

  RenderTarget#storeMultisampledColorBuffer:
    en: False hints that color samples need not outlive a pass.
    zh: 为 false 时，提示渲染通道结束后不必保留颜色采样。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-21
    revision: r3f6dca6

  RenderTarget#storeMultisampledDepthBuffer:
    en: False hints that depth samples need not outlive a pass.
    zh: 为 false 时，提示渲染通道结束后不必保留深度采样。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-21
    revision: r0f1dbb7

  RenderTarget#storeMultisampledStencilBuffer:
    en: False hints that stencil samples need not outlive a pass.
    zh: 为 false 时，提示渲染通道结束后不必保留模板采样。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-21
    revision: r9c61a8a

  RenderTarget#texture:
    en: The first color attachment.
    zh: 第一个颜色附件。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r270ad58

  RenderTarget#textures:
    en: The color attachments.
    zh: 所有颜色附件。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ree1219d

  RenderTarget#useArrayDepthTexture:
    en: Whether each layer has a depth buffer of its own. If not, the layers share one.
    zh: 每一层是否有独立的深度缓冲区。否则各层共用一个。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: rc841f87

  RenderTarget#viewport:
    en: The rectangle that the picture fills, in pixels.
    zh: 画面填充的矩形区域，单位为像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r59de921

  RenderTarget#width:
    en: In pixels; change it with {@link RenderTarget#setSize}.
    zh: 单位为像素；请用 {@link RenderTarget#setSize} 修改。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd6a3e52

  RenderTarget3D:
    en: A render target whose slices form a volume.
    zh: 各切片构成三维体的渲染目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf383900

  RenderTarget3D#isRenderTarget3D:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  RenderTargetOptions:
    en: The settings of a render target and of its color textures. `count` is the number of those; 0 keeps only depth.
    zh: 渲染目标及其颜色纹理的设置。`count` 是颜色纹理的数量；为 0 时只保留深度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rba02fe6

  Source:
    en: The older name of {@link TextureSource}.
    zh: "{@link TextureSource} 的旧名称。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r01d7d94

  Source#isSource:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  StorageTexture:
    en: A texture that compute shaders can write. WebGPU only. Unless `generateMipmaps` is off, its mipmaps are made again when it is sampled after a write, and `LinearFilter` reads them too.
    zh: 可供计算着色器写入的纹理。仅限 WebGPU。除非关闭 `generateMipmaps`，否则写入之后对它采样时会重新生成 mipmap，且 `LinearFilter` 也会读取它们。
    origin: model-translated
    enUpdated: 2026-12-25
    zhUpdated: 2026-12-25
    revision: rc1385a2

  StorageTexture#isStorageTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  StorageTexture#setSize:
    en: Resizes it; a new size drops the contents.
    zh: 调整尺寸；尺寸改变时内容会丢失。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc9f733a

  Texture:
    en: An image with the settings for sampling it.
    zh: 图像及其采样设置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r292ce22

  Texture#addUpdateRange:
    en: Limits the next upload to a range of array elements. Ranges add up.
    zh: 将下次上传限制在某个数组元素范围内。多个范围会累加。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r84015d7

  Texture#anisotropy:
    en: Higher values keep it sharp at grazing angles.
    zh: 值越大，在掠射角下越清晰。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r46afd9f

  Texture#center:
    en: The uv that rotation and repeat keep still.
    zh: 旋转和重复时保持不动的 UV。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5c17898

  Texture#channel:
    en: "The uv attribute to read: 0 for `uv`, 1 for `uv1`, up to 3."
    zh: 要读取的 UV 属性：0 为 `uv`，1 为 `uv1`，最大为 3。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r72bd55c

  Texture#clearUpdateRanges:
    en: Removes the update ranges, so that the whole array is uploaded.
    zh: 移除更新范围，从而上传整个数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbc144ac

  Texture#clone:
    en: Makes a copy, which shares the source.
    zh: 创建副本，数据源与原纹理共用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5a4f90f

  Texture#colorSpace:
    en: Use `SRGBColorSpace` for colors, and leave it for data such as normals.
    zh: 颜色请使用 `SRGBColorSpace`，法线等数据则保持默认。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7f137a0

  Texture#copy:
    en: Copies another texture's settings, and shares its source.
    zh: 复制另一个纹理的设置，并共用其数据源。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r678f3d5

  Texture#depth:
    en: The image's number of layers; 0 if it states none.
    zh: 图像的层数；图像未给出时为 0。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd7d84f0

  Texture#dispose:
    en: Tells renderers to free its GPU memory.
    zh: 通知渲染器释放其占用的 GPU 内存。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r447db8b

  Texture#flipY:
    en: Whether uploading puts the image's last row at v = 0.
    zh: 上传时是否将图像的最后一行放在 v = 0 处。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re4c5298

  Texture#format:
    en: The channels that it holds, or their compression.
    zh: 所含的通道，或其压缩格式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6a57d73

  Texture#generateMipmaps:
    en: Whether mip levels are generated on the GPU.
    zh: 是否在 GPU 上生成 mipmap 层级。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r13c91c0

  Texture#height:
    en: The image's height in pixels.
    zh: 图像的高度，单位为像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0c77c68

  Texture#id:
    en: An integer that is unique in the page or worker.
    zh: 在页面或 worker 内唯一的整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r34a6b60

  Texture#image:
    en: The image, canvas, video or raw pixels; the same as `source.data`.
    zh: 图像、画布、视频或原始像素；与 `source.data` 相同。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra78f307

  Texture#internalFormat:
    en: A GPU format by name, to use instead of the derived one.
    zh: 按名称指定的 GPU 格式，用于代替推导出的格式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc558db6

  Texture#isArrayTexture:
    en: Whether it is a stack of 2D layers.
    zh: 是否由多个二维层堆叠而成。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re1ddc14

  Texture#isPMREMTexture:
    en: Whether it is an environment that is already prefiltered.
    zh: 是否为已经预过滤的环境。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7cd7096

  Texture#isRenderTargetTexture:
    en: Whether it gets its pixels by being drawn into.
    zh: 其像素是否通过绘制得到。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r37a703b

  Texture#isTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Texture#magFilter:
    en: The filter for when a texel covers several pixels.
    zh: 一个纹素覆盖多个像素时使用的过滤方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r992a032

  Texture#mapping:
    en: Whether it is read by uv, or by direction as an environment.
    zh: 按 UV 读取，还是作为环境按方向读取。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r411e77d

  Texture#matrix:
    en: The transform of the uvs.
    zh: UV 的变换。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb2c5e76

  Texture#matrixAutoUpdate:
    en: Whether `matrix` follows offset, repeat, center and rotation.
    zh: "`matrix` 是否跟随偏移、重复、中心和旋转更新。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r42a7002

  Texture#minFilter:
    en: The filter for when a pixel covers several texels.
    zh: 一个像素覆盖多个纹素时使用的过滤方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra05c5b1

  Texture#mipmaps:
    en: Precomputed mip levels, largest first.
    zh: 预先计算的 mipmap 层级，从大到小排列。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6c73b20

  Texture#mipmapsAutoUpdate:
    en: Whether mip levels are regenerated after the GPU writes to it.
    zh: GPU 写入之后是否重新生成 mipmap 层级。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbc68013

  Texture#name:
    en: A label for your own use.
    zh: 供自行使用的标签。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7312c6a

  Texture#needsPMREMUpdate:
    en: Set it to true to have it prefiltered again as an environment.
    zh: 设为 true 可将其作为环境重新预过滤。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0d8ea4e

  Texture#needsUpdate:
    en: Set it to true after changing the image or how it is sampled.
    zh: 修改图像或其采样方式后，将其设为 true。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3855b93

  Texture#normalized:
    en: Whether 16-bit integers are read as fractions.
    zh: 是否将 16 位整数读作小数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd381267

  Texture#offset:
    en: Shifts the uvs.
    zh: 平移 UV。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf1040ef

  Texture#onUpdate:
    en: Runs after each upload.
    zh: 在每次上传后运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r84279e4

  Texture#pmremVersion:
    en: Increases each time `needsPMREMUpdate` is set.
    zh: 每次设置 `needsPMREMUpdate` 时递增。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r12e3749

  Texture#premultiplyAlpha:
    en: Whether uploading multiplies color by alpha.
    zh: 上传时是否将颜色乘以 alpha。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rfba0373

  Texture#renderTarget:
    en: The target that it is attached to.
    zh: 它所附加到的渲染目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4a63c71

  Texture#repeat:
    en: Scales the uvs.
    zh: 缩放 UV。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd60c45f

  Texture#rotation:
    en: Turns the uvs, in radians.
    zh: 旋转 UV，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r656eb3a

  Texture#setValues:
    en: Sets several properties, and warns of those that it lacks.
    zh: 设置多个属性，并对不存在的属性给出警告。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra944629

  Texture#source:
    en: Holds the image; clones share it.
    zh: 保存图像；各克隆共用它。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r14fe2fa

  Texture#toJSON:
    en: Describes it as plain data.
    zh: 将其描述为纯数据。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8706c81

  Texture#toJSON/meta:
    en: Given when it is part of a larger document.
    zh: 当它属于更大的文档时传入。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r863f248

  Texture#transformUv:
    en: Applies `matrix`, wrapping and `flipY` to a uv, in place.
    zh: 原地对 UV 应用 `matrix`、环绕方式和 `flipY`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd0d7b73

  Texture#type:
    en: How each channel is stored.
    zh: 每个通道的存储方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r40e2685

  Texture#unpackAlignment:
    en: Rows of raw data start at multiples of this many bytes.
    zh: 原始数据的每一行从该字节数的整数倍处开始。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc68fa14

  Texture#updateMatrix:
    en: Rebuilds `matrix` from offset, repeat, center and rotation.
    zh: 根据偏移、重复、中心和旋转重建 `matrix`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0ef66cb

  Texture#updateRanges:
    en: The parts to upload next; empty means all.
    zh: 下次要上传的部分；为空表示全部。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r56a527c

  Texture#userData:
    en: Your own data; copied and stored as JSON.
    zh: 自定义数据；以 JSON 形式复制和存储。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9d45fd4

  Texture#uuid:
    en: Identifies it in JSON.
    zh: 在 JSON 中的标识。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7520b3a

  Texture#version:
    en: Increases each time `needsUpdate` is set.
    zh: 每次设置 `needsUpdate` 时递增。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71192e4

  Texture#width:
    en: The image's width in pixels.
    zh: 图像的宽度，单位为像素。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r350db2d

  Texture#wrapS:
    en: How it wraps horizontally, along U.
    zh: 水平方向（U）上的环绕方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9758dba

  Texture#wrapT:
    en: How it wraps vertically, along V.
    zh: 垂直方向（V）上的环绕方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r25aabc5

  Texture.DEFAULT_ANISOTROPY:
    en: The anisotropy of new textures.
    zh: 新纹理的各向异性值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2f8b29d

  Texture.DEFAULT_IMAGE:
    en: The image of new textures.
    zh: 新纹理的图像。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r51cb68f

  Texture.DEFAULT_MAPPING:
    en: The mapping of new textures.
    zh: 新纹理的映射方式。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1bc40c5

  TextureParameters:
    en: The settings of a texture that can be given at once.
    zh: 可一次性给出的纹理设置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r5df8acc

  TextureSource:
    en: The pixels behind a texture. Textures that share a source share its GPU memory.
    zh: 纹理背后的像素数据。共用同一数据源的纹理也共用其 GPU 内存。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9d36cfb

  TextureSource#data:
    en: An image, a canvas, a video, or a size with raw values.
    zh: 图像、画布、视频，或带有原始值的尺寸信息。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra8cd1d2

  TextureSource#dataReady:
    en: False reserves GPU memory without uploading.
    zh: 为 false 时只预留 GPU 内存而不上传。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra647c74

  TextureSource#getSize:
    en: Writes the size in pixels to `target`.
    zh: 将以像素计的尺寸写入 `target`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: reeb6a72

  TextureSource#id:
    en: An integer that is unique in the page or worker.
    zh: 在页面或 worker 内唯一的整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r34a6b60

  TextureSource#isTextureSource:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  TextureSource#needsUpdate:
    en: Set it to true after changing values, to upload them.
    zh: 修改值后将其设为 true，以上传新值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r51a2661

  TextureSource#toJSON:
    en: Describes it as plain data; pictures become data URLs.
    zh: 将其描述为纯数据；图片会转换为 data URL。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r883cbc5

  TextureSource#toJSON/meta:
    en: Given when it is part of a larger document.
    zh: 当它属于更大的文档时传入。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r863f248

  TextureSource#uuid:
    en: Identifies it in JSON.
    zh: 在 JSON 中的标识。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7520b3a

  TextureSource#version:
    en: Increases each time `needsUpdate` is set.
    zh: 每次设置 `needsUpdate` 时递增。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71192e4

  VideoTexture:
    en: A texture that follows a playing video.
    zh: 跟随正在播放的视频的纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9127041

  VideoTexture#isVideoTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  VideoTexture#update:
    en: Marks the current frame for upload if the video does not announce it. Renderers call it.
    zh: 如果视频不主动通知新帧，则将当前帧标记为待上传。由渲染器调用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r01d6ce4

  WebGL3DRenderTarget:
    en: A render target whose slices form a volume.
    zh: 各切片构成三维体的渲染目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf383900

  WebGL3DRenderTarget#isWebGL3DRenderTarget:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  WebGLArrayRenderTarget:
    en: A render target with a stack of 2D layers.
    zh: 由多个二维层堆叠而成的渲染目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re63ce6d

  WebGLArrayRenderTarget#isWebGLArrayRenderTarget:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  WebGLCubeRenderTarget:
    en: A {@link CubeRenderTarget} under the name that goes with `WebGLRenderer`.
    zh: "{@link CubeRenderTarget} 与 `WebGLRenderer` 配套的名称。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r35d4a06

  WebGLCubeRenderTarget#constructor/size:
    en: Each face's side, in pixels.
    zh: 每个面的边长，单位为像素。
    origin: model-translated
    enUpdated: 2026-12-24
    zhUpdated: 2026-12-24
    revision: r3298931

  WebGLCubeRenderTarget#isWebGLCubeRenderTarget:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  WebGLCubeRenderTarget#isWebGLRenderTarget:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  WebGLRenderTarget:
    en: A {@link RenderTarget} under the name that goes with `WebGLRenderer`.
    zh: "{@link RenderTarget} 与 `WebGLRenderer` 配套的名称。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r65287e6

  WebGLRenderTarget#isWebGLRenderTarget:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98
