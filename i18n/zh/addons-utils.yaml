# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  clone:
    en: Clones a hierarchy so that its skinned meshes follow the cloned bones; geometries and materials stay shared.
    zh: 克隆层级结构，使其中的蒙皮网格跟随克隆出的骨骼；几何体和材质仍然共用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r86b516e

  clone/source:
    en: Bones outside it stay shared too.
    zh: 位于它之外的骨骼也仍然共用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r581c87f

  computeMikkTSpaceTangents:
    en: Gives a geometry, in place, the MikkTSpace tangents that most tools bake normal maps for; it loses its index.
    zh: 原地为几何体生成 MikkTSpace 切线，多数工具都按这种切线烘焙法线贴图；几何体会失去索引。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8d69c9c

  computeMikkTSpaceTangents/geometry:
    en: Needs `position`, `normal` and `uv`, or an error is thrown.
    zh: 必须有 `position`、`normal` 和 `uv`，否则抛出错误。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9735395

  computeMikkTSpaceTangents/negateSign:
    en: Flips the bitangents, as glTF's downward V needs; true by default.
    zh: 翻转副切线，以适应 glTF 向下的 V 轴；默认为 true。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4d9c42a

  computeMorphedAttributes:
    en: An object's positions and normals, before and after its morph targets and bones move them.
    zh: 对象的位置和法线在经变形目标与骨骼移动之前和之后的值。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r2c22aeb

  deepCloneAttribute:
    en: Copies any attribute into a tightly packed one that shares no memory with it.
    zh: 将任意属性复制为紧密排列的属性，两者不共用内存。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6c647bc

  deinterleaveAttribute:
    en: Copies an interleaved attribute into an array of its own.
    zh: 将交错属性复制到独立的数组中。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8944cfb

  deinterleaveGeometry:
    en: Replaces a geometry's interleaved attributes, morph targets included, with plain ones.
    zh: 将几何体的交错属性（包括变形目标）替换为普通属性。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4780d4c

  estimateBytesUsed:
    en: Adds up the bytes of a geometry's attributes and index, leaving out morph targets.
    zh: 合计几何体的属性和索引的字节数，不含变形目标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rafdd501

  interleaveAttributes:
    en: Packs attributes into one shared buffer; logs why and gives null if their array types or counts differ.
    zh: 将多个属性打包到一个共用缓冲区；数组类型或数量不一致时，记录原因并返回 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc0b3969

  mergeAttributes:
    en: Joins attributes end to end; logs why and gives null if they are stored differently.
    zh: 将多个属性首尾相接；存储方式不一致时，记录原因并返回 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb70c60c

  mergeGeometries:
    en: Joins geometries into a new one; logs why and gives null if their attributes differ.
    zh: 将多个几何体合并为一个新几何体；属性不一致时，记录原因并返回 null。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6d7ce49

  mergeGeometries/useGroups:
    en: Gives each source a group, and so a material, of its own.
    zh: 为每个源几何体分配独立的组，从而可以各用一种材质。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6feaa6f

  mergeGroups:
    en: Reorders a geometry's index in place so that each material needs one group only.
    zh: 原地重排几何体的索引，使每种材质只需一个组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4944618

  mergeVertices:
    en: Makes an indexed copy in which vertices that agree in every attribute and morph target are shared.
    zh: 创建带索引的副本，其中所有属性和变形目标都一致的顶点会被共用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r816dc2b

  mergeVertices/tolerance:
    en: Values that round to the same multiple of it agree.
    zh: 舍入到该值同一倍数的数值视为一致。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r8dba643

  toCreasedNormals:
    en: Smooths normals except across sharp edges; an indexed geometry is copied without its index, any other changed in place.
    zh: 平滑法线，但保留锐边；带索引的几何体会被复制为无索引的副本，其他几何体则原地修改。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc31d3f0

  toCreasedNormals/creaseAngle:
    en: Faces that meet at more than this many radians stay sharp.
    zh: 夹角超过此弧度的面之间保持锐利。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf73ddbd

  toTrianglesDrawMode:
    en: Turns a strip or a fan into separate triangles, in place, and drops its groups.
    zh: 原地将三角形带或三角形扇转换为独立的三角形，并丢弃其中的组。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1b68e18

  toTrianglesDrawMode/drawMode:
    en: "`TriangleStripDrawMode` or `TriangleFanDrawMode`."
    zh: "`TriangleStripDrawMode` 或 `TriangleFanDrawMode`。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r0300f6a
