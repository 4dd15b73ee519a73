# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  CanvasTexture:
    en: A texture from a canvas. Set `needsUpdate` after each change to the drawing.
    zh: ""
    enUpdated: 2026-12-21

  CanvasTexture#isCanvasTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  CompressedArrayTexture:
    en: A stack of compressed 2D layers.
    zh: ""
    enUpdated: 2026-12-21

  CompressedArrayTexture#addLayerUpdate:
    en: Limits the next upload to chosen layers.
    zh: ""
    enUpdated: 2026-12-21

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
    zh: ""
    enUpdated: 2026-12-21

  CompressedArrayTexture#wrapR:
    en: How it wraps in depth, along W.
    zh: ""
    enUpdated: 2026-12-21

  CompressedTexture:
    en: A texture whose levels stay compressed on the GPU.
    zh: ""
    enUpdated: 2026-12-21

  CompressedTexture#isCompressedTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  CompressedTexture#mipmaps:
    en: The compressed levels, largest first.
    zh: ""
    enUpdated: 2026-12-21

  CubeRenderTarget:
    en: A render target with the six faces of a cube.
    zh: ""
    enUpdated: 2026-12-21

  CubeRenderTarget#clear:
    en: Clears all six faces.
    zh: ""
    enUpdated: 2026-12-21

  CubeRenderTarget#constructor/size:
    en: Each face's side, in pixels.
    zh: ""
    enUpdated: 2026-12-21

  CubeRenderTarget#fromEquirectangularTexture:
    en: Fills the faces from a panorama, and takes its type, color space and filters.
    zh: ""
    enUpdated: 2026-12-21

  CubeRenderTarget#isCubeRenderTarget:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  CubeTexture:
    en: Six square images that are read by direction.
    zh: ""
    enUpdated: 2026-12-21

  CubeTexture#images:
    en: The faces, in the order +X, -X, +Y, -Y, +Z, -Z.
    zh: ""
    enUpdated: 2026-12-21

  CubeTexture#isCubeTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Data3DTexture:
    en: A volume of raw values, filtered along all three axes.
    zh: ""
    enUpdated: 2026-12-21

  Data3DTexture#isData3DTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Data3DTexture#wrapR:
    en: How it wraps in depth, along W.
    zh: ""
    enUpdated: 2026-12-21

  DataArrayTexture:
    en: A stack of 2D layers from raw values.
    zh: ""
    enUpdated: 2026-12-21

  DataArrayTexture#addLayerUpdate:
    en: Limits the next upload to chosen layers.
    zh: ""
    enUpdated: 2026-12-21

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
    zh: ""
    enUpdated: 2026-12-21

  DataArrayTexture#wrapR:
    en: How it wraps in depth, along W.
    zh: ""
    enUpdated: 2026-12-21

  DataTexture:
    en: A texture from raw values.
    zh: ""
    enUpdated: 2026-12-21

  DataTexture#isDataTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  DepthTexture:
    en: Receives the depth of a render target, for shaders to read.
    zh: ""
    enUpdated: 2026-12-21

  DepthTexture#compareFunction:
    en: Makes sampling compare with a reference depth; null reads the depth itself.
    zh: ""
    enUpdated: 2026-12-21

  DepthTexture#isDepthTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  FramebufferTexture:
    en: Receives a copy of what has been drawn, through `copyFramebufferToTexture()`.
    zh: ""
    enUpdated: 2026-12-21

  FramebufferTexture#isFramebufferTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  ImageSize:
    en: The size of an image whose pixels live elsewhere.
    zh: ""
    enUpdated: 2026-12-21

  ImageSize#depth:
    en: The number of layers.
    zh: ""
    enUpdated: 2026-12-21

  ImageSize#height:
    en: In pixels.
    zh: ""
    enUpdated: 2026-12-21

  ImageSize#width:
    en: In pixels.
    zh: ""
    enUpdated: 2026-12-21

  RawImage:
    en: Pixels as raw values, row after row.
    zh: ""
    enUpdated: 2026-12-21

  RawImage#data:
    en: The channels of each pixel in turn.
    zh: ""
    enUpdated: 2026-12-21

  RawImage#height:
    en: In pixels.
    zh: ""
    enUpdated: 2026-12-21

  RawImage#width:
    en: In pixels.
    zh: ""
    enUpdated: 2026-12-21

  RawVolume:
    en: Raw pixels in several layers.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget:
    en: Textures to draw into instead of the canvas.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#clone:
    en: Makes a target with the same settings.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#copy:
    en: Copies another target's settings, with textures of its own. The pixels are not copied.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#depth:
    en: The number of layers.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#depthBuffer:
    en: Whether it has a depth buffer.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#depthTexture:
    en: Receives the depth, and takes the target's size.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#dispose:
    en: Tells renderers to free its GPU memory.
    zh: 通知渲染器释放其占用的 GPU 内存。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r447db8b

  RenderTarget#height:
    en: In pixels; change it with {@link RenderTarget#setSize}.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#isRenderTarget:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  RenderTarget#multiview:
    en: Always false, since XR is not offered.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#resolveColorBuffer:
    en: False hints that multisampled color need not reach the textures.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#resolveDepthBuffer:
    en: False hints that multisampled depth need not reach `depthTexture`.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#resolveStencilBuffer:
    en: False hints that multisampled stencil values need not reach `depthTexture`.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#samples:
    en: Samples per pixel, for smooth edges; 0 turns multisampling off.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#scissor:
    en: The rectangle that drawing may change, in pixels.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#scissorTest:
    en: Whether drawing is limited to `scissor`.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#setSize:
    en: Resizes it and resets viewport and scissor. A new size drops the contents.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#stencilBuffer:
    en: Whether it has a stencil buffer.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#storeMultisampledColorBuffer:
    en: False hints that color samples need not outlive a pass.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#storeMultisampledDepthBuffer:
    en: False hints that depth samples need not outlive a pass.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#storeMultisampledStencilBuffer:
    en: False hints that stencil samples need not outlive a pass.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#texture:
    en: The first color attachment.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#textures:
    en: The color attachments.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#useArrayDepthTexture:
    en: Hints that each layer needs its own depth.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#viewport:
    en: The rectangle that the picture fills, in pixels.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget#width:
    en: In pixels; change it with {@link RenderTarget#setSize}.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget3D:
    en: A render target whose slices form a volume.
    zh: ""
    enUpdated: 2026-12-21

  RenderTarget3D#isRenderTarget3D:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  RenderTargetOptions:
    en: The settings of a render target and of its color textures. `count` is the number of those; 0 keeps only depth.
    zh: ""
    enUpdated: 2026-12-21

  Source:
    en: The older name of {@link TextureSource}.
    zh: ""
    enUpdated: 2026-12-21

  Source#isSource:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  StorageTexture:
    en: A texture that compute shaders can write. WebGPU only.
    zh: ""
    enUpdated: 2026-12-21

  StorageTexture#isStorageTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  StorageTexture#setSize:
    en: Resizes it; a new size drops the contents.
    zh: ""
    enUpdated: 2026-12-21

  Texture:
    en: An image with the settings for sampling it.
    zh: ""
    enUpdated: 2026-12-21

  Texture#addUpdateRange:
    en: Limits the next upload to a range of array elements. Ranges add up.
    zh: 将下次上传限制在某个数组元素范围内。多个范围会累加。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r84015d7

  Texture#anisotropy:
    en: Higher values keep it sharp at grazing angles.
    zh: ""
    enUpdated: 2026-12-21

  Texture#center:
    en: The uv that rotation and repeat keep still.
    zh: ""
    enUpdated: 2026-12-21

  Texture#channel:
    en: "The uv attribute to read: 0 for `uv`, 1 for `uv1`, up to 3."
    zh: ""
    enUpdated: 2026-12-21

  Texture#clearUpdateRanges:
    en: Removes the update ranges, so that the whole array is uploaded.
    zh: 移除更新范围，从而上传整个数组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbc144ac

  Texture#clone:
    en: Makes a copy, which shares the source.
    zh: ""
    enUpdated: 2026-12-21

  Texture#colorSpace:
    en: Use `SRGBColorSpace` for colors, and leave it for data such as normals.
    zh: ""
    enUpdated: 2026-12-21

  Texture#copy:
    en: Copies another texture's settings, and shares its source.
    zh: ""
    enUpdated: 2026-12-21

  Texture#depth:
    en: The image's number of layers; 0 if it states none.
    zh: ""
    enUpdated: 2026-12-21

  Texture#dispose:
    en: Tells renderers to free its GPU memory.
    zh: 通知渲染器释放其占用的 GPU 内存。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r447db8b

  Texture#flipY:
    en: Whether uploading puts the image's last row at v = 0.
    zh: ""
    enUpdated: 2026-12-21

  Texture#format:
    en: The channels that it holds, or their compression.
    zh: ""
    enUpdated: 2026-12-21

  Texture#generateMipmaps:
    en: Whether mip levels are generated on the GPU.
    zh: ""
    enUpdated: 2026-12-21

  Texture#height:
    en: The image's height in pixels.
    zh: ""
    enUpdated: 2026-12-21

  Texture#id:
    en: An integer that is unique in the page or worker.
    zh: 在页面或 worker 内唯一的整数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r34a6b60

  Texture#image:
    en: The image, canvas, video or raw pixels; the same as `source.data`.
    zh: ""
    enUpdated: 2026-12-21

  Texture#internalFormat:
    en: A GPU format by name, to use instead of the derived one.
    zh: ""
    enUpdated: 2026-12-21

  Texture#isArrayTexture:
    en: Whether it is a stack of 2D layers.
    zh: ""
    enUpdated: 2026-12-21

  Texture#isPMREMTexture:
    en: Whether it is an environment that is already prefiltered.
    zh: ""
    enUpdated: 2026-12-21

  Texture#isRenderTargetTexture:
    en: Whether it gets its pixels by being drawn into.
    zh: ""
    enUpdated: 2026-12-21

  Texture#isTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  Texture#magFilter:
    en: The filter for when a texel covers several pixels.
    zh: ""
    enUpdated: 2026-12-21

  Texture#mapping:
    en: Whether it is read by uv, or by direction as an environment.
    zh: ""
    enUpdated: 2026-12-21

  Texture#matrix:
    en: The transform of the uvs.
    zh: ""
    enUpdated: 2026-12-21

  Texture#matrixAutoUpdate:
    en: Whether `matrix` follows offset, repeat, center and rotation.
    zh: ""
    enUpdated: 2026-12-21

  Texture#minFilter:
    en: The filter for when a pixel covers several texels.
    zh: ""
    enUpdated: 2026-12-21

  Texture#mipmaps:
    en: Precomputed mip levels, largest first.
    zh: ""
    enUpdated: 2026-12-21

  Texture#mipmapsAutoUpdate:
    en: Whether mip levels are regenerated after the GPU writes to it.
    zh: ""
    enUpdated: 2026-12-21

  Texture#name:
    en: A label for your own use.
    zh: 供自行使用的标签。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r7312c6a

  Texture#needsPMREMUpdate:
    en: Set it to true to have it prefiltered again as an environment.
    zh: ""
    enUpdated: 2026-12-21

  Texture#needsUpdate:
    en: Set it to true after changing the image or how it is sampled.
    zh: ""
    enUpdated: 2026-12-21

  Texture#normalized:
    en: Whether 16-bit integers are read as fractions.
    zh: ""
    enUpdated: 2026-12-21

  Texture#offset:
    en: Shifts the uvs.
    zh: ""
    enUpdated: 2026-12-21

  Texture#onUpdate:
    en: Runs after each upload.
    zh: 在每次上传后运行。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r84279e4

  Texture#pmremVersion:
    en: Increases each time `needsPMREMUpdate` is set.
    zh: ""
    enUpdated: 2026-12-21

  Texture#premultiplyAlpha:
    en: Whether uploading multiplies color by alpha.
    zh: ""
    enUpdated: 2026-12-21

  Texture#renderTarget:
    en: The target that it is attached to.
    zh: ""
    enUpdated: 2026-12-21

  Texture#repeat:
    en: Scales the uvs.
    zh: ""
    enUpdated: 2026-12-21

  Texture#rotation:
    en: Turns the uvs, in radians.
    zh: ""
    enUpdated: 2026-12-21

  Texture#setValues:
    en: Sets several properties, and warns of those that it lacks.
    zh: ""
    enUpdated: 2026-12-21

  Texture#source:
    en: Holds the image; clones share it.
    zh: ""
    enUpdated: 2026-12-21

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
    zh: ""
    enUpdated: 2026-12-21

  Texture#type:
    en: How each channel is stored.
    zh: ""
    enUpdated: 2026-12-21

  Texture#unpackAlignment:
    en: Rows of raw data start at multiples of this many bytes.
    zh: ""
    enUpdated: 2026-12-21

  Texture#updateMatrix:
    en: Rebuilds `matrix` from offset, repeat, center and rotation.
    zh: ""
    enUpdated: 2026-12-21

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
    zh: ""
    enUpdated: 2026-12-21

  Texture#wrapS:
    en: How it wraps horizontally, along U.
    zh: ""
    enUpdated: 2026-12-21

  Texture#wrapT:
    en: How it wraps vertically, along V.
    zh: ""
    enUpdated: 2026-12-21

  Texture.DEFAULT_ANISOTROPY:
    en: The anisotropy of new textures.
    zh: ""
    enUpdated: 2026-12-21

  Texture.DEFAULT_IMAGE:
    en: The image of new textures.
    zh: ""
    enUpdated: 2026-12-21

  Texture.DEFAULT_MAPPING:
    en: The mapping of new textures.
    zh: ""
    enUpdated: 2026-12-21

  TextureParameters:
    en: The settings of a texture that can be given at once.
    zh: ""
    enUpdated: 2026-12-21

  TextureSource:
    en: The pixels behind a texture. Textures that share a source share its GPU memory.
    zh: ""
    enUpdated: 2026-12-21

  TextureSource#data:
    en: An image, a canvas, a video, or a size with raw values.
    zh: ""
    enUpdated: 2026-12-21

  TextureSource#dataReady:
    en: False reserves GPU memory without uploading.
    zh: ""
    enUpdated: 2026-12-21

  TextureSource#getSize:
    en: Writes the size in pixels to `target`.
    zh: ""
    enUpdated: 2026-12-21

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
    zh: ""
    enUpdated: 2026-12-21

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
    zh: ""
    enUpdated: 2026-12-21

  VideoTexture#isVideoTexture:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  VideoTexture#update:
    en: Marks the current frame for upload if the video does not announce it. Renderers call it.
    zh: ""
    enUpdated: 2026-12-21

  WebGL3DRenderTarget:
    en: A render target whose slices form a volume.
    zh: ""
    enUpdated: 2026-12-21

  WebGL3DRenderTarget#isWebGL3DRenderTarget:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  WebGLArrayRenderTarget:
    en: A render target with a stack of 2D layers.
    zh: ""
    enUpdated: 2026-12-21

  WebGLArrayRenderTarget#isWebGLArrayRenderTarget:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  WebGLCubeRenderTarget:
    en: A {@link CubeRenderTarget} under the name that goes with `WebGLRenderer`.
    zh: ""
    enUpdated: 2026-12-21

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
    zh: ""
    enUpdated: 2026-12-21

  WebGLRenderTarget#isWebGLRenderTarget:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98
