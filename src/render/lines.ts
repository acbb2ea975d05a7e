/** Breaks a list into lines. */

/** Each piece joins the line before it, if `fits` takes what that gives. Otherwise it starts a line, after the indent. */
export function filledLines(
  pieces: Iterable<string>,
  separator: string,
  fits: (joined: string, before: string) => boolean,
  indent = '',
): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    const last = lines.at(-1);
    if (last === undefined) lines.push(piece);
    else if (fits(last + separator + piece, last)) lines[lines.length - 1] += separator + piece;
    else lines.push(indent + piece);
  }
  return lines;
}

/** All but the last have this length. */
export function slices<T>(items: readonly T[], length: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / length) }, (_, at) =>
    items.slice(at * length, (at + 1) * length),
  );
}
