// Shared by the fragment shaders.

uniform sampler2D colourTable;
/** A value's place on the bar is (f(value + x) − y) × z + w, where f is log2 or nothing. */
uniform vec4 toBar;
uniform bool logarithmic;
/** Off if the field is positive: a value such as 1e-94 is zero in single precision, and still has a colour. */
uniform bool omitsValues;
uniform vec3 noDataColour;
uniform int paint;
uniform vec3 colour;
uniform float opacity;
/** Where in a period, in pixels, the first dash ends, the second starts and ends, and the period's length. */
uniform vec4 dashes;
uniform float pixelRatio;
/** Of the canvas in the whole picture, so that dashes run on from tile to tile. */
uniform vec2 origin;
uniform int blendPass;
uniform highp sampler2D blendSums;

centroid in float value;
flat in vec4 cellPaint;
flat in float cellValue;

out vec4 fragment;

vec3 colourOfValue(float at) {
  at += toBar.x;
  if (cellPaint.a == 0.0 || (omitsValues && at <= 0.0)) return noDataColour;
  float fraction = ((logarithmic ? log2(max(at, 1e-37)) : at) - toBar.y) * toBar.z + toBar.w;
  float count = float(textureSize(colourTable, 0).x);
  return texelFetch(colourTable, ivec2(clamp(fraction * count, 0.0, count - 1.0), 0), 0).rgb;
}

vec3 colourOf(int choice, vec3 fixedColour) {
  if (choice == PAINT_LABEL) return cellPaint.rgb;
  if (choice == PAINT_FIELD) return colourOfValue(value);
  if (choice == PAINT_FLAT) return colourOfValue(cellValue);
  return fixedColour;
}

// Dashes are counted along the nearer screen axis, so they run on across the many short pieces of a curve.
bool isInDash(vec2 direction) {
  if (dashes.w == 0.0) return true;
  vec2 place = origin + gl_FragCoord.xy / pixelRatio;
  float at = mod(abs(direction.x) > abs(direction.y) ? place.x : place.y, dashes.w);
  return at < dashes.x || (at >= dashes.y && at < dashes.z);
}

// Translucent fragments are first summed, nearer ones weighing more, and then each is drawn in the mean colour of
// its pixel. The result does not depend on the order in which they arrive.
void emit(vec3 own, float alpha) {
  if (blendPass == PASS_SUM) {
    float weight = alpha * (0.02 + 100.0 * pow(1.0 - gl_FragCoord.z, 8.0));
    fragment = vec4(own, 1.0) * weight;
    return;
  }
  if (blendPass == PASS_MEAN) {
    vec4 sums = texelFetch(blendSums, ivec2(gl_FragCoord.xy), 0);
    if (sums.a > 1e-4) own = sums.rgb / sums.a;
  }
  fragment = vec4(own, alpha);
}
