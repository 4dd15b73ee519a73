# Write each translation after "ja:". The docs tool keeps the other fields.

version: 1
entries:
  CanvasTexture:
    en: A texture from a canvas. Set `needsUpdate` after each change to the drawing.
    ja: ""
    enUpdated: 2026-12-21

  CanvasTexture#isCanvasTexture:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  CompressedArrayTexture:
    en: A stack of compressed 2D layers.
    ja: ""
    enUpdated: 2026-12-21

  CompressedArrayTexture#addLayerUpdate:
    en: Limits the next upload to chosen layers.
    ja: ""
    enUpdated: 2026-12-21

  CompressedArrayTexture#clearLayerUpdates:
    en: Removes the update ranges, so that the whole array is uploaded.
    ja: ""
    enUpdated: 2026-12-21

  CompressedArrayTexture#isCompressedArrayTexture:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  CompressedArrayTexture#layerUpdates:
    en: The layers to upload next; empty means all.
    ja: ""
    enUpdated: 2026-12-21

  CompressedArrayTexture#wrapR:
    en: How it wraps in depth, along W.
    ja: ""
    enUpdated: 2026-12-21

  CompressedTexture:
    en: A texture whose levels stay compressed on the GPU.
    ja: ""
    enUpdated: 2026-12-21

  CompressedTexture#isCompressedTexture:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  CompressedTexture#mipmaps:
    en: The compressed levels, largest first.
    ja: ""
    enUpdated: 2026-12-21

  CubeRenderTarget:
    en: A render target with the six faces of a cube.
    ja: ""
    enUpdated: 2026-12-21

  CubeRenderTarget#clear:
    en: Clears all six faces.
    ja: ""
    enUpdated: 2026-12-21

  CubeRenderTarget#constructor/size:
    en: Each face's side, in pixels.
    ja: ""
    enUpdated: 2026-12-21

  CubeRenderTarget#fromEquirectangularTexture:
    en: Fills the faces from a panorama, and takes its type, color space and filters.
    ja: ""
    enUpdated: 2026-12-21

  CubeRenderTarget#isCubeRenderTarget:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  CubeTexture:
    en: Six square images that are read by direction.
    ja: ""
    enUpdated: 2026-12-21

  CubeTexture#images:
    en: The faces, in the order +X, -X, +Y, -Y, +Z, -Z.
    ja: ""
    enUpdated: 2026-12-21

  CubeTexture#isCubeTexture:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  Data3DTexture:
    en: A volume of raw values, filtered along all three axes.
    ja: ""
    enUpdated: 2026-12-21

  Data3DTexture#isData3DTexture:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  Data3DTexture#wrapR:
    en: How it wraps in depth, along W.
    ja: ""
    enUpdated: 2026-12-21

  DataArrayTexture:
    en: A stack of 2D layers from raw values.
    ja: ""
    enUpdated: 2026-12-21

  DataArrayTexture#addLayerUpdate:
    en: Limits the next upload to chosen layers.
    ja: ""
    enUpdated: 2026-12-21

  DataArrayTexture#clearLayerUpdates:
    en: Removes the update ranges, so that the whole array is uploaded.
    ja: ""
    enUpdated: 2026-12-21

  DataArrayTexture#isDataArrayTexture:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  DataArrayTexture#layerUpdates:
    en: The layers to upload next; empty means all.
    ja: ""
    enUpdated: 2026-12-21

  DataArrayTexture#wrapR:
    en: How it wraps in depth, along W.
    ja: ""
    enUpdated: 2026-12-21

  DataTexture:
    en: A texture from raw values.
    ja: ""
    enUpdated: 2026-12-21

  DataTexture#isDataTexture:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  DepthTexture:
    en: Receives the depth of a render target, for shaders to read.
    ja: ""
    enUpdated: 2026-12-21

  DepthTexture#compareFunction:
    en: Makes sampling compare with a reference depth; null reads the depth itself.
    ja: ""
    enUpdated: 2026-12-21

  DepthTexture#isDepthTexture:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  FramebufferTexture:
    en: Receives a copy of what has been drawn, through `copyFramebufferToTexture()`.
    ja: ""
    enUpdated: 2026-12-21

  FramebufferTexture#isFramebufferTexture:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  ImageSize:
    en: The size of an image whose pixels live elsewhere.
    ja: ""
    enUpdated: 2026-12-21

  ImageSize#depth:
    en: The number of layers.
    ja: ""
    enUpdated: 2026-12-21

  ImageSize#height:
    en: In pixels.
    ja: ""
    enUpdated: 2026-12-21

  ImageSize#width:
    en: In pixels.
    ja: ""
    enUpdated: 2026-12-21

  RawImage:
    en: Pixels as raw values, row after row.
    ja: ""
    enUpdated: 2026-12-21

  RawImage#data:
    en: The channels of each pixel in turn.
    ja: ""
    enUpdated: 2026-12-21

  RawImage#height:
    en: In pixels.
    ja: ""
    enUpdated: 2026-12-21

  RawImage#width:
    en: In pixels.
    ja: ""
    enUpdated: 2026-12-21

  RawVolume:
    en: Raw pixels in several layers.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget:
    en: Textures to draw into instead of the canvas.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#clone:
    en: Makes a target with the same settings.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#copy:
    en: Copies another target's settings, with textures of its own. The pixels are not copied.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#depth:
    en: The number of layers.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#depthBuffer:
    en: Whether it has a depth buffer.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#depthTexture:
    en: Receives the depth, and takes the target's size.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#dispose:
    en: Tells renderers to free its GPU memory.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#height:
    en: In pixels; change it with {@link RenderTarget#setSize}.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#isRenderTarget:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#multiview:
    en: Always false, since XR is not offered.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#resolveColorBuffer:
    en: False hints that multisampled color need not reach the textures.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#resolveDepthBuffer:
    en: False hints that multisampled depth need not reach `depthTexture`.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#resolveStencilBuffer:
    en: False hints that multisampled stencil values need not reach `depthTexture`.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#samples:
    en: Samples per pixel, for smooth edges; 0 turns multisampling off.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#scissor:
    en: The rectangle that drawing may change, in pixels.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#scissorTest:
    en: Whether drawing is limited to `scissor`.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#setSize:
    en: Resizes it and resets viewport and scissor. A new size drops the contents.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#stencilBuffer:
    en: Whether it has a stencil buffer.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#storeMultisampledColorBuffer:
    en: False hints that color samples need not outlive a pass.
    ja: ""
    enUpdated: 2026-12-24

  RenderTarget#storeMultisampledDepthBuffer:
    en: False hints that depth samples need not outlive a pass.
    ja: ""
    enUpdated: 2026-12-24

  RenderTarget#storeMultisampledStencilBuffer:
    en: False hints that stencil samples need not outlive a pass.
    ja: ""
    enUpdated: 2026-12-24

  RenderTarget#texture:
    en: The first color attachment.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#textures:
    en: The color attachments.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#useArrayDepthTexture:
    en: Whether each layer has a depth buffer of its own. If not, the layers share one.
    ja: ""
    enUpdated: 2026-12-24

  RenderTarget#viewport:
    en: The rectangle that the picture fills, in pixels.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget#width:
    en: In pixels; change it with {@link RenderTarget#setSize}.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget3D:
    en: A render target whose slices form a volume.
    ja: ""
    enUpdated: 2026-12-21

  RenderTarget3D#isRenderTarget3D:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  RenderTargetOptions:
    en: The settings of a render target and of its color textures. `count` is the number of those; 0 keeps only depth.
    ja: ""
    enUpdated: 2026-12-21

  Source:
    en: The older name of {@link TextureSource}.
    ja: ""
    enUpdated: 2026-12-21

  Source#isSource:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  StorageTexture:
    en: A texture that compute shaders can write. WebGPU only. Unless `generateMipmaps` is off, its mipmaps are made again when it is sampled after a write, and `LinearFilter` reads them too.
    ja: ""
    enUpdated: 2026-12-25

  StorageTexture#isStorageTexture:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  StorageTexture#setSize:
    en: Resizes it; a new size drops the contents.
    ja: ""
    enUpdated: 2026-12-21

  Texture:
    en: An image with the settings for sampling it.
    ja: ""
    enUpdated: 2026-12-21

  Texture#addUpdateRange:
    en: Limits the next upload to a range of array elements. Ranges add up.
    ja: ""
    enUpdated: 2026-12-21

  Texture#anisotropy:
    en: Higher values keep it sharp at grazing angles.
    ja: ""
    enUpdated: 2026-12-21

  Texture#center:
    en: The uv that rotation and repeat keep still.
    ja: ""
    enUpdated: 2026-12-21

  Texture#channel:
    en: "The uv attribute to read: 0 for `uv`, 1 for `uv1`, up to 3."
    ja: ""
    enUpdated: 2026-12-21

  Texture#clearUpdateRanges:
    en: Removes the update ranges, so that the whole array is uploaded.
    ja: ""
    enUpdated: 2026-12-21

  Texture#clone:
    en: Makes a copy, which shares the source.
    ja: ""
    enUpdated: 2026-12-21

  Texture#colorSpace:
    en: Use `SRGBColorSpace` for colors, and leave it for data such as normals.
    ja: ""
    enUpdated: 2026-12-21

  Texture#copy:
    en: Copies another texture's settings, and shares its source.
    ja: ""
    enUpdated: 2026-12-21

  Texture#depth:
    en: The image's number of layers; 0 if it states none.
    ja: ""
    enUpdated: 2026-12-21

  Texture#dispose:
    en: Tells renderers to free its GPU memory.
    ja: ""
    enUpdated: 2026-12-21

  Texture#flipY:
    en: Whether uploading puts the image's last row at v = 0.
    ja: ""
    enUpdated: 2026-12-21

  Texture#format:
    en: The channels that it holds, or their compression.
    ja: ""
    enUpdated: 2026-12-21

  Texture#generateMipmaps:
    en: Whether mip levels are generated on the GPU.
    ja: ""
    enUpdated: 2026-12-21

  Texture#height:
    en: The image's height in pixels.
    ja: ""
    enUpdated: 2026-12-21

  Texture#id:
    en: An integer that is unique in the page or worker.
    ja: ""
    enUpdated: 2026-12-21

  Texture#image:
    en: The image, canvas, video or raw pixels; the same as `source.data`.
    ja: ""
    enUpdated: 2026-12-21

  Texture#internalFormat:
    en: A GPU format by name, to use instead of the derived one.
    ja: ""
    enUpdated: 2026-12-21

  Texture#isArrayTexture:
    en: Whether it is a stack of 2D layers.
    ja: ""
    enUpdated: 2026-12-21

  Texture#isPMREMTexture:
    en: Whether it is an environment that is already prefiltered.
    ja: ""
    enUpdated: 2026-12-21

  Texture#isRenderTargetTexture:
    en: Whether it gets its pixels by being drawn into.
    ja: ""
    enUpdated: 2026-12-21

  Texture#isTexture:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  Texture#magFilter:
    en: The filter for when a texel covers several pixels.
    ja: ""
    enUpdated: 2026-12-21

  Texture#mapping:
    en: Whether it is read by uv, or by direction as an environment.
    ja: ""
    enUpdated: 2026-12-21

  Texture#matrix:
    en: The transform of the uvs.
    ja: ""
    enUpdated: 2026-12-21

  Texture#matrixAutoUpdate:
    en: Whether `matrix` follows offset, repeat, center and rotation.
    ja: ""
    enUpdated: 2026-12-21

  Texture#minFilter:
    en: The filter for when a pixel covers several texels.
    ja: ""
    enUpdated: 2026-12-21

  Texture#mipmaps:
    en: Precomputed mip levels, largest first.
    ja: ""
    enUpdated: 2026-12-21

  Texture#mipmapsAutoUpdate:
    en: Whether mip levels are regenerated after the GPU writes to it.
    ja: ""
    enUpdated: 2026-12-21

  Texture#name:
    en: A label for your own use.
    ja: ""
    enUpdated: 2026-12-21

  Texture#needsPMREMUpdate:
    en: Set it to true to have it prefiltered again as an environment.
    ja: ""
    enUpdated: 2026-12-21

  Texture#needsUpdate:
    en: Set it to true after changing the image or how it is sampled.
    ja: ""
    enUpdated: 2026-12-21

  Texture#normalized:
    en: Whether 16-bit integers are read as fractions.
    ja: ""
    enUpdated: 2026-12-21

  Texture#offset:
    en: Shifts the uvs.
    ja: ""
    enUpdated: 2026-12-21

  Texture#onUpdate:
    en: Runs after each upload.
    ja: ""
    enUpdated: 2026-12-21

  Texture#pmremVersion:
    en: Increases each time `needsPMREMUpdate` is set.
    ja: ""
    enUpdated: 2026-12-21

  Texture#premultiplyAlpha:
    en: Whether uploading multiplies color by alpha.
    ja: ""
    enUpdated: 2026-12-21

  Texture#renderTarget:
    en: The target that it is attached to.
    ja: ""
    enUpdated: 2026-12-21

  Texture#repeat:
    en: Scales the uvs.
    ja: ""
    enUpdated: 2026-12-21

  Texture#rotation:
    en: Turns the uvs, in radians.
    ja: ""
    enUpdated: 2026-12-21

  Texture#setValues:
    en: Sets several properties, and warns of those that it lacks.
    ja: ""
    enUpdated: 2026-12-21

  Texture#source:
    en: Holds the image; clones share it.
    ja: ""
    enUpdated: 2026-12-21

  Texture#toJSON:
    en: Describes it as plain data.
    ja: ""
    enUpdated: 2026-12-21

  Texture#toJSON/meta:
    en: Given when it is part of a larger document.
    ja: ""
    enUpdated: 2026-12-21

  Texture#transformUv:
    en: Applies `matrix`, wrapping and `flipY` to a uv, in place.
    ja: ""
    enUpdated: 2026-12-21

  Texture#type:
    en: How each channel is stored.
    ja: ""
    enUpdated: 2026-12-21

  Texture#unpackAlignment:
    en: Rows of raw data start at multiples of this many bytes.
    ja: ""
    enUpdated: 2026-12-21

  Texture#updateMatrix:
    en: Rebuilds `matrix` from offset, repeat, center and rotation.
    ja: ""
    enUpdated: 2026-12-21

  Texture#updateRanges:
    en: The parts to upload next; empty means all.
    ja: ""
    enUpdated: 2026-12-21

  Texture#userData:
    en: Your own data; copied and stored as JSON.
    ja: ""
    enUpdated: 2026-12-21

  Texture#uuid:
    en: Identifies it in JSON.
    ja: ""
    enUpdated: 2026-12-21

  Texture#version:
    en: Increases each time `needsUpdate` is set.
    ja: ""
    enUpdated: 2026-12-21

  Texture#width:
    en: The image's width in pixels.
    ja: ""
    enUpdated: 2026-12-21

  Texture#wrapS:
    en: How it wraps horizontally, along U.
    ja: ""
    enUpdated: 2026-12-21

  Texture#wrapT:
    en: How it wraps vertically, along V.
    ja: ""
    enUpdated: 2026-12-21

  Texture.DEFAULT_ANISOTROPY:
    en: The anisotropy of new textures.
    ja: ""
    enUpdated: 2026-12-21

  Texture.DEFAULT_IMAGE:
    en: The image of new textures.
    ja: ""
    enUpdated: 2026-12-21

  Texture.DEFAULT_MAPPING:
    en: The mapping of new textures.
    ja: ""
    enUpdated: 2026-12-21

  TextureParameters:
    en: The settings of a texture that can be given at once.
    ja: ""
    enUpdated: 2026-12-21

  TextureSource:
    en: The pixels behind a texture. Textures that share a source share its GPU memory.
    ja: ""
    enUpdated: 2026-12-21

  TextureSource#data:
    en: An image, a canvas, a video, or a size with raw values.
    ja: ""
    enUpdated: 2026-12-21

  TextureSource#dataReady:
    en: False reserves GPU memory without uploading.
    ja: ""
    enUpdated: 2026-12-21

  TextureSource#getSize:
    en: Writes the size in pixels to `target`.
    ja: ""
    enUpdated: 2026-12-21

  TextureSource#id:
    en: An integer that is unique in the page or worker.
    ja: ""
    enUpdated: 2026-12-21

  TextureSource#isTextureSource:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  TextureSource#needsUpdate:
    en: Set it to true after changing values, to upload them.
    ja: ""
    enUpdated: 2026-12-21

  TextureSource#toJSON:
    en: Describes it as plain data; pictures become data URLs.
    ja: ""
    enUpdated: 2026-12-21

  TextureSource#toJSON/meta:
    en: Given when it is part of a larger document.
    ja: ""
    enUpdated: 2026-12-21

  TextureSource#uuid:
    en: Identifies it in JSON.
    ja: ""
    enUpdated: 2026-12-21

  TextureSource#version:
    en: Increases each time `needsUpdate` is set.
    ja: ""
    enUpdated: 2026-12-21

  VideoTexture:
    en: A texture that follows a playing video.
    ja: ""
    enUpdated: 2026-12-21

  VideoTexture#isVideoTexture:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  VideoTexture#update:
    en: Marks the current frame for upload if the video does not announce it. Renderers call it.
    ja: ""
    enUpdated: 2026-12-21

  WebGL3DRenderTarget:
    en: A render target whose slices form a volume.
    ja: ""
    enUpdated: 2026-12-21

  WebGL3DRenderTarget#isWebGL3DRenderTarget:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  WebGLArrayRenderTarget:
    en: A render target with a stack of 2D layers.
    ja: ""
    enUpdated: 2026-12-21

  WebGLArrayRenderTarget#isWebGLArrayRenderTarget:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  WebGLCubeRenderTarget:
    en: A {@link CubeRenderTarget} under the name that goes with `WebGLRenderer`.
    ja: ""
    enUpdated: 2026-12-21

  WebGLCubeRenderTarget#constructor/size:
    en: Each face's side, in pixels.
    ja: ""
    enUpdated: 2026-12-24

  WebGLCubeRenderTarget#isWebGLCubeRenderTarget:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  WebGLCubeRenderTarget#isWebGLRenderTarget:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21

  WebGLRenderTarget:
    en: A {@link RenderTarget} under the name that goes with `WebGLRenderer`.
    ja: ""
    enUpdated: 2026-12-21

  WebGLRenderTarget#isWebGLRenderTarget:
    en: Always `true`, for type checks.
    ja: ""
    enUpdated: 2026-12-21
