uniform bool isOutline;

flat in vec2 direction;

void main() {
  if (!isInDash(direction)) discard;
  vec3 own = colourOf(paint, colour);
  if (isOutline) {
    float lightness = smoothstep(DARK_FACE, LIGHT_FACE, dot(own, BRIGHTNESS_WEIGHTS));
    own = mix(mix(own, vec3(1.0), OUTLINE_WHITE), own * (1.0 - OUTLINE_BLACK), lightness);
  }
  emit(own, opacity);
}
