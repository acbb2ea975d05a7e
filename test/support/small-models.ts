import { matrix } from '../../generators/small-model.js';
import { distinctFrames, upSets } from '../../src/engines/bounded/frames.js';

/** Every model of up to this many worlds over the atoms, up to isomorphism of frames. */
export function allModels(mostWorlds, logic, atoms) {
  const models = [];
  for (let worlds = 1; worlds <= mostWorlds; worlds++) {
    const asMatrix = (rows) => matrix(worlds, (x, y) => ((rows[x] >> y) & 1) === 1);
    for (const { le, rs } of distinctFrames(worlds, logic)) {
      const values = upSets(le).map((set) => le.map((_, world) => ((set >> world) & 1) === 1));
      const valuations = atoms.reduce(
        (partial, name) => partial.flatMap((entries) => values.map((value) => [...entries, [name, value]])),
        [[]],
      );
      for (const r of rs)
        for (const entries of valuations)
          models.push({ le: asMatrix(le), r: asMatrix(r), valuation: new Map(entries) });
    }
  }
  return models;
}
