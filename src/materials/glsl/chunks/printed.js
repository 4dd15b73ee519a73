// Made by utils/build/printShading.js from the engine's node functions. Do not edit.

export const FUNCTIONS = {
  schlick: `vec3 tf_schlick(vec3 f0, float f90, float cosine) {
  float v0 = clamp(cosine, 0.0, 1.0);
  return mix(f0, vec3(f90), exp2(((v0 * -5.55473) - 6.98316) * v0));
}`,
  ggxLobe: `float tf_ggxLobe(vec3 normal, vec3 toViewer, vec3 toLight, float alpha) {
  float v0 = alpha * alpha;
  float v1 = clamp(dot(normal, normalize(toViewer + toLight)), 0.0, 1.0);
  float v2 = mix(1.0, v0, v1 * v1);
  float v3 = clamp(dot(normal, toLight), 0.0, 1.0);
  float v4 = clamp(dot(normal, toViewer), 0.0, 1.0);
  float v5 = (v2 * v2) * max((v3 * sqrt(mix(v0, 1.0, v4 * v4))) + (v4 * sqrt(mix(v0, 1.0, v3 * v3))), 0.000001);
  return v0 / (v5 * 6.28318531);
}`,
  ggxAlbedo: `vec2 tf_ggxAlbedo(float cosine, float roughness) {
  float v0 = min(roughness * roughness, 0.94);
  float v1 = cosine / ((cosine + v0) + 0.00001);
  vec4 v2 = vec4(1.0, v1, v1 * v1, (v1 * v1) * v1);
  float v3 = (dot(v2, vec4(-0.537, 2.682, 3.473, -9.406)) * v0) + dot(v2, vec4(1.284, -10.581, 12.199, -1.564));
  float v4 = (((v3 * v0) + dot(v2, vec4(-0.967, 6.807, -13.362, 7.763))) * v0) + dot(v2, vec4(1.19, -1.628, 2.67, -1.234));
  float v5 = clamp(v4, 0.0, 1.0);
  float v6 = 1.0 - cosine;
  float v7 = (v6 * v6) * v6;
  vec4 v8 = vec4(1.0, v7, v7 * v7, (v7 * v7) * v7);
  float v9 = v0 / (v0 + 0.2);
  float v10 = (dot(v8, vec4(-0.012, -0.745, 11.3, -12.574)) * v9) + dot(v8, vec4(0.023, -0.07, -12.288, 16.226));
  float v11 = (((v10 * v9) + dot(v8, vec4(-0.01, 0.508, 0.829, -4.321))) * v9) + dot(v8, vec4(0.0, 0.047, 1.439, -0.488));
  float v12 = clamp(v11, 0.0, v5);
  return vec2(v5 - v12, v12);
}`,
  laterBounces: `vec3 tf_laterBounces(vec2 weights, vec3 f0, vec3 first) {
  vec3 v0 = mix(f0, vec3(1.0), 0.0476190476) * (1.0 - (weights.x + weights.y));
  return (first * v0) / (1.0 - v0);
}`,
  specularOcclusion: `float tf_specularOcclusion(float occlusion, float cosine, float roughness) {
  float v0 = clamp((pow(cosine + occlusion, exp2((roughness * -16.0) - 1.0)) + occlusion) - 1.0, 0.0, 1.0);
  return v0;
}`,
  filteredRoughness: `float tf_filteredRoughness(float roughness, vec3 turnX, vec3 turnY) {
  vec3 v0 = max(abs(turnX), abs(turnY));
  return min(max(roughness, 0.0525) + max(v0.x, max(v0.y, v0.z)), 1.0);
}`,
  singleBounce: `vec3 tf_singleBounce(vec2 weights, vec3 f0, float f90) {
  return (f0 * weights.x) + (weights.y * f90);
}`,
  bounceGain: `vec3 tf_bounceGain(vec2 weights, vec3 blendedF0) {
  vec3 v0 = vec3(0.0, 0.0, 1.0);
  vec3 v1 = (vec3(1.0) * ((blendedF0 * ((1.0 / (weights.x + weights.y)) - 1.0)) + 1.0)) * clamp(dot(v0, vec3(0.0, 0.0, 1.0)), 0.0, 1.0);
  return v1;
}`,
  enteringLight: `vec3 tf_enteringLight(vec3 normal, vec3 toViewer, vec3 toLight, vec3 f0, float f90) {
  vec3 v0 = (vec3(1.0) * (1.0 - tf_schlick(f0, f90, dot(toViewer, normalize(toViewer + toLight))))) * clamp(dot(normal, toLight), 0.0, 1.0);
  return v0;
}`,
  stretchedLobe: `float tf_stretchedLobe(vec3 view, vec3 light, vec3 halfway, vec2 alpha) {
  vec3 v0 = vec3(alpha, 1.0);
  vec3 v1 = halfway / v0;
  float v2 = dot(v1, v1);
  float v3 = (clamp(light.z, 0.0, 1.0) * length(view * v0)) + (clamp(view.z, 0.0, 1.0) * length(light * v0));
  return 0.159154943 / ((((alpha.x * alpha.y) * v2) * v2) * max(v3, 0.000001));
}`,
  anisotropicLobe: `float tf_anisotropicLobe(vec3 normal, vec3 toViewer, vec3 toLight, vec3 along, vec3 across, float alphaT, float roughness) {
  vec3 v0 = along;
  vec3 v1 = across;
  vec2 v2 = vec2(alphaT, roughness * roughness);
  mat3 v3 = mat3(v0, v1, normal);
  float v4 = tf_stretchedLobe(toViewer * v3, toLight * v3, normalize(toViewer + toLight) * v3, v2);
  return v4;
}`,
  bentNormal: `vec3 tf_bentNormal(vec3 normal, vec3 toViewer, vec3 across, float roughness, float strength) {
  vec3 v0 = normal;
  vec3 v1 = across;
  vec2 v2 = vec2(1.0, roughness * roughness);
  vec3 v3 = mix(normalize(cross(cross(v1, toViewer), v1) + (normal * 1e-9)), normal, pow(1.0 - (strength * (1.0 - roughness)), 4.0));
  vec3 v4 = normalize(v3);
  return v4;
}`,
  lossToward: `float tf_lossToward(float cosine, float roughness) {
  float v0 = 1.0 - cosine;
  float v1 = ((((((((v0 * 0.07144) - 0.33218) * v0) + 0.49188) * v0) + 0.05711) * v0) * roughness) + 1.0;
  return max(1.0 - (v1 * (1.0 / ((roughness * 0.287793409) + 1.0))), 0.0);
}`,
  roughDiffuse: `vec3 tf_roughDiffuse(vec3 normal, vec3 toViewer, vec3 toLight, vec3 color, float roughness) {
  float v0 = clamp(roughness, 0.0, 1.0);
  float v1 = ((v0 * 0.0724882125) + 1.0) * (1.0 / ((v0 * 0.287793409) + 1.0));
  float v2 = clamp(dot(normal, toViewer), 0.0, 1.0);
  vec3 v3 = (((color * color) * v1) / (1.0 - (color * (1.0 - v1)))) * tf_lossToward(v2, v0);
  float v4 = clamp(dot(normal, toLight), 0.0, 1.0);
  float v5 = dot(toViewer, toLight) - (v4 * v2);
  float v6 = (((v5 > 0.0 ? v5 / max(max(v4, v2), 0.000001) : v5) * v0) + 1.0) * (1.0 / ((v0 * 0.287793409) + 1.0));
  float v7 = 1.0;
  vec3 v8 = ((color * v6) + (v3 * (tf_lossToward(v4, v0) / max(1.0 - v1, 0.000001)))) * ((v7 - 0.0) / 3.14159265);
  vec3 v9 = v8;
  return v9;
}`,
  roughAlbedo: `vec3 tf_roughAlbedo(vec3 color, float roughness, float cosine) {
  float v0 = clamp(roughness, 0.0, 1.0);
  float v1 = ((v0 * 0.0724882125) + 1.0) * (1.0 / ((v0 * 0.287793409) + 1.0));
  float v2 = tf_lossToward(cosine, v0);
  vec3 v3 = (((color * color) * v1) / (1.0 - (color * (1.0 - v1)))) * v2;
  float v4 = 1.0;
  vec3 v5 = ((color * (1.0 - v2)) + v3) * (v4 - 0.0);
  return v5;
}`,
  roughGain: `float tf_roughGain(float cosine, float roughness) {
  return (1.0 - tf_lossToward(cosine, roughness)) / (1.0 / ((roughness * 0.287793409) + 1.0));
}`,
  interferenceColor: `vec3 tf_interferenceColor(float path, vec3 shift) {
  float v0 = path * 6.28318531;
  vec4 v1 = vec4(0.8466, 1.0003, 1.0012, 0.1539) * cos((vec4(1.681, 1.7953, 2.2084, 2.2399) * v0) + shift.xyzx);
  vec4 v2 = v1 * exp(-(vec4(0.0043278, 0.0093046, 0.0066121, 0.0045282) * (v0 * v0)));
  vec3 v3 = vec3(v2.x + v2.w, v2.yz);
  vec3 v4 = vec3(dot(v3, vec3(3.2405, -1.5371, -0.4985)), dot(v3, vec3(-0.9693, 1.876, 0.0416)), dot(v3, vec3(0.0556, -0.204, 1.0572)));
  return v4;
}`,
  filmReflectance: `vec3 tf_filmReflectance(vec3 f0, float filmIor, float thickness, float cosine) {
  float v0 = mix(1.0, filmIor, smoothstep(0.0, 0.03, thickness));
  vec3 v1 = vec3(v0);
  vec3 v2 = (v1 - 1.0) / (v1 + 1.0);
  vec3 v3 = tf_schlick(v2 * v2, 1.0, cosine);
  vec3 v4 = 1.0 - v3;
  vec3 v5 = sqrt(clamp(f0, vec3(0.0), vec3(0.9999)));
  vec3 v6 = (v5 + 1.0) / (1.0 - v5);
  vec3 v7 = (v6 - v0) / (v6 + v0);
  float v8 = sqrt(max(1.0 - ((1.0 - (cosine * cosine)) / (v0 * v0)), 0.0));
  vec3 v9 = tf_schlick(v7 * v7, 1.0, v8);
  vec3 v10 = clamp(v3 * v9, vec3(0.00001), vec3(0.9999));
  vec3 v11 = ((v4 * v4) * v9) / (1.0 - v10);
  float v12 = ((v0 * thickness) * v8) * 0.002;
  vec3 v13 = ((1.0 - step(vec3(v0), v6)) + step(1.0, v0)) * 3.14159265;
  vec3 v14 = (tf_interferenceColor(v12, v13) * sqrt(v10)) + (tf_interferenceColor(v12 * 2.0, v13 * 2.0) * v10);
  return max((v3 + v11) + (((v11 - v4) * v14) * 2.0), vec3(0.0));
}`,
  sheenLobe: `float tf_sheenLobe(vec3 normal, vec3 toViewer, vec3 toLight, float roughness) {
  float v0 = clamp(dot(normal, normalize(toViewer + toLight)), 0.0, 1.0);
  float v1 = 0.5 / (roughness * roughness);
  float v2 = max(mix(clamp(dot(normal, toViewer), 0.0, 1.0), 1.0, clamp(dot(normal, toLight), 0.0, 1.0)), 0.25);
  return (pow(max(1.0 - (v0 * v0), 0.0001), v1) * (v1 + 1.0)) / (v2 * 12.5663706);
}`,
  sheenAlbedo: `float tf_sheenAlbedo(float cosine, float roughness) {
  float v0 = 1.0 - cosine;
  float v1 = v0 * v0;
  vec4 v2 = vec4(1.0, v1, v1 * v1, (v1 * v1) * v1);
  float v3 = (dot(v2, vec4(0.023, -1.244, 3.329, -1.615)) * roughness) + dot(v2, vec4(0.153, 1.426, -5.937, 2.972));
  float v4 = (((v3 * roughness) + dot(v2, vec4(0.003, 0.412, 2.294, -1.455))) * roughness) + dot(v2, vec4(-0.001, -0.008, -0.203, 0.403));
  return clamp(v4, 0.0, 1.0);
}`,
  smoothSample: `vec4 tf_smoothSample(sampler2D backdrop, vec2 place, float level) {
  vec2 v0 = vec2(uvec2(textureSize(backdrop, int(level))));
  vec2 v1 = (place * v0) - 0.5;
  vec2 v2 = fract(v1);
  vec2 v3 = 1.0 - v2;
  vec2 v4 = ((v3 * v3) * v3) / 6.0;
  vec2 v5 = ((v2 * v2) * v2) / 6.0;
  vec2 v6 = (((v4 * 3.0) - (v3 * v3)) + 0.666666667) + v5;
  vec2 v7 = ((floor(v1) + 0.5) - (v4 / (1.0 - v6))) / v0;
  vec2 v8 = ((floor(v1) + 1.5) + (v5 / v6)) / v0;
  vec4 v9 = mix(textureLod(backdrop, vec2(v7.x, v7.y), level), textureLod(backdrop, vec2(v8.x, v7.y), level), v6.x);
  vec4 v10 = mix(textureLod(backdrop, vec2(v7.x, v8.y), level), textureLod(backdrop, vec2(v8.x, v8.y), level), v6.x);
  return mix(v9, v10, v6.y);
}`,
  blinnPhong: `vec3 tf_blinnPhong(vec3 normal, vec3 toViewer, vec3 toLight, vec3 tint, float exponent) {
  vec3 v0 = normalize(toViewer + toLight);
  vec3 v1 = tf_schlick(tint, 1.0, dot(toViewer, v0)) * (pow(clamp(dot(normal, v0), 0.0, 1.0), exponent) * ((exponent + 2.0) / 25.1327412));
  return v1;
}`,
  twoTones: `float tf_twoTones(float facing, vec3 toLight, vec3 turnX, vec3 turnY) {
  float v0 = (facing - 0.7) / (((abs(dot(turnX, toLight)) + abs(dot(turnY, toLight))) * 0.25) + 0.000001);
  return mix(0.7, 1.0, smoothstep(-1.0, 1.0, v0));
}`,
  lightFalloff: `float tf_lightFalloff(float distance_, float offCone, vec4 shape) {
  float v0 = distance_ * shape.y;
  float v1 = v0 * v0;
  float v2 = clamp(1.0 - (v1 * v1), 0.0, 1.0);
  return ((v2 * v2) * smoothstep(0.0, 1.0, offCone * shape.x)) / max(pow(distance_, shape.z), 0.01);
}`,
  mirrorDirection: `vec3 tf_mirrorDirection(vec3 toViewer, vec3 normal, float roughness) {
  return mix(reflect(-toViewer, normal), normal, pow(roughness, 4.0));
}`,
  prefilteredLevel: `float tf_prefilteredLevel(float size, float roughness) {
  float v0 = 1.0 - clamp(roughness, 0.0, 1.0);
  return vec4((1.0 - (v0 * v0)) * log2(vec2(size).x / 8.0)).x;
}`,
  equirectUV: `vec2 tf_equirectUV(vec3 direction) {
  vec2 v0 = vec2(atan(direction.z, direction.x) / 6.28318531, asin(clamp(direction.y, -1.0, 1.0)) / 3.14159265);
  return v0 + 0.5;
}`,
  tiltBySlope: `vec3 tf_tiltBySlope(vec3 normal, vec3 alongX, vec3 alongY, vec2 slope) {
  vec3 v0 = normalize(alongX);
  vec3 v1 = cross(normalize(alongY), normal);
  float v2 = dot(v0, v1);
  vec3 v3 = normalize((normal * abs(v2)) - (((v1 * slope.x) + (cross(normal, v0) * slope.y)) * sign(v2)));
  return v3;
}`,
  gradientFrame: `mat3 tf_gradientFrame(vec3 normal, vec3 alongX, vec3 alongY, vec2 uvX, vec2 uvY, float side) {
  vec3 v0 = cross(alongY, normal);
  vec3 v1 = cross(normal, alongX);
  vec3 v2 = (v0 * uvX[0]) + (v1 * uvY[0]);
  vec3 v3 = (v0 * uvX[1]) + (v1 * uvY[1]);
  float v4 = side * inversesqrt(max(max(dot(v2, v2), dot(v3, v3)), 1e-36));
  return mat3(v2 * v4, v3 * v4, normal);
}`,
  cellNoise: `float tf_cellNoise(vec3 cell) {
  vec3 v0 = fract((cell * vec3(0.3183, 0.3679, 0.2718)) + 0.137) * 23.0;
  return fract((((v0.x * v0.y) * v0.z) * dot(v0, vec3(0.31, 0.17, 0.23))) + v0.y);
}`,
  hashedThreshold: `float tf_hashedThreshold(vec3 place, float pixelSize) {
  float v0 = log2(max(pixelSize, 1e-12));
  float v1 = floor(v0) + 1.0;
  float v2 = floor(v0) + step(fract(tf_cellNoise(floor(place * exp2(-v1)) + (v1 * 17.0)) * 61.0), fract(v0));
  return max(tf_cellNoise(floor(place * exp2(-v2)) + (v2 * 17.0)), 0.000001);
}`,
  dither: `vec3 tf_dither(vec3 color, vec2 pixel) {
  vec4 v0 = vec4(color, 1.0);
  vec3 v1 = vec3(1.0, -1.0, 1.0) * ((fract(fract(dot(pixel, vec2(0.06711056, 0.00583715))) * 52.9829189) - 0.5) / 255.0);
  return vec4(v0.xyz + v1, v0.w).xyz;
}`,
  depthToRGBA: `vec4 tf_depthToRGBA(float depth) {
  vec4 v0 = fract(vec4(1.0, 256.0, 65536.0, 16777216.0) * min(depth, 0.99999994));
  return vec4((floor(v0 * 256.0) / 255.0).xyz, v0.w);
}`,
  depthToRGB: `vec4 tf_depthToRGB(float depth) {
  vec4 v0 = fract(vec4(1.0, 256.0, 65536.0, 16777216.0) * min(depth, 0.99999994));
  return vec4((floor(v0 * 256.0) / 255.0).xy, v0.z, 1.0);
}`,
  depthToRG: `vec4 tf_depthToRG(float depth) {
  vec4 v0 = fract(vec4(1.0, 256.0, 65536.0, 16777216.0) * min(depth, 0.99999994));
  return vec4((floor(v0 * 256.0) / 255.0).x, v0.y, 0.0, 1.0);
}`,
  matcapUV: `vec2 tf_matcapUV(vec3 normal, vec3 toViewer) {
  vec3 v0 = normalize(cross(vec3(0.0, 1.0, 0.0), toViewer));
  return (vec2(dot(normal, v0), dot(normal, cross(toViewer, v0))) * 0.495) + 0.5;
}`,
  encodeSRGB: `vec3 tf_encodeSRGB(vec3 light) {
  vec3 v0 = mix(light * 12.92, (pow(max(light, vec3(0.0)), vec3(0.416666667)) * 1.055) - 0.055, step(vec3(0.0031308), light));
  return v0;
}`,
  decodeSRGB: `vec3 tf_decodeSRGB(vec3 coded) {
  vec3 v0 = mix(coded / 12.92, pow((max(coded, vec3(0.0)) + 0.055) / 1.055, vec3(2.4)), step(vec3(0.04045), coded));
  return v0;
}`,
  toneLinear: `vec3 tf_toneLinear(vec3 light, float exposure) {
  return clamp(light * exposure, vec3(0.0), vec3(1.0));
}`,
  toneReinhard: `vec3 tf_toneReinhard(vec3 light, float exposure) {
  vec3 v0 = light * exposure;
  return clamp(v0 / (v0 + 1.0), vec3(0.0), vec3(1.0));
}`,
  toneCineon: `vec3 tf_toneCineon(vec3 light, float exposure) {
  vec3 v0 = max((light * exposure) - 0.004, vec3(0.0));
  vec3 v1 = v0 * 6.2;
  vec3 v2 = clamp(pow((v0 * (v1 + 0.5)) / ((v0 * (v1 + 1.7)) + 0.06), vec3(2.2)), vec3(0.0), vec3(1.0));
  return v2;
}`,
  toneACES: `vec3 tf_toneACES(vec3 light, float exposure) {
  vec3 v0 = (light * exposure) / 0.6;
  vec3 v1 = vec3(dot(v0, vec3(0.59719, 0.35458, 0.04823)), dot(v0, vec3(0.076, 0.90834, 0.01566)), dot(v0, vec3(0.0284, 0.13383, 0.83777)));
  vec3 v2 = (((v1 + 0.0245786) * v1) - 0.000090537) / ((((v1 * 0.983729) + 0.432951) * v1) + 0.238081);
  vec3 v3 = vec3(dot(v2, vec3(1.60475, -0.53108, -0.07367)), dot(v2, vec3(-0.10208, 1.10813, -0.00605)), dot(v2, vec3(-0.00327, -0.07276, 1.07602)));
  return clamp(v3, vec3(0.0), vec3(1.0));
}`,
  toneAgX: `vec3 tf_toneAgX(vec3 light, float exposure) {
  vec3 v0 = light * exposure;
  vec3 v1 = vec3(dot(v0, vec3(0.54481, 0.3738, 0.08138)), dot(v0, vec3(0.14042, 0.75411, 0.1054)), dot(v0, vec3(0.08882, 0.17886, 0.73232)));
  vec3 v2 = clamp((log2(max(v1, vec3(1e-10))) + 12.47393) / 16.5, vec3(0.0), vec3(1.0));
  vec3 v3 = (((((((((vec3(15.5) * v2) + -40.14) * v2) + 31.96) * v2) + -6.868) * v2) + 0.4298) * v2) + 0.1191;
  vec3 v4 = (v3 * v2) + -0.00232;
  vec3 v5 = vec3(dot(v4, vec3(1.1271, -0.11061, -0.01649)), dot(v4, vec3(-0.14133, 1.15782, -0.01649)), dot(v4, vec3(-0.14133, -0.11061, 1.25194)));
  vec3 v6 = pow(max(v5, vec3(0.0)), vec3(2.2));
  vec3 v7 = vec3(dot(v6, vec3(1.6605, -0.5876, -0.0728)), dot(v6, vec3(-0.1246, 1.1329, -0.0083)), dot(v6, vec3(-0.0182, -0.1006, 1.1187)));
  return clamp(v7, vec3(0.0), vec3(1.0));
}`,
  toneNeutral: `vec3 tf_toneNeutral(vec3 light, float exposure) {
  vec3 v0 = light * exposure;
  float v1 = min(min(min(v0.x, v0.y), v0.z), 0.08);
  vec3 v2 = v0 - (v1 - ((v1 * v1) * 6.25));
  float v3 = max(max(max(v2.x, v2.y), v2.z), 0.76);
  float v4 = 1.0 - (0.0576 / (v3 + -0.52));
  vec3 v5 = clamp(mix(vec3(v4), v2 * (v4 / v3), 1.0 / (((v3 - v4) * 0.15) + 1.0)), vec3(0.0), vec3(1.0));
  return v5;
}`,
  acesCurve: `vec3 tf_acesCurve(vec3 x) {
  return (((x + 0.0245786) * x) - 0.000090537) / ((((x * 0.983729) + 0.432951) * x) + 0.238081);
}`,
  agxCurve: `vec3 tf_agxCurve(vec3 stops) {
  vec3 v0 = (((((((vec3(15.5) * stops) + -40.14) * stops) + 31.96) * stops) + -6.868) * stops) + 0.4298;
  return (((v0 * stops) + 0.1191) * stops) + -0.00232;
}`,
};

/** @type {(result: string, matrix: string) => string} */
export const normalMatrixOf = (result, matrix) => `{
  mat3 tf_matrix = ${matrix};
  vec3 tf_v0 = cross(tf_matrix[1], tf_matrix[2]);
  mat3 tf_v1 = mat3(tf_v0, cross(tf_matrix[2], tf_matrix[0]), cross(tf_matrix[0], tf_matrix[1])) * ((dot(tf_matrix[0], tf_v0) < 0.0) ? -1.0 : 1.0);
  ${result} = tf_v1;
}`;

/** @type {(result: string, depth: string, near: string, far: string) => string} */
export const rangeFog = (result, depth, near, far) => `{
  float tf_depth = ${depth};
  float tf_near = ${near};
  float tf_far = ${far};
  ${result} = smoothstep(tf_near, tf_far, -vec3(0.0, 0.0, -tf_depth).z);
}`;

/** @type {(result: string, depth: string, density: string) => string} */
export const densityFog = (result, depth, density) => `{
  float tf_depth = ${depth};
  float tf_density = ${density};
  float tf_v0 = vec3(0.0, 0.0, -tf_depth).z * tf_density;
  ${result} = 1.0 - exp(-(tf_v0 * tf_v0));
}`;

/** @type {(a: number, b: number) => number} */
const min = (a, b) => Math.min(a, b);
/** @type {(x: number, low: number, high: number) => number} */
const clamp = (x, low, high) => min(Math.max(x, low), high);
/** @type {(a: number[], b: number[]) => number} */
const dot = (a, b) => a.reduce((sum, x, i) => sum + x * b[i], 0);

/** @type {(cosine: number, roughness: number) => number[]} */
export const ggxAlbedo = (cosine, roughness) => {
  const v0 = min(roughness * roughness, 0.94);
  const v1 = cosine / (cosine + v0 + 0.00001);
  const v2 = [1.0, v1, v1 * v1, v1 * v1 * v1];
  const v3 =
    dot(v2, [-0.537, 2.682, 3.473, -9.406]) * v0 + dot(v2, [1.284, -10.581, 12.199, -1.564]);
  const v4 =
    (v3 * v0 + dot(v2, [-0.967, 6.807, -13.362, 7.763])) * v0 +
    dot(v2, [1.19, -1.628, 2.67, -1.234]);
  const v5 = clamp(v4, 0.0, 1.0);
  const v6 = 1.0 - cosine;
  const v7 = v6 * v6 * v6;
  const v8 = [1.0, v7, v7 * v7, v7 * v7 * v7];
  const v9 = v0 / (v0 + 0.2);
  const v10 =
    dot(v8, [-0.012, -0.745, 11.3, -12.574]) * v9 + dot(v8, [0.023, -0.07, -12.288, 16.226]);
  const v11 =
    (v10 * v9 + dot(v8, [-0.01, 0.508, 0.829, -4.321])) * v9 + dot(v8, [0.0, 0.047, 1.439, -0.488]);
  const v12 = clamp(v11, 0.0, v5);
  return [v5 - v12, v12];
};
