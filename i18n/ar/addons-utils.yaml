# Write each translation after "ar:". The docs tool keeps the other fields.

version: 1
entries:
  clone:
    en: Clones a hierarchy so that its skinned meshes follow the cloned bones; geometries and materials stay shared.
    ar: ""
    enUpdated: 2026-12-21

  clone/source:
    en: Bones outside it stay shared too.
    ar: ""
    enUpdated: 2026-12-21

  computeMikkTSpaceTangents:
    en: Gives a geometry, in place, the MikkTSpace tangents that most tools bake normal maps for; it loses its index.
    ar: ""
    enUpdated: 2026-12-21

  computeMikkTSpaceTangents/geometry:
    en: Needs `position`, `normal` and `uv`, or an error is thrown.
    ar: ""
    enUpdated: 2026-12-21

  computeMikkTSpaceTangents/negateSign:
    en: Flips the bitangents, as glTF's downward V needs; true by default.
    ar: ""
    enUpdated: 2026-12-21

  computeMorphedAttributes:
    en: An object's positions and normals, before and after its morph targets and bones move them.
    ar: ""
    enUpdated: 2026-12-21

  deepCloneAttribute:
    en: Copies any attribute into a tightly packed one that shares no memory with it.
    ar: ""
    enUpdated: 2026-12-21

  deinterleaveAttribute:
    en: Copies an interleaved attribute into an array of its own.
    ar: ""
    enUpdated: 2026-12-21

  deinterleaveGeometry:
    en: Replaces a geometry's interleaved attributes, morph targets included, with plain ones.
    ar: ""
    enUpdated: 2026-12-21

  estimateBytesUsed:
    en: Adds up the bytes of a geometry's attributes and index, leaving out morph targets.
    ar: ""
    enUpdated: 2026-12-21

  interleaveAttributes:
    en: Packs attributes into one shared buffer; logs why and gives null if their array types or counts differ.
    ar: ""
    enUpdated: 2026-12-21

  mergeAttributes:
    en: Joins attributes end to end; logs why and gives null if they are stored differently.
    ar: ""
    enUpdated: 2026-12-21

  mergeGeometries:
    en: Joins geometries into a new one; logs why and gives null if their attributes differ.
    ar: ""
    enUpdated: 2026-12-21

  mergeGeometries/useGroups:
    en: Gives each source a group, and so a material, of its own.
    ar: ""
    enUpdated: 2026-12-21

  mergeGroups:
    en: Reorders a geometry's index in place so that each material needs one group only.
    ar: ""
    enUpdated: 2026-12-21

  mergeVertices:
    en: Makes an indexed copy in which vertices that agree in every attribute and morph target are shared.
    ar: ""
    enUpdated: 2026-12-21

  mergeVertices/tolerance:
    en: Values that round to the same multiple of it agree.
    ar: ""
    enUpdated: 2026-12-21

  toCreasedNormals:
    en: Smooths normals except across sharp edges; an indexed geometry is copied without its index, any other changed in place.
    ar: ""
    enUpdated: 2026-12-21

  toCreasedNormals/creaseAngle:
    en: Faces that meet at more than this many radians stay sharp.
    ar: ""
    enUpdated: 2026-12-21

  toTrianglesDrawMode:
    en: Turns a strip or a fan into separate triangles, in place, and drops its groups.
    ar: ""
    enUpdated: 2026-12-21

  toTrianglesDrawMode/drawMode:
    en: "`TriangleStripDrawMode` or `TriangleFanDrawMode`."
    ar: ""
    enUpdated: 2026-12-21
