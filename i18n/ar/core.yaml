# Write each translation after "ar:". The docs tool keeps the other fields.

version: 1
entries:
  AttributeContent:
    en: A length, values to copy, or a buffer to view.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute:
    en: Values for each vertex, such as positions or colors, in one typed array.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#addUpdateRange:
    en: Limits the next upload to a range of array elements. Ranges add up.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#array:
    en: The values as stored.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#clearUpdateRanges:
    en: Removes the update ranges, so that the whole array is uploaded.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#clone:
    en: Makes an independent copy.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#constructor/array:
    en: Kept, not copied.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#copy:
    en: Copies another attribute's settings and array.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#copyArray:
    en: Copies raw values into `array`, from its start.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#copyAt:
    en: Copies one raw item from another attribute.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#count:
    en: The number of items.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#dispose:
    en: Tells renderers to free its GPU memory.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#gpuType:
    en: Whether shaders read integers as floats or as integers.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#id:
    en: An integer that is unique in the page or worker.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#isBufferAttribute:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#needsUpdate:
    en: Set it to true after changing values, to upload them.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#onUpload:
    en: Sets the function that runs after each upload.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#onUploadCallback:
    en: Runs after each upload.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#set:
    en: Copies raw values into `array`, starting at an offset.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#setUsage:
    en: Sets the usage hint.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#toJSON:
    en: Describes it as plain data.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#updateRanges:
    en: The parts to upload next; empty means all.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#usage:
    en: Hints how often the values change.
    ar: ""
    enUpdated: 2026-12-21

  BufferAttribute#version:
    en: Increases each time `needsUpdate` is set.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry:
    en: The vertices of a mesh, line or point cloud, as named attributes and an optional index.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#addGroup:
    en: Assigns a range of indices, or vertices, to a material.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#applyMatrix4:
    en: Transforms positions, normals, tangents and bounds. Morph targets stay as they are.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#applyQuaternion:
    en: Turns the vertices about the origin.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#attributes:
    en: Vertex data by name, such as `position`, `normal`, `uv` and `color`.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#boundingBox:
    en: The box around it in local space; null until computed.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#boundingSphere:
    en: The sphere around it in local space; null until computed.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#center:
    en: Moves the vertices so that the middle of their box is the origin.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#clearGroups:
    en: Removes all groups.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#clone:
    en: Makes an independent copy.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#computeBoundingBox:
    en: Updates `boundingBox`, morph targets included.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#computeBoundingSphere:
    en: Updates `boundingSphere`, morph targets included.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#computeTangents:
    en: Sets tangents from positions, normals and uvs. Baked normal maps usually want MikkTSpace tangents instead.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#computeVertexNormals:
    en: "Sets normals from the triangles: smooth where an index shares vertices, flat elsewhere."
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#copy:
    en: Copies another geometry's data, and shares its `userData`.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#deleteAttribute:
    en: Removes an attribute.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#dispose:
    en: Tells renderers to free its GPU memory.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#drawRange:
    en: The range of indices, or vertices, to draw.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#getAttribute:
    en: Gives an attribute by name; check with {@link BufferGeometry#hasAttribute} if it may be absent.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#getIndex:
    en: Gives the index, if any.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#getIndirect:
    en: Gives the GPU's draw arguments, if any.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#groups:
    en: The ranges that the materials of an array apply to.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#hasAttribute:
    en: Tells whether an attribute is set.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#id:
    en: An integer that is unique in the page or worker.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#index:
    en: The vertices to draw, in order; null draws each once.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#indirect:
    en: Draw arguments that live on the GPU. WebGPU only.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#indirectOffset:
    en: Where the arguments start in `indirect`, in bytes.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#isBufferGeometry:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#lookAt:
    en: Turns the vertices so that +Z faces a point.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#morphAttributes:
    en: The morph targets of `position`, `normal` and `color`.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#morphTargetsRelative:
    en: Whether morph targets hold offsets instead of final values.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#name:
    en: A label for your own use.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#normalizeNormals:
    en: Scales every normal to unit length.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#rotateX:
    en: Turns the vertices about the X axis, in radians.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#rotateY:
    en: Turns the vertices about the Y axis, in radians.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#rotateZ:
    en: Turns the vertices about the Z axis, in radians.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#scale:
    en: Scales the vertices about the origin.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#setAttribute:
    en: Adds or replaces an attribute.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#setDrawRange:
    en: Draws only a range of indices, or vertices.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#setFromPoints:
    en: Sets positions from 2D or 3D points. An existing attribute is overwritten and keeps its length.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#setIndex:
    en: Sets the index. A plain array is stored in 16 bits if it fits.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#setIndirect:
    en: Reads draw arguments from a GPU buffer.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#setIndirect/offset:
    en: In bytes.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#toJSON:
    en: "Describes it as plain data: by its `parameters` if it has them and was not transformed."
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#toNonIndexed:
    en: Makes a geometry with a vertex for each index. Returns itself if it has no index.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#translate:
    en: Moves the vertices.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#type:
    en: Names the class in JSON.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#userData:
    en: Your own data; stored as JSON.
    ar: ""
    enUpdated: 2026-12-21

  BufferGeometry#uuid:
    en: Identifies it in JSON.
    ar: ""
    enUpdated: 2026-12-21

  Clock:
    en: A stopwatch in seconds. Each reading restarts its delta; {@link Timer} gives one delta for a whole frame.
    ar: ""
    enUpdated: 2026-12-21

  Clock#autoStart:
    en: Whether the first reading starts it.
    ar: ""
    enUpdated: 2026-12-21

  Clock#elapsedTime:
    en: Seconds run, up to the last reading.
    ar: ""
    enUpdated: 2026-12-21

  Clock#getDelta:
    en: Reads the seconds run since the last reading.
    ar: ""
    enUpdated: 2026-12-21

  Clock#getElapsedTime:
    en: Reads the seconds run since the start.
    ar: ""
    enUpdated: 2026-12-21

  Clock#oldTime:
    en: When it was last read, in milliseconds.
    ar: ""
    enUpdated: 2026-12-21

  Clock#running:
    en: Whether it is counting.
    ar: ""
    enUpdated: 2026-12-21

  Clock#start:
    en: Starts counting from zero.
    ar: ""
    enUpdated: 2026-12-21

  Clock#startTime:
    en: When it was started, in milliseconds.
    ar: ""
    enUpdated: 2026-12-21

  Clock#stop:
    en: Stops counting, and turns off `autoStart`.
    ar: ""
    enUpdated: 2026-12-21

  Controls:
    en: The base of classes that move an object by user input.
    ar: ""
    enUpdated: 2026-12-21

  Controls#connect:
    en: Starts reading input from an element, instead of the one before.
    ar: ""
    enUpdated: 2026-12-21

  Controls#disconnect:
    en: Stops reading input.
    ar: ""
    enUpdated: 2026-12-21

  Controls#dispose:
    en: Removes all its listeners from the page.
    ar: ""
    enUpdated: 2026-12-21

  Controls#domElement:
    en: Where input is read.
    ar: ""
    enUpdated: 2026-12-21

  Controls#enabled:
    en: False ignores all input.
    ar: ""
    enUpdated: 2026-12-21

  Controls#keys:
    en: The key code for each action.
    ar: ""
    enUpdated: 2026-12-21

  Controls#mouseButtons:
    en: The action of each button, from `MOUSE`.
    ar: ""
    enUpdated: 2026-12-21

  Controls#object:
    en: What is moved.
    ar: ""
    enUpdated: 2026-12-21

  Controls#state:
    en: The gesture in progress; -1 for none.
    ar: ""
    enUpdated: 2026-12-21

  Controls#touches:
    en: The action of one and of two fingers, from `TOUCH`.
    ar: ""
    enUpdated: 2026-12-21

  Controls#update:
    en: Applies the input; call it once a frame.
    ar: ""
    enUpdated: 2026-12-21

  Controls#update/delta:
    en: Seconds since the last call.
    ar: ""
    enUpdated: 2026-12-21

  EventDispatcher:
    en: Sends named events to listeners. Its type argument maps each name to a payload.
    ar: ""
    enUpdated: 2026-12-21

  EventDispatcher#addEventListener:
    en: Subscribes a function; adding it again changes nothing.
    ar: يسجّل الدالة بوصفها مستمعًا؛ وإضافتها ثانيةً لا تغيّر شيئًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r49115ab

  EventDispatcher#dispatchEvent:
    en: Calls, in order, the listeners that are subscribed when the dispatch begins.
    ar: يستدعي، بالترتيب، المستمعين المسجَّلين لحظة بدء إرسال الحدث.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7535482

  EventDispatcher#hasEventListener:
    en: Tells whether a function is subscribed.
    ar: يبيّن ما إذا كانت الدالة مسجَّلة ضمن المستمعين.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r78d4b61

  EventDispatcher#removeEventListener:
    en: Unsubscribes a function from later dispatches.
    ar: يلغي تسجيل الدالة فلا تتلقى الأحداث اللاحقة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb61f42f

  Face:
    en: A triangle that a ray hit.
    ar: ""
    enUpdated: 2026-12-21

  Face#a:
    en: The first vertex.
    ar: ""
    enUpdated: 2026-12-21

  Face#b:
    en: The second vertex.
    ar: ""
    enUpdated: 2026-12-21

  Face#c:
    en: The third vertex.
    ar: ""
    enUpdated: 2026-12-21

  Face#materialIndex:
    en: An index into the mesh's array of materials.
    ar: ""
    enUpdated: 2026-12-21

  Face#normal:
    en: In local space.
    ar: ""
    enUpdated: 2026-12-21

  Float16BufferAttribute:
    en: An attribute of 16-bit floats. Its array holds their bits; its accessors convert.
    ar: ""
    enUpdated: 2026-12-21

  Float16BufferAttribute#isFloat16BufferAttribute:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  Float32BufferAttribute:
    en: An attribute of 32-bit floats.
    ar: ""
    enUpdated: 2026-12-21

  GeometryAttribute:
    en: An attribute of either layout.
    ar: ""
    enUpdated: 2026-12-21

  GeometryGroup:
    en: A range of a geometry that is drawn with one material.
    ar: ""
    enUpdated: 2026-12-21

  GeometryGroup#count:
    en: The number of indices or vertices.
    ar: ""
    enUpdated: 2026-12-21

  GeometryGroup#materialIndex:
    en: An index into the mesh's array of materials.
    ar: ""
    enUpdated: 2026-12-21

  GeometryGroup#start:
    en: The first index, or vertex if there is no index.
    ar: ""
    enUpdated: 2026-12-21

  IndirectStorageBufferAttribute:
    en: Arguments of a draw or dispatch that the GPU itself can write. WebGPU only.
    ar: ""
    enUpdated: 2026-12-21

  IndirectStorageBufferAttribute#constructor/count:
    en: A number of items, or their values.
    ar: ""
    enUpdated: 2026-12-21

  IndirectStorageBufferAttribute#isIndirectStorageBufferAttribute:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  InstancedBufferAttribute:
    en: An attribute with an item for each instance instead of each vertex.
    ar: ""
    enUpdated: 2026-12-21

  InstancedBufferAttribute#isInstancedBufferAttribute:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  InstancedBufferAttribute#meshPerAttribute:
    en: How many instances in a row share an item.
    ar: ""
    enUpdated: 2026-12-21

  InstancedBufferGeometry:
    en: A geometry that is drawn many times, varied by instanced attributes.
    ar: ""
    enUpdated: 2026-12-21

  InstancedBufferGeometry#instanceCount:
    en: The maximum number of instances to draw; the instanced attributes in use limit it too.
    ar: ""
    enUpdated: 2026-12-21

  InstancedBufferGeometry#isInstancedBufferGeometry:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  InstancedInterleavedBuffer:
    en: An interleaved buffer with an item for each instance instead of each vertex.
    ar: ""
    enUpdated: 2026-12-21

  InstancedInterleavedBuffer#isInstancedInterleavedBuffer:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  InstancedInterleavedBuffer#meshPerAttribute:
    en: How many instances in a row share an item.
    ar: ""
    enUpdated: 2026-12-21

  Int16BufferAttribute:
    en: An attribute of signed 16-bit integers.
    ar: ""
    enUpdated: 2026-12-21

  Int32BufferAttribute:
    en: An attribute of signed 32-bit integers.
    ar: ""
    enUpdated: 2026-12-21

  Int8BufferAttribute:
    en: An attribute of signed 8-bit integers.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer:
    en: One array that holds several attributes, vertex after vertex.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#addUpdateRange:
    en: Limits the next upload to a range of array elements. Ranges add up.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#array:
    en: The values as stored.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#clearUpdateRanges:
    en: Removes the update ranges, so that the whole array is uploaded.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#clone:
    en: Makes an independent copy.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#constructor/array:
    en: Kept, not copied.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#copy:
    en: Copies another buffer's settings and array.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#copyAt:
    en: Copies one vertex from another buffer.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#count:
    en: The number of items.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#isInterleavedBuffer:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#needsUpdate:
    en: Set it to true after changing values, to upload them.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#onUpload:
    en: Sets the function that runs after each upload.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#onUploadCallback:
    en: Runs after each upload.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#set:
    en: Copies raw values into `array`, starting at an offset.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#setUsage:
    en: Sets the usage hint.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#stride:
    en: Array elements per vertex.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#toJSON:
    en: Describes it as plain data.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#toJSON/shared:
    en: Receives the bytes, as 32-bit words.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#updateRanges:
    en: The parts to upload next; empty means all.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#usage:
    en: Hints how often the values change.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#uuid:
    en: Identifies it in JSON.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBuffer#version:
    en: Increases each time `needsUpdate` is set.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute:
    en: One attribute inside an {@link InterleavedBuffer}.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#array:
    en: The buffer's whole array.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#clone:
    en: "Makes a copy: a plain attribute, unless `shared` is given."
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#clone/shared:
    en: Gathers the copied buffers, so that copies share them.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#count:
    en: The number of items.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#data:
    en: The buffer that holds the values.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#isInterleavedBufferAttribute:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#needsUpdate:
    en: Set it to true after changing values, to upload them.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#offset:
    en: Where the item starts within a vertex, in array elements.
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#toJSON:
    en: "Describes it as plain data: as a plain attribute, unless `shared` is given."
    ar: ""
    enUpdated: 2026-12-21

  InterleavedBufferAttribute#toJSON/shared:
    en: Receives the buffer.
    ar: ""
    enUpdated: 2026-12-21

  Intersection:
    en: Where a ray hit an object.
    ar: ""
    enUpdated: 2026-12-21

  Intersection#barycoord:
    en: The weights of the triangle's corners.
    ar: ""
    enUpdated: 2026-12-21

  Intersection#distance:
    en: From the ray's origin, in world units.
    ar: ""
    enUpdated: 2026-12-21

  Intersection#distanceToRay:
    en: How far the ray passed from a point.
    ar: ""
    enUpdated: 2026-12-21

  Intersection#face:
    en: The triangle, for meshes.
    ar: ""
    enUpdated: 2026-12-21

  Intersection#faceIndex:
    en: The triangle's index.
    ar: ""
    enUpdated: 2026-12-21

  Intersection#index:
    en: The point's index, or where the line segment starts.
    ar: ""
    enUpdated: 2026-12-21

  Intersection#instanceId:
    en: The instance, for instanced meshes.
    ar: ""
    enUpdated: 2026-12-21

  Intersection#normal:
    en: Interpolated, in local space, and turned toward the ray.
    ar: ""
    enUpdated: 2026-12-21

  Intersection#object:
    en: What was hit.
    ar: ""
    enUpdated: 2026-12-21

  Intersection#point:
    en: In world space.
    ar: ""
    enUpdated: 2026-12-21

  Intersection#uv:
    en: The first texture coordinates there.
    ar: ""
    enUpdated: 2026-12-21

  Intersection#uv1:
    en: The second texture coordinates there.
    ar: ""
    enUpdated: 2026-12-21

  Layers:
    en: Membership of 32 layers, numbered from 0. A camera or raycaster sees objects that share one with it.
    ar: ""
    enUpdated: 2026-12-21

  Layers#disable:
    en: Leaves a layer.
    ar: ""
    enUpdated: 2026-12-21

  Layers#disableAll:
    en: Leaves every layer.
    ar: ""
    enUpdated: 2026-12-21

  Layers#enable:
    en: Joins a layer.
    ar: ""
    enUpdated: 2026-12-21

  Layers#enableAll:
    en: Joins every layer.
    ar: ""
    enUpdated: 2026-12-21

  Layers#isEnabled:
    en: Tells whether it belongs to a layer.
    ar: ""
    enUpdated: 2026-12-21

  Layers#mask:
    en: One bit for each layer.
    ar: ""
    enUpdated: 2026-12-21

  Layers#set:
    en: Joins one layer and leaves all others.
    ar: ""
    enUpdated: 2026-12-21

  Layers#test:
    en: Tells whether the two share a layer.
    ar: ""
    enUpdated: 2026-12-21

  Layers#toggle:
    en: Flips membership of a layer.
    ar: ""
    enUpdated: 2026-12-21

  Object3D:
    en: "A node of the scene graph: a transform, children, and the settings that all drawn things share."
    ar: ""
    enUpdated: 2026-12-21

  Object3D#add:
    en: Adds children, removing them from their old parents. Throws if one is its ancestor.
    ar: يضيف أبناء، ويزيلهم من آبائهم السابقين. يطلق خطأ إن كان أحدهم من أسلافه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3018bc6

  Object3D#animations:
    en: The clips that are stored with it.
    ar: مقاطع الحركة المخزَّنة معه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r92cf171

  Object3D#applyMatrix4:
    en: Transforms it in the parent's space, changing position, rotation and scale.
    ar: يطبّق عليه تحويلًا في فضاء الأب، فيغيّر الموضع والدوران والمقياس.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra8a36e4

  Object3D#applyQuaternion:
    en: Turns it further, in the parent's space.
    ar: يديره دورانًا إضافيًا في فضاء الأب.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb81b07f

  Object3D#attach:
    en: Adds a child and keeps its world transform. Shear from uneven scales is lost.
    ar: يضيف ابنًا مع الحفاظ على تحويله في فضاء العالم. يُفقد الانحراف الناتج عن المقاييس غير المتساوية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra8a2692

  Object3D#castShadow:
    en: Whether it is drawn into shadow maps.
    ar: ما إذا كان يُرسم في خرائط الظلال.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra1766a0

  Object3D#children:
    en: The objects that move with this one.
    ar: الكائنات التي تتحرك مع هذا الكائن.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r96f7a8f

  Object3D#clear:
    en: Removes all children.
    ar: يزيل كل الأبناء.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3e08c14

  Object3D#clone:
    en: Makes a copy, which shares geometries and materials.
    ar: ينشئ نسخة تشارك الأصل أشكاله الهندسية وخاماته.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r720fd88

  Object3D#clone/recursive:
    en: False leaves out the children.
    ar: القيمة false تستبعد الأبناء.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r13b8838

  Object3D#copy:
    en: Copies another object's settings, and adds clones of its children.
    ar: ينسخ إعدادات كائن آخر، ويضيف نسخًا من أبنائه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2fdfc1a

  Object3D#copy/recursive:
    en: False leaves out the children.
    ar: القيمة false تستبعد الأبناء.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r13b8838

  Object3D#customDepthMaterial:
    en: Replaces the material in the shadow maps of directional and spot lights.
    ar: تحل محل الخامة في خرائط ظلال الأضواء الاتجاهية والكاشفة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rec13ea1

  Object3D#customDistanceMaterial:
    en: Replaces the material in the shadow maps of point lights.
    ar: تحل محل الخامة في خرائط ظلال الأضواء النقطية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfa5e6aa

  Object3D#dispose:
    en: Tells renderers to free what they hold for it. Geometries, materials and children stay.
    ar: يطلب من المصيِّرات تحرير ما تحتفظ به لأجله. تبقى الأشكال الهندسية والخامات والأبناء.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r22a6e5d

  Object3D#frustumCulled:
    en: Whether it is skipped when its bounds are out of view.
    ar: ما إذا كان يُتخطى حين تقع حدوده خارج مجال الرؤية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2afbd27

  Object3D#getObjectById:
    en: Finds the object with an id, among itself and its descendants.
    ar: يبحث عن الكائن ذي المعرّف المعطى، فيه وفيما يتفرع منه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra76f165

  Object3D#getObjectByName:
    en: Finds the first object with a name, among itself and its descendants.
    ar: يبحث عن أول كائن بالاسم المعطى، فيه وفيما يتفرع منه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r5357aa2

  Object3D#getObjectByProperty:
    en: Finds the first object with a property value, among itself and its descendants.
    ar: يبحث عن أول كائن لخاصيته القيمة المعطاة، فيه وفيما يتفرع منه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1e980ff

  Object3D#getObjectsByProperty:
    en: Lists the objects with a property value, among itself and its descendants.
    ar: يسرد الكائنات التي لخاصيتها القيمة المعطاة، باحثًا فيه وفيما يتفرع منه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc61c0cb

  Object3D#getObjectsByProperty/result:
    en: The list that results are added to.
    ar: القائمة التي تُضاف إليها النتائج.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r36e0ff2

  Object3D#getWorldDirection:
    en: Writes the unit direction that it faces in world space to `target`.
    ar: يكتب في `target` متجه الوحدة للاتجاه الذي يواجهه في فضاء العالم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra803034

  Object3D#getWorldPosition:
    en: Writes the current position in world space to `target`.
    ar: يكتب في `target` الموضع الحالي في فضاء العالم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rcabc40c

  Object3D#getWorldQuaternion:
    en: Writes the current orientation in world space to `target`.
    ar: يكتب في `target` التوجّه الحالي في فضاء العالم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb630dca

  Object3D#getWorldScale:
    en: Writes the current scale in world space to `target`.
    ar: يكتب في `target` المقياس الحالي في فضاء العالم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r388477e

  Object3D#id:
    en: An integer that is unique in the page or worker.
    ar: عدد صحيح فريد ضمن الصفحة أو الخيط العامل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r7377180

  Object3D#intersectsFrustum:
    en: Tells whether its bounds reach into a frustum; undefined if it draws nothing.
    ar: يبيّن ما إذا كانت حدوده تتداخل مع هرم الرؤية؛ ويعطي undefined إن كان لا يرسم شيئًا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r89319c8

  Object3D#isObject3D:
    en: Always `true`, for type checks.
    ar: قيمته `true` دائمًا، للتحقق من النوع.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2c6e4f

  Object3D#layers:
    en: Decides which cameras and raycasters see it.
    ar: تحدد أي الكاميرات ومُطلِقات الأشعة تراه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra9caf6c

  Object3D#localToWorld:
    en: Converts a point from local to world space, in place.
    ar: يحوّل نقطة من الفضاء المحلي إلى فضاء العالم، معدِّلًا النقطة نفسها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r803f690

  Object3D#lookAt:
    en: Turns it to face a point in world space. Cameras and lights face along -Z, everything else along +Z.
    ar: يديره ليواجه نقطة في فضاء العالم. تتجه الكاميرات والأضواء نحو Z السالب، وكل ما عداها نحو Z الموجب.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6f5c12c

  Object3D#matrix:
    en: Maps local space to the parent's.
    ar: تحوّل الفضاء المحلي إلى فضاء الأب.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2d035c5

  Object3D#matrixAutoUpdate:
    en: Whether updates rebuild `matrix` from position, rotation and scale.
    ar: ما إذا كانت التحديثات تعيد بناء `matrix` من الموضع والدوران والمقياس.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r815d968

  Object3D#matrixWorld:
    en: Maps local space to the world's.
    ar: تحوّل الفضاء المحلي إلى فضاء العالم.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rd7fe6dc

  Object3D#matrixWorldAutoUpdate:
    en: Whether updates rebuild `matrixWorld`.
    ar: ما إذا كانت التحديثات تعيد بناء `matrixWorld`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r21c34e6

  Object3D#matrixWorldNeedsUpdate:
    en: Makes the next update rebuild `matrixWorld`; set it after writing `matrix` yourself.
    ar: يجعل التحديث التالي يعيد بناء `matrixWorld`؛ فعّله بعد أن تكتب `matrix` بنفسك.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r467f81b

  Object3D#modelViewMatrix:
    en: The transform from the object's own space to that of the camera that last drew it. A renderer updates it after `onBeforeRender`, and only for an object that has a callback or whose material has a callback or holds GLSL. For any other object, compute it yourself.
    ar: التحويل من فضاء الكائن نفسه إلى فضاء آخر كاميرا رسمته. يحدّثه المصيِّر بعد `onBeforeRender`، وذلك فقط لكائن له دالة رد نداء، أو لخامته دالة رد نداء أو فيها شيفرة GLSL. لأي كائن آخر، احسبه بنفسك.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: ra040a5d

  Object3D#name:
    en: A label for searches and animation tracks; need not be unique.
    ar: تسمية للبحث ولمسارات الحركة؛ لا يلزم أن تكون فريدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: raaf03c5

  Object3D#normalMatrix:
    en: The transform of normals that goes with {@link Object3D#modelViewMatrix}, and is updated with it.
    ar: تحويل النواظم المقابل لـ {@link Object3D#modelViewMatrix}، ويُحدَّث معه.
    origin: model-translated
    enUpdated: 2026-12-25
    arUpdated: 2026-12-25
    revision: rfe4240f

  Object3D#onAfterRender:
    en: Runs just after the object is drawn.
    ar: يُنفَّذ بعد رسم الكائن مباشرة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8c9a0ec

  Object3D#onAfterShadow:
    en: Runs just after the object is drawn into a shadow map.
    ar: يُنفَّذ بعد رسم الكائن في خريطة ظلال مباشرة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r61f5bca

  Object3D#onBeforeRender:
    en: Runs just before the object is drawn.
    ar: يُنفَّذ قبل رسم الكائن مباشرة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r85655c4

  Object3D#onBeforeShadow:
    en: Runs just before the object is drawn into a shadow map.
    ar: يُنفَّذ قبل رسم الكائن في خريطة ظلال مباشرة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rff0d148

  Object3D#parent:
    en: The object that it was added to, or null.
    ar: الكائن الذي أُضيف إليه، أو null.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9539877

  Object3D#pivot:
    en: The local point that rotation and scale keep still; null means the origin.
    ar: النقطة المحلية التي تبقى ثابتة عند الدوران وتغيير المقياس؛ وتعني null نقطة الأصل.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r40eb72c

  Object3D#position:
    en: Its position in the parent's space.
    ar: موضعه في فضاء الأب.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2815ad6

  Object3D#quaternion:
    en: The orientation, in the parent's space.
    ar: التوجّه، في فضاء الأب.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r2aeae8d

  Object3D#raycast:
    en: Appends the ray's hits on this object alone. Returning false skips its descendants.
    ar: يُلحق بالنتائج إصابات الشعاع لهذا الكائن وحده. إعادة false تتخطى ما يتفرع منه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfa055e3

  Object3D#readJSON:
    en: Override it to read back what `writeJSON()` added. It runs once the whole tree is built.
    ar: أعد تعريفه لقراءة ما أضافته `writeJSON()`. يُنفَّذ بعد اكتمال بناء الشجرة كلها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb940ad6

  Object3D#receiveShadow:
    en: Whether shadows darken it.
    ar: ما إذا كانت الظلال تقع عليه فتعتمه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3ad0f7a

  Object3D#remove:
    en: Removes children; other objects are ignored.
    ar: يزيل أبناء؛ ويتجاهل الكائنات الأخرى.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r29c7323

  Object3D#removeFromParent:
    en: Removes it from its parent, if it has one.
    ar: يزيله من أبيه، إن كان له أب.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc0040d6

  Object3D#renderOrder:
    en: Lower values draw first, among the opaque and among the transparent objects.
    ar: تُرسم القيم الأدنى أولًا، ضمن الكائنات المعتمة وضمن الشفافة كلٍّ على حدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r860a87f

  Object3D#rotateOnAxis:
    en: Turns it about a unit axis in local space, in radians.
    ar: يديره حول محور بطول الوحدة في الفضاء المحلي، بالراديان.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra45472a

  Object3D#rotateOnWorldAxis:
    en: Turns it about a unit axis in the parent's space, in radians.
    ar: يديره حول محور بطول الوحدة في فضاء الأب، بالراديان.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r0872c9c

  Object3D#rotateX:
    en: Turns it about its own X axis, in radians.
    ar: يديره حول محور X الخاص به، بالراديان.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb0be829

  Object3D#rotateY:
    en: Turns it about its own Y axis, in radians.
    ar: يديره حول محور Y الخاص به، بالراديان.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r810ee55

  Object3D#rotateZ:
    en: Turns it about its own Z axis, in radians.
    ar: يديره حول محور Z الخاص به، بالراديان.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4a00aaf

  Object3D#rotation:
    en: The orientation as angles in radians, kept in step with `quaternion`.
    ar: التوجّه على هيئة زوايا بالراديان، ويبقى متزامنًا مع `quaternion`.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r043a945

  Object3D#scale:
    en: The size factor along each local axis.
    ar: معامل الحجم على كل محور محلي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4d0efd6

  Object3D#setRotationFromAxisAngle:
    en: Sets the orientation to a turn about a unit axis, in radians.
    ar: يضبط التوجّه على دوران حول محور بطول الوحدة، بالراديان.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rfb8423e

  Object3D#setRotationFromEuler:
    en: Sets the orientation from angles.
    ar: يضبط التوجّه من زوايا.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rae3f8da

  Object3D#setRotationFromMatrix:
    en: Sets the orientation from a matrix without scale.
    ar: يضبط التوجّه من مصفوفة خالية من تغيير المقياس.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc1f9b9d

  Object3D#setRotationFromQuaternion:
    en: Sets the orientation from a unit quaternion.
    ar: يضبط التوجّه من كواتيرنيون بطول الوحدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r4ea5e58

  Object3D#static:
    en: Has no effect, since renderers detect unchanging objects themselves.
    ar: لا أثر له، لأن المصيِّرات تكتشف الكائنات غير المتغيرة بنفسها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra3b1e08

  Object3D#toJSON:
    en: Describes it, its descendants and their resources as plain data for {@link ObjectLoader}.
    ar: يصفه هو وما يتفرع منه ومواردها جميعًا على هيئة بيانات بسيطة يقرؤها {@link ObjectLoader}.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r170b884

  Object3D#toJSON/meta:
    en: Given when it is part of a larger document.
    ar: يُمرَّر حين يكون جزءًا من مستند أكبر.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r8aec07d

  Object3D#translateOnAxis:
    en: Moves it along a unit axis in local space.
    ar: يحرّكه على امتداد محور بطول الوحدة في الفضاء المحلي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r363ea0b

  Object3D#translateX:
    en: Moves it along its own X axis.
    ar: يحرّكه على امتداد محور X الخاص به.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r10675de

  Object3D#translateY:
    en: Moves it along its own Y axis.
    ar: يحرّكه على امتداد محور Y الخاص به.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6f0855d

  Object3D#translateZ:
    en: Moves it along its own Z axis.
    ar: يحرّكه على امتداد محور Z الخاص به.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r272ea07

  Object3D#traverse:
    en: Calls a function for it and each descendant, parents first.
    ar: يستدعي دالة له ولكل ما يتفرع منه، بدءًا بالآباء.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r35e2d64

  Object3D#traverseAncestors:
    en: Calls a function for each ancestor, nearest first.
    ar: يستدعي دالة لكل سلف من أسلافه، بدءًا بالأقرب.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: ra223364

  Object3D#traverseVisible:
    en: Traverses like {@link Object3D#traverse}, but skips hidden branches.
    ar: يجتاز الشجرة مثل {@link Object3D#traverse}، لكنه يتخطى الفروع المخفية.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: raf4f905

  Object3D#type:
    en: Names the class in JSON.
    ar: اسم الصنف في JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rb074f04

  Object3D#up:
    en: The direction that {@link Object3D#lookAt} keeps upward.
    ar: الاتجاه الذي تُبقيه {@link Object3D#lookAt} نحو الأعلى.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r54372d1

  Object3D#updateMatrix:
    en: Rebuilds `matrix` from position, rotation, scale and pivot.
    ar: يعيد بناء `matrix` من الموضع والدوران والمقياس ونقطة الارتكاز.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rcd683a1

  Object3D#updateMatrixWorld:
    en: Updates its own matrices and those of its descendants.
    ar: يحدّث مصفوفاته ومصفوفات ما يتفرع منه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r18267c9

  Object3D#updateMatrixWorld/force:
    en: Also rebuilds world matrices that are not marked for update.
    ar: يعيد أيضًا بناء مصفوفات العالم غير المعلَّمة للتحديث.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1feb2ba

  Object3D#updateWorldMatrix:
    en: Updates its matrices, and those of its ancestors or descendants if asked.
    ar: يحدّث مصفوفاته، ومصفوفات أسلافه أو ما يتفرع منه إن طُلب ذلك.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r38100b6

  Object3D#updateWorldMatrix/force:
    en: Also rebuilds world matrices that are not marked for update.
    ar: يعيد أيضًا بناء مصفوفات العالم غير المعلَّمة للتحديث.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r1feb2ba

  Object3D#userData:
    en: Your own data; copied and stored as JSON.
    ar: بياناتك الخاصة؛ تُنسخ وتُخزَّن بصيغة JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: re03ab75

  Object3D#uuid:
    en: Identifies it in JSON.
    ar: معرّفه في JSON.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r6d5a499

  Object3D#visible:
    en: False hides it and its descendants.
    ar: القيمة false تخفيه هو وما يتفرع منه.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3d06dd8

  Object3D#worldToLocal:
    en: Converts a point from world to local space, in place.
    ar: يحوّل نقطة من فضاء العالم إلى الفضاء المحلي، معدِّلًا النقطة نفسها.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3c61bb7

  Object3D#writeJSON:
    en: Fills its own entry in a JSON document. Override it to store a subclass's properties.
    ar: يملأ العنصر الخاص به في مستند JSON. أعد تعريفه لتخزين خصائص صنف فرعي.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: rc2492c3

  Object3D#writeJSON/meta:
    en: Pass it to the `toJSON` of textures and other resources.
    ar: مرّره إلى دالة `toJSON` للأنسجة والموارد الأخرى.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r568a815

  Object3D.DEFAULT_MATRIX_AUTO_UPDATE:
    en: The `matrixAutoUpdate` of new objects.
    ar: قيمة `matrixAutoUpdate` للكائنات الجديدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r19162a5

  Object3D.DEFAULT_MATRIX_WORLD_AUTO_UPDATE:
    en: The `matrixWorldAutoUpdate` of new objects.
    ar: قيمة `matrixWorldAutoUpdate` للكائنات الجديدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r9695e5d

  Object3D.DEFAULT_UP:
    en: The `up` of new objects.
    ar: قيمة `up` للكائنات الجديدة.
    origin: model-translated
    enUpdated: 2026-12-21
    arUpdated: 2026-12-21
    revision: r3ffc168

  Raycaster:
    en: Finds the objects along a ray, such as those under the pointer.
    ar: ""
    enUpdated: 2026-12-21

  Raycaster#camera:
    en: The viewpoint that sprites face.
    ar: ""
    enUpdated: 2026-12-21

  Raycaster#constructor/direction:
    en: A unit vector.
    ar: ""
    enUpdated: 2026-12-21

  Raycaster#far:
    en: Farther hits are left out.
    ar: ""
    enUpdated: 2026-12-21

  Raycaster#intersectObject:
    en: Lists the hits on an object, nearest first. World matrices must be up to date.
    ar: ""
    enUpdated: 2026-12-21

  Raycaster#intersectObject/intersects:
    en: The list that results are added to.
    ar: ""
    enUpdated: 2026-12-21

  Raycaster#intersectObject/recursive:
    en: False leaves out the descendants.
    ar: ""
    enUpdated: 2026-12-21

  Raycaster#intersectObjects:
    en: Lists the hits on several objects, nearest first. World matrices must be up to date.
    ar: ""
    enUpdated: 2026-12-21

  Raycaster#intersectObjects/intersects:
    en: The list that results are added to.
    ar: ""
    enUpdated: 2026-12-21

  Raycaster#intersectObjects/recursive:
    en: False leaves out the descendants.
    ar: ""
    enUpdated: 2026-12-21

  Raycaster#layers:
    en: Only objects on these layers are tested.
    ar: ""
    enUpdated: 2026-12-21

  Raycaster#near:
    en: Nearer hits are left out.
    ar: ""
    enUpdated: 2026-12-21

  Raycaster#params:
    en: Settings by kind of object. A `threshold` is how near counts as a hit, in world units.
    ar: ""
    enUpdated: 2026-12-21

  Raycaster#ray:
    en: The ray, in world space.
    ar: ""
    enUpdated: 2026-12-21

  Raycaster#set:
    en: Aims the ray, in world space.
    ar: ""
    enUpdated: 2026-12-21

  Raycaster#set/direction:
    en: A unit vector.
    ar: ""
    enUpdated: 2026-12-21

  Raycaster#setFromCamera:
    en: Aims the ray through a point of a camera's picture.
    ar: ""
    enUpdated: 2026-12-21

  Raycaster#setFromCamera/coords:
    en: From -1 to 1, rightward and upward.
    ar: ""
    enUpdated: 2026-12-21

  StorageBufferAttribute:
    en: An attribute that compute shaders can read and write.
    ar: ""
    enUpdated: 2026-12-21

  StorageBufferAttribute#constructor/count:
    en: A number of items, or their values.
    ar: ""
    enUpdated: 2026-12-21

  StorageBufferAttribute#isStorageBufferAttribute:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  StorageInstancedBufferAttribute:
    en: A per-instance attribute that compute shaders can read and write.
    ar: ""
    enUpdated: 2026-12-21

  StorageInstancedBufferAttribute#constructor/count:
    en: A number of items, or their values.
    ar: ""
    enUpdated: 2026-12-21

  StorageInstancedBufferAttribute#isStorageInstancedBufferAttribute:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-21

  Timer:
    en: Measures frames in seconds. Its readings change only in {@link Timer#update}.
    ar: ""
    enUpdated: 2026-12-21

  Timer#connect:
    en: Pauses it whenever the page is hidden.
    ar: ""
    enUpdated: 2026-12-21

  Timer#disconnect:
    en: Stops following the page's visibility.
    ar: ""
    enUpdated: 2026-12-21

  Timer#dispose:
    en: Removes its listener from the page.
    ar: ""
    enUpdated: 2026-12-21

  Timer#getDelta:
    en: Gives the seconds between the last two updates.
    ar: ""
    enUpdated: 2026-12-21

  Timer#getElapsed:
    en: Gives the sum of all deltas, in seconds.
    ar: ""
    enUpdated: 2026-12-21

  Timer#getTimescale:
    en: Gives its speed; 1 is real time.
    ar: ""
    enUpdated: 2026-12-21

  Timer#reset:
    en: Makes the next delta count from now.
    ar: ""
    enUpdated: 2026-12-21

  Timer#setTimescale:
    en: Sets its speed; 1 is real time.
    ar: ""
    enUpdated: 2026-12-21

  Timer#update:
    en: Advances it; call it once a frame.
    ar: ""
    enUpdated: 2026-12-21

  Timer#update/timestamp:
    en: In milliseconds, as animation frames give it.
    ar: ""
    enUpdated: 2026-12-21

  TypedArray:
    en: An array of numbers that the GPU can read.
    ar: ""
    enUpdated: 2026-12-21

  Uint16BufferAttribute:
    en: An attribute of unsigned 16-bit integers.
    ar: ""
    enUpdated: 2026-12-21

  Uint32BufferAttribute:
    en: An attribute of unsigned 32-bit integers.
    ar: ""
    enUpdated: 2026-12-21

  Uint8BufferAttribute:
    en: An attribute of unsigned 8-bit integers.
    ar: ""
    enUpdated: 2026-12-21

  Uint8ClampedBufferAttribute:
    en: An attribute of bytes that clamp to 0–255.
    ar: ""
    enUpdated: 2026-12-21

  Uniform:
    en: Holds a value for a shader.
    ar: ""
    enUpdated: 2026-12-21

  Uniform#clone:
    en: Makes a copy, cloning the value if it can be cloned.
    ar: ""
    enUpdated: 2026-12-21

  Uniform#value:
    en: What the shader reads.
    ar: ""
    enUpdated: 2026-12-21

  UniformsGroup:
    en: The values of a GLSL uniform block, which several {@link ShaderMaterial}s can share through their `uniformsGroups`. Give it the block's name, and add its uniforms in the order of the block's members. A number or a boolean is written as a `float`, and a typed array byte for byte.
    ar: ""
    enUpdated: 2026-12-25

  UniformsGroup#add:
    en: Adds a member after the others.
    ar: ""
    enUpdated: 2026-12-25

  UniformsGroup#add/uniform:
    en: A value, or the elements of an array.
    ar: ""
    enUpdated: 2026-12-25

  UniformsGroup#clone:
    en: Makes a group of the same name, with clones of the uniforms.
    ar: ""
    enUpdated: 2026-12-25

  UniformsGroup#copy:
    en: Takes over another group's name and usage, and clones its uniforms.
    ar: ""
    enUpdated: 2026-12-25

  UniformsGroup#copy/source:
    en: The group to copy.
    ar: ""
    enUpdated: 2026-12-25

  UniformsGroup#dispose:
    en: "Dispatches `dispose`. The group has no buffer of its own: that goes with each material's shader."
    ar: ""
    enUpdated: 2026-12-25

  UniformsGroup#id:
    en: An integer that is unique in the page or worker.
    ar: ""
    enUpdated: 2026-12-25

  UniformsGroup#isUniformsGroup:
    en: Always `true`, for type checks.
    ar: ""
    enUpdated: 2026-12-25

  UniformsGroup#name:
    en: The name of the block in GLSL.
    ar: ""
    enUpdated: 2026-12-25

  UniformsGroup#remove:
    en: Takes a member out, so that the later ones move up.
    ar: ""
    enUpdated: 2026-12-25

  UniformsGroup#remove/uniform:
    en: What was given to {@link UniformsGroup#add}.
    ar: ""
    enUpdated: 2026-12-25

  UniformsGroup#setName:
    en: Sets `name`.
    ar: ""
    enUpdated: 2026-12-25

  UniformsGroup#setName/name:
    en: The name of the block in GLSL.
    ar: ""
    enUpdated: 2026-12-25

  UniformsGroup#setUsage:
    en: Sets `usage`.
    ar: ""
    enUpdated: 2026-12-25

  UniformsGroup#setUsage/usage:
    en: How often the values are expected to change.
    ar: ""
    enUpdated: 2026-12-25

  UniformsGroup#uniforms:
    en: The members of the block, in order. A list of uniforms stands for an array.
    ar: ""
    enUpdated: 2026-12-25

  UniformsGroup#usage:
    en: How often the values are expected to change. They are compared at every draw in any case.
    ar: ""
    enUpdated: 2026-12-25

  UpdateRange:
    en: A range of array elements that needs uploading.
    ar: ""
    enUpdated: 2026-12-21

  UpdateRange#count:
    en: The number of elements.
    ar: ""
    enUpdated: 2026-12-21

  UpdateRange#start:
    en: The first element.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#applyMatrix3:
    en: Transforms every item; those of two components count as 2D points.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#applyMatrix4:
    en: Transforms every item as a 3D point.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#applyNormalMatrix:
    en: Transforms every item as a normal, to unit length.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#getComponent:
    en: Reads one component of an item.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#getW:
    en: Reads an item's fourth component.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#getX:
    en: Reads an item's first component.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#getY:
    en: Reads an item's second component.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#getZ:
    en: Reads an item's third component.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#itemSize:
    en: Components per item, such as 3 for a position.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#name:
    en: A label for your own use.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#normalized:
    en: Whether integers stand for 0 to 1, or -1 to 1 if signed.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#setComponent:
    en: Writes one component of an item.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#setW:
    en: Writes an item's fourth component.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#setX:
    en: Writes an item's first component.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#setXY:
    en: Writes an item's first two components.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#setXYZ:
    en: Writes an item's first three components.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#setXYZW:
    en: Writes an item's four components.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#setY:
    en: Writes an item's second component.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#setZ:
    en: Writes an item's third component.
    ar: ""
    enUpdated: 2026-12-21

  VertexAttribute#transformDirection:
    en: Transforms every item as a direction, to unit length.
    ar: ""
    enUpdated: 2026-12-21
