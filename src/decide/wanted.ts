/** How much work on certificates each way of showing results calls for. */
import type { Drawing } from '../render/pictures/draw.js';
import type { StreamOptions } from './decide-all.js';

export interface Showing {
  readonly json?: boolean;
  readonly certificate?: boolean;
  readonly explain?: boolean;
  readonly draw?: Drawing | 'rocq';
}

export function asksForCertificate({ certificate, explain, draw }: Showing): boolean {
  return certificate === true || explain === true || draw !== undefined;
}

/** `isSingle` says that there is just one formula, whose countermodel is shown unasked. */
export function wantedFor(
  showing: Showing,
  { engine }: Pick<StreamOptions, 'engine'>,
  isSingle: boolean,
): Pick<StreamOptions, 'certificate' | 'cubeCertificate' | 'blames'> {
  const { json, explain, draw } = showing;
  // Nobody reads the certificates in a file for Rocq, so there is no search for a labelled proof.
  if (draw === 'rocq') return { certificate: 'small', cubeCertificate: 'small' };
  const isForProgram = json && !explain;
  if (!asksForCertificate(showing)) {
    const unasked = isSingle ? 'small' : 'of equivalences';
    return { certificate: isForProgram ? 'omitted' : unasked, cubeCertificate: 'omitted', blames: false };
  }
  const certificate = isForProgram ? 'as found' : 'readable';
  return {
    certificate,
    // A drawing of the cube shows only verdicts.
    cubeCertificate: draw === undefined ? certificate : 'omitted',
    blames: explain || (draw !== undefined && engine === 'layers'),
  };
}
