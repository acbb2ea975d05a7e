/** What a repetition pair must meet, in the order in which it is tested. The audit and explanations quote the words. */
export const CONDITIONS = {
  sameLifting: 'the same lifting made both layers',
  equivalentSuricatas: 'the suricatas are equivalent',
  seenByFuture: 'a future of the old suricata sees the new one',
  treeEmbeds: "the old suricata's tree embeds in the new one's",
  strictlyBefore: 'x′ sees y, and y does not see x′',
  endsInSuricata: 'y is the suricata',
  startsInFuture: 'x′ is a future of the old suricata',
  noClusterYet: 'the interval is no cluster yet',
  avoidsSuricata: 'the suricata is neither x′ nor y, nor between them',
  repeatsPast: 'x′ is a future of a label x that y repeats',
  grownLeaf: 'x and y lie in leaves, and the cluster of y has all that the cluster of x has, but is no mere copy of it',
  triangle: 'y is a future of x too, and x′ repeats x too',
} as const;
export type Condition = keyof typeof CONDITIONS;
