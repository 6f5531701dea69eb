// Segments, arrows and markers: flat figures of a fixed size in pixels, facing the eye.

uniform float lineWidth;
uniform float markerSize;
uniform int boldLevel;

flat out vec2 direction;

const float NEAREST_DIVISOR = 0.02;

vec4 inFront(vec4 point, vec4 other) {
  float w = divisor(point.xyz);
  if (w >= NEAREST_DIVISOR) return point;
  return mix(point, other, min(1.0, (NEAREST_DIVISOR - w) / max(divisor(other.xyz) - w, 1e-9)));
}

void main() {
#if defined(MARKERS)
  uvec4 cell = texelFetch(cells, texelOf(gl_VertexID / (3 * MARKER_SIDES)), 0);
  int corner = gl_VertexID % 3;
  float angle = 6.2831853 * float(gl_VertexID / 3 % MARKER_SIDES + corner) / float(MARKER_SIDES);
  vec4 point = pointAt(cell.x);
  vec2 offset = corner == 2 ? vec2(0.0) : 0.5 * markerSize * vec2(cos(angle), sin(angle));
  direction = vec2(1.0, 0.0);
  cellValue = point.w;
#else
#if defined(ARROWS)
  uvec4 cell = texelFetch(cells, texelOf(gl_InstanceID), 0);
  int corner = gl_VertexID;
#else
  uvec4 cell = texelFetch(cells, texelOf(gl_VertexID / 6), 0);
  int corner = gl_VertexID % 6;
#endif
  vec4 first = pointAt(cell.x);
  vec4 second = pointAt(cell.y);
  vec4 tail = inFront(first, second);
  vec4 tip = inFront(second, first);
  vec2 span = (tip.xy / divisor(tip.xyz) - tail.xy / divisor(tail.xyz)) * pixelsPerUnit;
  float pixels = length(span);
  direction = pixels > 1e-6 ? span / pixels : vec2(1.0, 0.0);
  vec2 across = vec2(-direction.y, direction.x);
  float halfWidth = int(cell.z) == boldLevel ? lineWidth + 1.0 : 0.5 * lineWidth;
  bool atTip = corner == 2 || corner > 3;
  float side = corner == 1 || corner == 3 || corner == 5 ? 1.0 : -1.0;
  vec4 point = atTip ? tip : tail;
  cellValue = 0.5 * (first.w + second.w);
#if defined(ARROWS)
  float head = min(ARROW_HEAD_SHARE * pixels, ARROW_HEAD_PIXELS + 3.0 * lineWidth);
  float ahead = atTip ? -0.9 * head : 0.0;
  float aside = side * halfWidth;
  if (corner > 5) {
    ahead = corner == 6 ? 0.0 : -head;
    aside = corner == 6 ? 0.0 : (corner == 7 ? 1.0 : -1.0) * (0.3 * head + halfWidth);
  }
#else
  // Overlapping a little closes the joints of a curve.
  float ahead = (atTip ? 0.5 : -0.5) * halfWidth;
  float aside = side * halfWidth;
#endif
  // Corners move along the segment in space, so that a stroke and its wider outline are equally deep at each pixel.
  float share = clamp(ahead / max(pixels, 1e-6), -1.0, 1.0);
  float onScreen = (atTip ? 1.0 : 0.0) + share;
  vec2 nearness = vec2(1.0 - onScreen, onScreen) / vec2(divisor(tail.xyz), divisor(tip.xyz));
  point.xyz = mix(tail.xyz, tip.xyz, nearness.y / max(nearness.x + nearness.y, 1e-3));
  vec2 offset = aside * across + (ahead - share * pixels) * direction;
#endif
  value = point.w;
  cellPaint = paintOf(cell.w);
  gl_Position = clipOf(point.xyz, offset);
}
