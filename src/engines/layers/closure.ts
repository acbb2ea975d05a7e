import type { Dependencies, Fact } from './layer.js';

/** Why every branch from some point on is axiomatic. Only the choices that mattered are in it. */
export type Closure = { readonly dependsOn: Dependencies } & (
  | { readonly kind: 'axiom'; readonly facts: readonly Fact[] }
  | { readonly kind: 'split'; readonly principal: Fact; readonly premises: readonly [Closure, Closure] }
);
