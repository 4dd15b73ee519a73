# Write each translation after "ar:". The docs tool keeps the other fields.

version: 1
entries:
  VertexNormalsHelper:
    en: Draws each vertex's normal as a line, in world space.
    ar: ""
    enUpdated: 2026-12-21

  VertexNormalsHelper#constructor/object:
    en: Needs a `normal` attribute, or an error is thrown.
    ar: ""
    enUpdated: 2026-12-21

  VertexNormalsHelper#isVertexNormalsHelper:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  VertexNormalsHelper#object:
    en: The object whose vertices are shown.
    ar: ""
    enUpdated: 2026-12-21

  VertexNormalsHelper#size:
    en: The length of each line, in world units.
    ar: ""
    enUpdated: 2026-12-21

  VertexNormalsHelper#update:
    en: Redraws the lines after the object has moved or changed.
    ar: ""
    enUpdated: 2026-12-21

  VertexTangentsHelper:
    en: Draws each vertex's tangent as a line, in world space.
    ar: ""
    enUpdated: 2026-12-21

  VertexTangentsHelper#constructor/object:
    en: Needs a `tangent` attribute, or an error is thrown.
    ar: ""
    enUpdated: 2026-12-21

  VertexTangentsHelper#isVertexTangentsHelper:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  VertexTangentsHelper#object:
    en: The object whose vertices are shown.
    ar: ""
    enUpdated: 2026-12-21

  VertexTangentsHelper#size:
    en: The length of each line, in world units.
    ar: ""
    enUpdated: 2026-12-21

  VertexTangentsHelper#update:
    en: Redraws the lines after the object has moved or changed.
    ar: ""
    enUpdated: 2026-12-21
