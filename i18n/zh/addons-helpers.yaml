# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  VertexNormalsHelper:
    en: Draws each vertex's normal as a line, in world space.
    zh: 在世界空间中用线段绘制每个顶点的法线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r60578a5

  VertexNormalsHelper#constructor/object:
    en: Needs a `normal` attribute, or an error is thrown.
    zh: 必须有 `normal` 属性，否则抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6dd0293

  VertexNormalsHelper#isVertexNormalsHelper:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  VertexNormalsHelper#object:
    en: The object whose vertices are shown.
    zh: 要显示其顶点的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd413c70

  VertexNormalsHelper#size:
    en: The length of each line, in world units.
    zh: 每条线段的长度，以世界单位计。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0b52d2e

  VertexNormalsHelper#update:
    en: Redraws the lines after the object has moved or changed.
    zh: 在对象移动或改变后重绘线段。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re014470

  VertexTangentsHelper:
    en: Draws each vertex's tangent as a line, in world space.
    zh: 在世界空间中用线段绘制每个顶点的切线。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc364dde

  VertexTangentsHelper#constructor/object:
    en: Needs a `tangent` attribute, or an error is thrown.
    zh: 必须有 `tangent` 属性，否则抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc58ed67

  VertexTangentsHelper#isVertexTangentsHelper:
    en: Always `true`, for type checks.
    zh: 始终为 `true`，用于类型判断。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r71f5a98

  VertexTangentsHelper#object:
    en: The object whose vertices are shown.
    zh: 要显示其顶点的对象。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd413c70

  VertexTangentsHelper#size:
    en: The length of each line, in world units.
    zh: 每条线段的长度，以世界单位计。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0b52d2e

  VertexTangentsHelper#update:
    en: Redraws the lines after the object has moved or changed.
    zh: 在对象移动或改变后重绘线段。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re014470
