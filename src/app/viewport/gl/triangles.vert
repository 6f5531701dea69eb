uniform bool wantsMean;
uniform bool hasNormals;
uniform highp usampler2D normals;
/** Normals are those of the stretched shape already, and are only turned. */
uniform mat3 turnToEye;

out vec3 barycentric;
/** The normal if there is one, or else the position, whose slopes give the face's own. */
out vec3 inEye;
/** Zero for an edge of the wireframe, far away for the others. */
flat out vec3 edgeOffset;

void main() {
  uvec4 cell = texelFetch(cells, texelOf(gl_VertexID / 3), 0);
  int corner = gl_VertexID % 3;
  vec4 point = pointAt(corner == 0 ? cell.x : corner == 1 ? cell.y : cell.z);
  value = point.w;
  cellValue = 0.0;
  if (wantsMean) cellValue = (pointAt(cell.x).w + pointAt(cell.y).w + pointAt(cell.z).w) / 3.0;
  cellPaint = paintOf(cell.w);
  barycentric = vec3(equal(ivec3(corner), ivec3(0, 1, 2)));
  edgeOffset = 1e4 * vec3(equal(uvec3(cell.w) & uvec3(1u, 2u, 4u), uvec3(0u)));
  inEye = point.xyz;
  if (hasNormals) {
    uvec4 words = texelFetch(normals, texelOf(gl_VertexID / 3), 0);
    uint word = corner == 0 ? words.x : corner == 1 ? words.y : words.z;
    inEye = turnToEye * (vec3(uvec3(word, word >> 10, word >> 20) & 1023u) / NORMAL_STEPS - 1.0);
  }
  gl_Position = clipOf(point.xyz, vec2(0.0));
}
