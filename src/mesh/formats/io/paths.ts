export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** A file's name without its folder, split before its extension (in lower case). A last `.gz` is ignored. */
export function splitName(path: string): { stem: string; extension: string } {
  const name = baseName(path).replace(/\.gz$/i, '');
  const dot = name.lastIndexOf('.');
  if (dot <= 0) return { stem: name, extension: '' };
  return { stem: name.slice(0, dot), extension: name.slice(dot + 1).toLowerCase() };
}

function segmentsFromEnd(path: string): string[] {
  return path.toLowerCase().replace(/\.gz$/, '').split(/[\\/]/).reverse();
}

/** Looks files up by the path that another file cites: of those with its name, the one that shares most folders. */
export function pathFinder<File extends { name: string }>(files: readonly File[]): (path: string) => File | undefined {
  const byName = new Map<string, { file: File; segments: string[] }[]>();
  for (const file of files) {
    const segments = segmentsFromEnd(file.name);
    byName.set(segments[0], [...(byName.get(segments[0]) ?? []), { file, segments }]);
  }
  return (path) => {
    const wanted = segmentsFromEnd(path);
    const shared = (segments: string[]): number => [...wanted, null].findIndex((name, i) => name !== segments[i]);
    return byName.get(wanted[0])?.toSorted((a, b) => shared(b.segments) - shared(a.segments))[0].file;
  };
}
