# Write each translation after "ja:". The docs tool keeps the other fields.

version: 1
entries:
  clone:
    en: Clones a hierarchy so that its skinned meshes follow the cloned bones; geometries and materials stay shared.
    ja: ""
    enUpdated: 2026-12-21

  clone/source:
    en: Bones outside it stay shared too.
    ja: ""
    enUpdated: 2026-12-21

  computeMikkTSpaceTangents:
    en: Gives a geometry, in place, the MikkTSpace tangents that most tools bake normal maps for; it loses its index.
    ja: ""
    enUpdated: 2026-12-21

  computeMikkTSpaceTangents/geometry:
    en: Needs `position`, `normal` and `uv`, or an error is thrown.
    ja: ""
    enUpdated: 2026-12-21

  computeMikkTSpaceTangents/negateSign:
    en: Flips the bitangents, as glTF's downward V needs; true by default.
    ja: ""
    enUpdated: 2026-12-21

  computeMorphedAttributes:
    en: An object's positions and normals, before and after its morph targets and bones move them.
    ja: ""
    enUpdated: 2026-12-21

  deepCloneAttribute:
    en: Copies any attribute into a tightly packed one that shares no memory with it.
    ja: ""
    enUpdated: 2026-12-21

  deinterleaveAttribute:
    en: Copies an interleaved attribute into an array of its own.
    ja: ""
    enUpdated: 2026-12-21

  deinterleaveGeometry:
    en: Replaces a geometry's interleaved attributes, morph targets included, with plain ones.
    ja: ""
    enUpdated: 2026-12-21

  estimateBytesUsed:
    en: Adds up the bytes of a geometry's attributes and index, leaving out morph targets.
    ja: ""
    enUpdated: 2026-12-21

  interleaveAttributes:
    en: Packs attributes into one shared buffer; logs why and gives null if their array types or counts differ.
    ja: ""
    enUpdated: 2026-12-21

  mergeAttributes:
    en: Joins attributes end to end; logs why and gives null if they are stored differently.
    ja: ""
    enUpdated: 2026-12-21

  mergeGeometries:
    en: Joins geometries into a new one; logs why and gives null if their attributes differ.
    ja: ""
    enUpdated: 2026-12-21

  mergeGeometries/useGroups:
    en: Gives each source a group, and so a material, of its own.
    ja: ""
    enUpdated: 2026-12-21

  mergeGroups:
    en: Reorders a geometry's index in place so that each material needs one group only.
    ja: ""
    enUpdated: 2026-12-21

  mergeVertices:
    en: Makes an indexed copy in which vertices that agree in every attribute and morph target are shared.
    ja: ""
    enUpdated: 2026-12-21

  mergeVertices/tolerance:
    en: Values that round to the same multiple of it agree.
    ja: ""
    enUpdated: 2026-12-21

  toCreasedNormals:
    en: Smooths normals except across sharp edges; an indexed geometry is copied without its index, any other changed in place.
    ja: ""
    enUpdated: 2026-12-21

  toCreasedNormals/creaseAngle:
    en: Faces that meet at more than this many radians stay sharp.
    ja: ""
    enUpdated: 2026-12-21

  toTrianglesDrawMode:
    en: Turns a strip or a fan into separate triangles, in place, and drops its groups.
    ja: ""
    enUpdated: 2026-12-21

  toTrianglesDrawMode/drawMode:
    en: "`TriangleStripDrawMode` or `TriangleFanDrawMode`."
    ja: ""
    enUpdated: 2026-12-21
