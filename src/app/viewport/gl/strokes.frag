flat in vec2 direction;

void main() {
  if (!isInDash(direction)) discard;
  emit(colourOf(paint, colour), opacity);
}
