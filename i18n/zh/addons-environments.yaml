# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  RoomEnvironment:
    en: A neutral studio for {@link PMREMGenerator#fromScene}, to light models without an image file.
    zh: 供 {@link PMREMGenerator#fromScene} 使用的中性摄影棚，无需图像文件即可照亮模型。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0ab3084

  RoomEnvironment#dispose:
    en: Frees the room's geometries and materials.
    zh: 释放房间的几何体和材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: raeb8fa1
