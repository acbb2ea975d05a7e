import type { JSX } from 'preact';
import type { Reply } from '../messages.js';
import { Glossed } from './glossed.js';
import { Picture } from './picture.js';

/** The picture of the walk has each layer only as it ends up, so a merge does not show there. */
export function WalkMerge({ layer, first, last, svg }: NonNullable<Reply['merge']>): JSX.Element {
  return (
    <div id="merge">
      <h3>What the printed shrink merges</h3>
      <Glossed>
        {`In layer ${layer} it merges ${last} into ${first}. These twins have an orange frame. They lie in different clusters, so the repaired shrink does not merge them. The layer is not yet saturated here, so its letters are its own.`}
      </Glossed>
      <Picture key={svg} picture={{ svg }} name={`Layer ${layer} before and after the merge`} />
    </div>
  );
}
