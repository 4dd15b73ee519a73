# Write each translation after "ar:". The docs tool keeps the other fields.

version: 1
entries:
  GLTFExporter:
    en: Writes scenes as glTF 2.0 (`.gltf` or `.glb`) in browsers, workers and Node.js, without changing them.
    ar: ""
    enUpdated: 2026-12-21

  GLTFExporter#parse:
    en: Like {@link GLTFExporter#parseAsync}, with callbacks.
    ar: ""
    enUpdated: 2026-12-21

  GLTFExporter#parseAsync:
    en: Exports scenes and objects; objects that are not scenes go into one new scene.
    ar: ""
    enUpdated: 2026-12-21

  GLTFExporter#parseAsync/@returns:
    en: A `.glb` file's bytes, or a `.gltf` file's JSON.
    ar: ""
    enUpdated: 2026-12-21

  GLTFExporter#pluginCallbacks:
    en: The functions that make each export's plugins, built-in ones first.
    ar: ""
    enUpdated: 2026-12-21

  GLTFExporter#register:
    en: Adds a function that makes a plugin for each export.
    ar: ""
    enUpdated: 2026-12-21

  GLTFExporter#setTextureUtils:
    en: Sets {@link GLTFExporter#textureUtils}.
    ar: ""
    enUpdated: 2026-12-21

  GLTFExporter#textureUtils:
    en: Reads the textures whose pixels only the GPU can give.
    ar: ""
    enUpdated: 2026-12-21

  GLTFExporter#unregister:
    en: Removes a registered function.
    ar: ""
    enUpdated: 2026-12-21
