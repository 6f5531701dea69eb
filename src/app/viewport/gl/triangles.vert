uniform bool wantsMean;

out vec3 barycentric;
out vec3 eyePosition;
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
  eyePosition = point.xyz;
  gl_Position = clipOf(point.xyz, vec2(0.0));
}
