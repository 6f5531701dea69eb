// What the build of the offline page and the app must agree on.

export const TEMPLATE_NAME = 'standalone.html';
export const SCENE_ELEMENT_ID = 'scene-file';

/** The tags around the scene file, spelled as a browser serialises them. */
export const sceneElement = [`<script type="application/json" id="${SCENE_ELEMENT_ID}">`, '</script>'] as const;
