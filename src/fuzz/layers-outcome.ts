import type { StoredRow } from '../runs/table-file.js';

/** How the layered engine fared as an oracle of a recorded case, if the case met it. */
export function layersOutcomeIn(row: StoredRow): 'confirmed' | 'undecided' | undefined {
  const hasLayers = (oracles: string | undefined): boolean => oracles?.split(' ').includes('layers') === true;
  return hasLayers(row.confirmed_by) ? 'confirmed' : hasLayers(row.undecided_by) ? 'undecided' : undefined;
}
