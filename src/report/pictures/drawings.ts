/** `tikz` is a picture to paste into a paper, and `latex` a whole document. */
export const DRAWINGS = ['text', 'latex', 'tikz', 'dot', 'svg'] as const;
export type Drawing = (typeof DRAWINGS)[number];
