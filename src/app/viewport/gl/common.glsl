// Shared by the vertex shaders. They have no attributes: each reads its cell and points from textures, which gives
// indexed geometry per-cell data and barycentric coordinates at no cost in memory.

uniform highp sampler2D points;
uniform highp usampler2D cells;
uniform sampler2D groupColours;
uniform mat4 toEye;
uniform float perspective;
/** Scale and offset from eye to clip coordinates. */
uniform vec4 toClip;
/** Slope and intercept from eye depth to clip depth. */
uniform vec2 toDepth;
uniform float pixelsPerUnit;
/** How far towards the eye the shape's depth is moved, so that shapes that coincide never flicker. */
uniform float depthBias;

centroid out float value;
flat out vec4 cellPaint;
flat out float cellValue;

ivec2 texelOf(int index) {
  return ivec2(index % TEXTURE_WIDTH, index / TEXTURE_WIDTH);
}

vec4 pointAt(uint index) {
  vec4 point = texelFetch(points, texelOf(int(index)), 0);
  return vec4((toEye * vec4(point.xyz, 1.0)).xyz, point.w);
}

/** The label's colour, and whether the cell has data. */
vec4 paintOf(uint word) {
  vec3 colour = texelFetch(groupColours, texelOf(int(word >> GROUP_SHIFT)), 0).rgb;
  return vec4(colour, (word & uint(NO_DATA_BIT)) == 0u ? 1.0 : 0.0);
}

float divisor(vec3 eye) {
  return 1.0 - eye.z * perspective;
}

vec4 clipOf(vec3 eye, vec2 pixels) {
  float w = divisor(eye);
  float depth = (toDepth.x * (eye.z + depthBias * w) + toDepth.y) / (1.0 - depthBias * perspective);
  return vec4((eye.xy + pixels * w / pixelsPerUnit) * toClip.xy + toClip.zw * w, depth, w);
}
