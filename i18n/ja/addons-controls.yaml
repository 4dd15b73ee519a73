# Write each translation after "ja:". The docs tool keeps the other fields.

version: 1
entries:
  MapControls:
    en: Orbit controls for a map. Dragging pans, and the right button or two fingers rotate.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls:
    en: Orbits a camera around a target. Dragging rotates, the wheel or a pinch zooms, and the right button or two fingers pan.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#autoRotate:
    en: Orbits by itself; needs `update()` every frame.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#autoRotateSpeed:
    en: Turns per minute under `autoRotate`.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#cursor:
    en: The point that limits on the target's distance are measured from.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#cursorStyle:
    en: Set it to `grab` to show a hand over the element.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#dampingFactor:
    en: The fraction of the remaining movement that each update applies.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#dollyIn:
    en: Multiplies the distance; a factor below 1 moves in.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#dollyOut:
    en: Divides the distance; a factor below 1 moves out.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#enableDamping:
    en: Gives movement inertia; needs `update()` every frame.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#enablePan:
    en: Whether input can pan.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#enableRotate:
    en: Whether input can rotate.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#enableZoom:
    en: Whether input can zoom.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#getAzimuthalAngle:
    en: Gives the angle around the target, in radians.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#getDistance:
    en: Gives the distance from camera to target.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#getPolarAngle:
    en: Gives the angle from straight above, in radians.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#keyPanSpeed:
    en: Pixels panned by each key press.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#keyRotateSpeed:
    en: Multiplies rotation by key.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#listenToKeyEvents:
    en: Lets the arrow keys pan, or rotate with Shift, Ctrl or Meta.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#maxAzimuthAngle:
    en: The upper limit of the horizontal orbit, in radians.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#maxDistance:
    en: How far a perspective camera may go.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#maxPolarAngle:
    en: The maximum angle from straight above, in radians.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#maxTargetRadius:
    en: How far the target may go from `cursor`.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#maxZoom:
    en: The maximum zoom of an orthographic camera.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#minAzimuthAngle:
    en: Where the allowed arc around the target begins, in radians; set both ends.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#minDistance:
    en: How near a perspective camera may come.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#minPolarAngle:
    en: The minimum angle from straight above, in radians.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#minTargetRadius:
    en: How near the target may come to `cursor`.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#minZoom:
    en: The minimum zoom of an orthographic camera.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#pan:
    en: Pans by a distance in pixels, as a drag would.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#panSpeed:
    en: Multiplies panning by pointer.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#position0:
    en: The position that `reset()` returns to.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#reset:
    en: Returns to the saved state, and drops any movement under way.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#rotateLeft:
    en: Orbits to the left, in radians.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#rotateSpeed:
    en: Multiplies rotation by pointer.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#rotateUp:
    en: Orbits upward, in radians.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#saveState:
    en: Remembers target, position and zoom for `reset()`.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#screenSpacePanning:
    en: Pans in the plane of the screen; false pans along the ground.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#stopListenToKeyEvents:
    en: Stops reading keys.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#target:
    en: The point that it orbits, in world space.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#target0:
    en: The target that `reset()` returns to.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#update:
    en: Moves the camera within the limits, and tells whether it moved.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#update/delta:
    en: Seconds since the last call, for `autoRotate`.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#zoom0:
    en: The zoom that `reset()` returns to.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#zoomSpeed:
    en: Multiplies zooming.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControls#zoomToCursor:
    en: Zooms toward the pointer instead of the target.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControlsEventMap:
    en: The events of orbit and map controls.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControlsEventMap#change:
    en: The camera has moved.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControlsEventMap#end:
    en: A gesture has ended.
    ja: ""
    enUpdated: 2026-12-21

  OrbitControlsEventMap#start:
    en: A gesture has begun.
    ja: ""
    enUpdated: 2026-12-21
