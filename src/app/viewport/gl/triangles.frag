uniform int edgePaint;
uniform vec3 edgeColour;
uniform float edgeOpacity;
uniform float lineWidth;
uniform float fineness;
uniform bool lit;
uniform bool glass;

in vec3 barycentric;
in vec3 eyePosition;
flat in vec3 edgeOffset;

float edgeCover() {
  vec3 alongX = dFdx(barycentric);
  vec3 alongY = dFdy(barycentric);
  vec3 heights = inversesqrt(alongX * alongX + alongY * alongY + 1e-20);
  vec3 distances = abs(barycentric) * heights + edgeOffset;
  float nearest = min(distances.x, min(distances.y, distances.z));
  vec3 which = vec3(equal(distances, vec3(nearest)));
  if (!isInDash(vec2(dot(which, alongY), dot(which, alongX)))) return 0.0;
  float width = lineWidth * pixelRatio;
  float cover = clamp(0.5 * width + 0.5 - nearest, 0.0, min(1.0, width));
  // Edges fade as they crowd; a bare wireframe keeps a haze, so that it never vanishes.
  float spacing = fineness * (heights.x + heights.y + heights.z) / (3.0 * width);
  return cover * mix(paint == PAINT_NONE ? 0.25 : 0.0, 1.0, smoothstep(CROWDED_SPACING, CLEAR_SPACING, spacing));
}

void main() {
  vec3 face = colourOf(paint, colour);
  float alpha = paint == PAINT_NONE ? 0.0 : opacity;
  if (lit) {
    vec3 normal = cross(normalize(dFdx(eyePosition)), normalize(dFdy(eyePosition)));
    normal *= inversesqrt(max(dot(normal, normal), 1e-20));
    if (glass) alpha *= 1.3 - abs(normal.z);
    else face *= AMBIENT + (1.0 - AMBIENT) * abs(dot(normal, LIGHT));
  }
  if (edgePaint != PAINT_NONE) {
    float cover = edgeCover() * edgeOpacity;
    float total = cover + alpha * (1.0 - cover);
    face = mix(face, colourOf(edgePaint, edgeColour), cover / max(total, 1e-6));
    alpha = total;
  }
  emit(face, alpha);
}
