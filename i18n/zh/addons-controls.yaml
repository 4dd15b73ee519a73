# Write each translation after "zh:". The docs tool keeps the other fields.

version: 1
entries:
  MapControls:
    en: Orbit controls for a map. Dragging pans, and the right button or two fingers rotate.
    zh: 用于地图的环绕控制器。拖动可平移，右键或双指可旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc71a83c

  OrbitControls:
    en: Orbits a camera around a target. Dragging rotates, the wheel or a pinch zooms, and the right button or two fingers pan.
    zh: 让相机环绕目标运动。拖动可旋转，滚轮或双指捏合可缩放，右键或双指可平移。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbf8166b

  OrbitControls#autoRotate:
    en: Orbits by itself; needs `update()` every frame.
    zh: 自动环绕；需要每帧调用 `update()`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9d539dd

  OrbitControls#autoRotateSpeed:
    en: Turns per minute under `autoRotate`.
    zh: 开启 `autoRotate` 时每分钟转动的圈数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcd42907

  OrbitControls#cursor:
    en: The point that limits on the target's distance are measured from.
    zh: 限制目标的距离时，以此点为测量起点。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r49f26b1

  OrbitControls#cursorStyle:
    en: Set it to `grab` to show a hand over the element.
    zh: 设为 `grab` 可在元素上显示手形光标。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd602dc4

  OrbitControls#dampingFactor:
    en: The fraction of the remaining movement that each update applies.
    zh: 每次更新完成剩余运动量的比例。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6e1dc03

  OrbitControls#dollyIn:
    en: Multiplies the distance; a factor below 1 moves in.
    zh: 将距离乘以系数；系数小于 1 时拉近。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra9f9fa0

  OrbitControls#dollyOut:
    en: Divides the distance; a factor below 1 moves out.
    zh: 将距离除以系数；系数小于 1 时拉远。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rbdec6c4

  OrbitControls#enableDamping:
    en: Gives movement inertia; needs `update()` every frame.
    zh: 让运动带有惯性；需要每帧调用 `update()`。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r04c3745

  OrbitControls#enablePan:
    en: Whether input can pan.
    zh: 是否允许通过输入平移。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r08620fb

  OrbitControls#enableRotate:
    en: Whether input can rotate.
    zh: 是否允许通过输入旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcf51d34

  OrbitControls#enableZoom:
    en: Whether input can zoom.
    zh: 是否允许通过输入缩放。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r64305ae

  OrbitControls#getAzimuthalAngle:
    en: Gives the angle around the target, in radians.
    zh: 返回绕目标的方位角，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6b7c166

  OrbitControls#getDistance:
    en: Gives the distance from camera to target.
    zh: 返回相机到目标的距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r35f8127

  OrbitControls#getPolarAngle:
    en: Gives the angle from straight above, in radians.
    zh: 返回与正上方的夹角，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdcc0db6

  OrbitControls#keyPanSpeed:
    en: Pixels panned by each key press.
    zh: 每次按键平移的像素数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd82d89d

  OrbitControls#keyRotateSpeed:
    en: Multiplies rotation by key.
    zh: 按键旋转的速度倍率。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9b6dbe6

  OrbitControls#listenToKeyEvents:
    en: Lets the arrow keys pan, or rotate with Shift, Ctrl or Meta.
    zh: 允许用方向键平移，或配合 Shift、Ctrl、Meta 键旋转。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1be8940

  OrbitControls#maxAzimuthAngle:
    en: The upper limit of the horizontal orbit, in radians.
    zh: 水平环绕角度的上限，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc0478ae

  OrbitControls#maxDistance:
    en: How far a perspective camera may go.
    zh: 透视相机可到达的最远距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf9d475c

  OrbitControls#maxPolarAngle:
    en: The maximum angle from straight above, in radians.
    zh: 与正上方的最大夹角，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r3f49e70

  OrbitControls#maxTargetRadius:
    en: How far the target may go from `cursor`.
    zh: 目标到 `cursor` 的最远距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc4c85c8

  OrbitControls#maxZoom:
    en: The maximum zoom of an orthographic camera.
    zh: 正交相机的最大缩放倍数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r816119d

  OrbitControls#minAzimuthAngle:
    en: Where the allowed arc around the target begins, in radians; set both ends.
    zh: 允许环绕目标的弧段的起点，单位为弧度；两端都要设置。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: re35cb92

  OrbitControls#minDistance:
    en: How near a perspective camera may come.
    zh: 透视相机可到达的最近距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r6d592ba

  OrbitControls#minPolarAngle:
    en: The minimum angle from straight above, in radians.
    zh: 与正上方的最小夹角，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r25938fa

  OrbitControls#minTargetRadius:
    en: How near the target may come to `cursor`.
    zh: 目标到 `cursor` 的最近距离。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1153b83

  OrbitControls#minZoom:
    en: The minimum zoom of an orthographic camera.
    zh: 正交相机的最小缩放倍数。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rd3c2de5

  OrbitControls#pan:
    en: Pans by a distance in pixels, as a drag would.
    zh: 按像素距离平移，效果与拖动相同。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: ra249c6d

  OrbitControls#panSpeed:
    en: Multiplies panning by pointer.
    zh: 指针平移的速度倍率。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rdb51c3a

  OrbitControls#position0:
    en: The position that `reset()` returns to.
    zh: "`reset()` 要恢复到的位置。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rb12002f

  OrbitControls#reset:
    en: Returns to the saved state, and drops any movement under way.
    zh: 恢复到已保存的状态，并中止正在进行的运动。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r9af988b

  OrbitControls#rotateLeft:
    en: Orbits to the left, in radians.
    zh: 向左环绕，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r40cd76c

  OrbitControls#rotateSpeed:
    en: Multiplies rotation by pointer.
    zh: 指针旋转的速度倍率。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rcd48e8d

  OrbitControls#rotateUp:
    en: Orbits upward, in radians.
    zh: 向上环绕，单位为弧度。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r1f2f1d0

  OrbitControls#saveState:
    en: Remembers target, position and zoom for `reset()`.
    zh: 记录目标、位置和缩放，供 `reset()` 使用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r45d85f6

  OrbitControls#screenSpacePanning:
    en: Pans in the plane of the screen; false pans along the ground.
    zh: 在屏幕平面内平移；为 false 时沿地面平移。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc0ce3ec

  OrbitControls#stopListenToKeyEvents:
    en: Stops reading keys.
    zh: 停止读取按键。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf0a2068

  OrbitControls#target:
    en: The point that it orbits, in world space.
    zh: 环绕的中心点，位于世界空间。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r128e46f

  OrbitControls#target0:
    en: The target that `reset()` returns to.
    zh: "`reset()` 要恢复到的目标。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r016b1ba

  OrbitControls#update:
    en: Moves the camera within the limits, and tells whether it moved.
    zh: 在限制范围内移动相机，并返回是否发生了移动。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r626fa4e

  OrbitControls#update/delta:
    en: Seconds since the last call, for `autoRotate`.
    zh: 距上次调用的秒数，供 `autoRotate` 使用。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r4b1e7dc

  OrbitControls#zoom0:
    en: The zoom that `reset()` returns to.
    zh: "`reset()` 要恢复到的缩放倍数。"
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r15b7aac

  OrbitControls#zoomSpeed:
    en: Multiplies zooming.
    zh: 缩放的速度倍率。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r76ba78f

  OrbitControls#zoomToCursor:
    en: Zooms toward the pointer instead of the target.
    zh: 朝指针而非目标缩放。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r24bee3d

  OrbitControlsEventMap:
    en: The events of orbit and map controls.
    zh: 环绕控制器和地图控制器的事件。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r937176c

  OrbitControlsEventMap#change:
    en: The camera has moved.
    zh: 相机已移动。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rc394309

  OrbitControlsEventMap#end:
    en: A gesture has ended.
    zh: 手势已结束。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: rf29c0ba

  OrbitControlsEventMap#start:
    en: A gesture has begun.
    zh: 手势已开始。
    origin: model-translated
    enUpdated: 2026-12-21
    zhUpdated: 2026-12-21
    revision: r62e23cb
