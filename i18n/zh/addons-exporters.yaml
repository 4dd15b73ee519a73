# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  GLTFExporter:
    en: Writes scenes as glTF 2.0 (`.gltf` or `.glb`) in browsers, workers and Node.js, without changing them.
    zh: 在浏览器、worker 和 Node.js 中将场景写为 glTF 2.0（`.gltf` 或 `.glb`），不会修改场景。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r846df3f

  GLTFExporter#parse:
    en: Like {@link GLTFExporter#parseAsync}, with callbacks.
    zh: 同 {@link GLTFExporter#parseAsync}，但使用回调。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r258412a

  GLTFExporter#parseAsync:
    en: Exports scenes and objects; objects that are not scenes go into one new scene.
    zh: 导出场景和对象；非场景的对象会一并放入一个新场景。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rccfc69f

  GLTFExporter#parseAsync/@returns:
    en: A `.glb` file's bytes, or a `.gltf` file's JSON.
    zh: "`.glb` 文件的字节，或 `.gltf` 文件的 JSON。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8ba3507

  GLTFExporter#pluginCallbacks:
    en: The functions that make each export's plugins, built-in ones first.
    zh: 为每次导出创建插件的函数，内置的排在前面。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r41d9ee0

  GLTFExporter#register:
    en: Adds a function that makes a plugin for each export.
    zh: 添加一个函数，用于为每次导出创建插件。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc2df3a9

  GLTFExporter#setTextureUtils:
    en: Sets {@link GLTFExporter#textureUtils}.
    zh: 设置 {@link GLTFExporter#textureUtils}。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re03951d

  GLTFExporter#textureUtils:
    en: Reads the textures whose pixels only the GPU can give.
    zh: 读取那些只能从 GPU 获取像素的纹理。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf35d0c8

  GLTFExporter#unregister:
    en: Removes a registered function.
    zh: 移除已注册的函数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r08aeec4
