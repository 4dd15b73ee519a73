# Write each translation after "ja:". The docs tool keeps the other fields.

version: 1
entries:
  GLTFExporter:
    en: Writes scenes as glTF 2.0 (`.gltf` or `.glb`) in browsers, workers and Node.js, without changing them.
    ja: ""
    enUpdated: 2026-12-21

  GLTFExporter#parse:
    en: Like {@link GLTFExporter#parseAsync}, with callbacks.
    ja: ""
    enUpdated: 2026-12-21

  GLTFExporter#parseAsync:
    en: Exports scenes and objects; objects that are not scenes go into one new scene.
    ja: ""
    enUpdated: 2026-12-21

  GLTFExporter#parseAsync/@returns:
    en: A `.glb` file's bytes, or a `.gltf` file's JSON.
    ja: ""
    enUpdated: 2026-12-21

  GLTFExporter#pluginCallbacks:
    en: The functions that make each export's plugins, built-in ones first.
    ja: ""
    enUpdated: 2026-12-21

  GLTFExporter#register:
    en: Adds a function that makes a plugin for each export.
    ja: ""
    enUpdated: 2026-12-21

  GLTFExporter#setTextureUtils:
    en: Sets {@link GLTFExporter#textureUtils}.
    ja: ""
    enUpdated: 2026-12-21

  GLTFExporter#textureUtils:
    en: Reads the textures whose pixels only the GPU can give.
    ja: ""
    enUpdated: 2026-12-21

  GLTFExporter#unregister:
    en: Removes a registered function.
    ja: ""
    enUpdated: 2026-12-21
