/**
 * The mutants that fail no test, and why they change no answer. mutants.js says how they are named.
 * A mutant that could change an answer needs a test, and no entry here.
 */
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the names quote source text
export const HARMLESS = [
  {
    reason: 'A function that ends without `return` gives `undefined` too.',
    mutants: ['objectionTo: «return undefined; → deleted»'],
  },
  {
    reason: 'Only a short cut is lost: the confluences are then also checked where ≤ is equality.',
    mutants: ['forcingIn: if («!isDiscrete(model) → true») {', 'forcingIn: if (!«isDiscrete(model) → false») {'],
  },
  {
    reason: 'Only a short cut is lost: a row is compared with itself, or tested again.',
    mutants: [
      'checkTransitive: «if (rows[y] === rows[x]) continue; → deleted»',
      'checkTransitive: if («rows[y] === rows[x] → false») continue;',
      'checkTransitive: if (rows[y] === rows[x]) «continue; → deleted»',
      'checkEuclidean: «if (rows[y] === rows[x]) continue; → deleted»',
      'checkEuclidean: if («rows[y] === rows[x] → false») continue;',
      'checkEuclidean: if (rows[y] === rows[x]) «continue; → deleted»',
      'Relation.#where: if («this.rows[world] !== tested → true») passes = test(this.rows[world]);',
      'Relation.#where: «tested = this.rows[world]; → deleted»',
    ],
  },
  {
    reason: 'The sequent is empty at the first step, so shrinking it to any size does nothing.',
    mutants: [
      'checkLabelledProof: const openPremises: { base: number; adds: readonly Fact[] }[] = [{ «base: 0, → deleted» adds: [output(0, goal)] }];',
      'checkLabelledProof: const openPremises: { base: number; adds: readonly Fact[] }[] = [{ base: «0 → 1», adds: [output(0, goal)] }];',
      'checkLabelledProof: const openPremises: { base: number; adds: readonly Fact[] }[] = [{ base: «0 → (-1)», adds: [output(0, goal)] }];',
    ],
  },
  {
    reason: 'With -1 fresh labels, as with none, the loop has no round.',
    mutants: [
      'checkFresh: function checkFresh(sequent: Sequent, { fresh = «0 → (-1)» }: Rule, labels: readonly number[]): void {',
    ],
  },
  {
    reason: 'Only the fresh label of f1 is in no first place of a fact, and it is in both a ≤-atom and an R-atom.',
    mutants: [
      "Sequent.add: if («fact[0] === 'le' || fact[0] === 'r' → (fact[0] === 'le')») this.#insert(`${fact[2]}`);",
      "Sequent.add: if («fact[0] === 'le' || fact[0] === 'r' → (fact[0] === 'r')») this.#insert(`${fact[2]}`);",
      "Sequent.add: if (fact[«0 → 1»] === 'le' || fact[0] === 'r') this.#insert(`${fact[2]}`);",
      "Sequent.add: if (fact[«0 → (-1)»] === 'le' || fact[0] === 'r') this.#insert(`${fact[2]}`);",
      "Sequent.add: if (fact[0] === «'le' → ''» || fact[0] === 'r') this.#insert(`${fact[2]}`);",
      "Sequent.add: if (fact[0] === 'le' || fact[«0 → 1»] === 'r') this.#insert(`${fact[2]}`);",
      "Sequent.add: if (fact[0] === 'le' || fact[«0 → (-1)»] === 'r') this.#insert(`${fact[2]}`);",
      "Sequent.add: if (fact[0] === 'le' || fact[0] === «'r' → ''») this.#insert(`${fact[2]}`);",
    ],
  },
  {
    reason: 'Rounds need only differ from each other and from 0.',
    mutants: [
      'LemmaRules.#round: #round = «0 → 1»;',
      'LemmaRules.#propagates: const round = «++this.#round → --this.#round»;',
    ],
  },
  {
    reason: 'The array only gets more room than it needs.',
    mutants: [
      'LemmaRules.constructor: this.#falsifiedIn = new Int32Array(«2 → 3» * terms.count + 1);',
      'LemmaRules.constructor: this.#falsifiedIn = new Int32Array(2 * terms.count + «1 → 2»);',
      'WorldSet.constructor: this.#words = new Int32Array((worlds + «31 → 32») >>> 5);',
      'WorldSet.constructor: this.#words = new Int32Array((worlds + 31) >>> «5 → 4»);',
      'FormulaStore.reserve: const slots = (this.size + more) * «2 → 3»;',
      'FormulaStore.#rows: #rows = new Int32Array(«12 → 13»);',
      'FormulaStore.reserve: const rows = new Int32Array((this.#slots.length / 2) * «3 → 4»);',
      'FormulaStore.reserve: const rows = new Int32Array((this.#slots.length «/ → *» 2) * 3);',
      'FormulaStore.reserve: const rows = new Int32Array((this.#slots.length / «2 → 1») * 3);',
    ],
  },
  {
    reason: 'An empty clause has no principal literal, and so each rule but `units` refuses it anyway.',
    mutants: [
      "LemmaRules.allow: if («clause.length === 0 || premises.length !== (rule === 'start' ? 0 : 1) → (premises.length !== (rule === 'start' ? 0 : 1))») return false;",
      "LemmaRules.allow: if (clause.length === «0 → (-1)» || premises.length !== (rule === 'start' ? 0 : 1)) return false;",
    ],
  },
  {
    reason: 'The store gives `undefined` as the connective of no formula, and that is refused next.',
    mutants: [
      'LemmaRules.#defines: «if (formula === undefined) return false; → deleted»',
      'LemmaRules.#defines: if («formula === undefined → false») return false;',
      'LemmaRules.#defines: if (formula === undefined) «return false; → deleted»',
      "LemmaRules.#holdsAbove: if («formula === undefined || store.op(formula) !== (rule === 'imp' ? Op.Imp : Op.Box) → (store.op(formula) !== (rule === 'imp' ? Op.Imp : Op.Box))») return false;",
    ],
  },
  {
    reason: 'No literal is 0.',
    mutants: [
      'LemmaRules.#defines: if (parts !== undefined && principal «< → <=» 0) return side.length === 1 && parts.has(side[0]);',
      'LemmaRules.#defines: if (parts !== undefined && principal < «0 → 1») return side.length === 1 && parts.has(side[0]);',
      'LemmaRules.#defines: return principal «< → <=» 0 && is();',
      'LemmaRules.#defines: return principal < «0 → 1» && is();',
      'LemmaRules.#defines: return principal «< → <=» 0 ? is(a) || is(b) : is(-a, -b) || (a === b && is(-a));',
      'LemmaRules.#defines: return principal < «0 → 1» ? is(a) || is(b) : is(-a, -b) || (a === b && is(-a));',
      'LemmaRules.#defines: return principal «> → >=» 0 ? is(-a) || is(-b) : is(a, b) || (a === b && is(a));',
      'LemmaRules.#defines: return principal > «0 → (-1)» ? is(-a) || is(-b) : is(a, b) || (a === b && is(a));',
      'LemmaRules.#defines: return principal «< → <=» 0 ? is(-a, b) : is(-b) || (this.classical && is(a));',
      'LemmaRules.#defines: return principal < «0 → 1» ? is(-a, b) : is(-b) || (this.classical && is(a));',
      'LemmaRules.#defines: (principal «< → <=» 0 || this.classical) &&',
      'LemmaRules.#defines: (principal < «0 → 1» || this.classical) &&',
    ],
  },
  {
    reason: 'What is written there, at variable 0 or at no formula, is never read.',
    mutants: [
      'Terms.#persistent: readonly #persistent = [«false → true»];',
      'Terms.constructor: if («formula !== undefined → true») this.#variableOfFormula[formula] = variable;',
      'Terms.constructor: if («variable !== ABSENT && store.op(formula) === Op.Dia → (store.op(formula) === Op.Dia)»)',
    ],
  },
  {
    reason: '`undefined` is in no clause, just as ABSENT is.',
    mutants: [
      'Terms.constructor: this.#variableOfFormula = «new Array(store.size).fill(ABSENT) → new Array(store.size)»;',
    ],
  },
  {
    reason: 'No literal is 0, and the tables have no entry at a negative one.',
    mutants: [
      'Terms.formula: return «literal > 0 → true» ? this.#formulas[literal] : undefined;',
      'Terms.formula: return literal «> → >=» 0 ? this.#formulas[literal] : undefined;',
      'Terms.formula: return literal > «0 → (-1)» ? this.#formulas[literal] : undefined;',
      'Terms.parts: return «literal > 0 → true» ? this.#parts[literal] : undefined;',
      'Terms.parts: return literal «> → >=» 0 ? this.#parts[literal] : undefined;',
      'Terms.parts: return literal > «0 → (-1)» ? this.#parts[literal] : undefined;',
      'Terms.target: return («literal > 0 && this.#targets[direction][literal] → (this.#targets[direction][literal])») || undefined;',
      'Terms.target: return (literal «> → >=» 0 && this.#targets[direction][literal]) || undefined;',
      'Terms.target: return (literal > «0 → (-1)» && this.#targets[direction][literal]) || undefined;',
      'Terms.isPersistent: return «literal > 0 && this.#persistent[literal] → (this.#persistent[literal])»;',
      'Terms.isPersistent: return literal «> → >=» 0 && this.#persistent[literal];',
      'Terms.isPersistent: return literal > «0 → (-1)» && this.#persistent[literal];',
    ],
  },
  {
    reason: 'The extra round reads `undefined`, which counts as no bits, and writes to no word.',
    mutants: [
      'WorldSet.clearAround: for (let at = 0; at «< → <=» row.length; at += 2) this.#words[row[at]] = 0;',
      'WorldSet.combine: for (let index = «0 → (-1)»; index < words.length; index++)',
      'WorldSet.addRow: for (let at = 0; at «< → <=» row.length; at += 2) this.#words[row[at]] |= row[at + 1];',
      'WorldSet.meets: for (let at = 0; at «< → <=» row.length; at += 2) if ((this.#words[row[at]] & row[at + 1]) !== 0) return true;',
      'WorldSet.missing: for (let at = 0; at «< → <=» row.length; at += 2) {',
    ],
  },
  {
    reason: 'Whatever is not `reversed` is as given.',
    mutants: [
      "Relation.constructor: constructor(worlds: number, pairs: readonly Pair[], direction: 'as given' | 'reversed' = «'as given' → ''») {",
    ],
  },
  {
    reason: 'Only a short cut is lost: lists that are in order already are sorted too.',
    mutants: [
      'Relation.constructor: this.rows = shared(successors.map((list) => rowOf(«isRising(list) → false» ? list : list.sort((a, b) => a - b))));',
      'isRising: «return worlds.every((world, at) => at === 0 || worlds[at - 1] <= world); → deleted»',
      'isRising: return «worlds.every((world, at) => at === 0 || worlds[at - 1] <= world) → false»;',
      'isRising: return worlds.every((world, at) => at === 0 «|| → &&» worlds[at - 1] <= world);',
      'isRising: return worlds.every((world, at) => «at === 0 || worlds[at - 1] <= world → (at === 0)»);',
      'isRising: return worlds.every((world, at) => «at === 0 || worlds[at - 1] <= world → (worlds[at - 1] <= world)»);',
      'isRising: return worlds.every((world, at) => at «=== → !==» 0 || worlds[at - 1] <= world);',
      'isRising: return worlds.every((world, at) => at === «0 → 1» || worlds[at - 1] <= world);',
      'isRising: return worlds.every((world, at) => at === «0 → (-1)» || worlds[at - 1] <= world);',
      'isRising: return worlds.every((world, at) => at === 0 || worlds[at - 1] «<= → <» world);',
      'isRising: return worlds.every((world, at) => at === 0 || worlds[at «- → +» 1] <= world);',
      'isRising: return worlds.every((world, at) => at === 0 || worlds[at - «1 → 2»] <= world);',
    ],
  },
  {
    reason: 'The two sides have no bit in common, so "or" and "exclusive or" are the same.',
    mutants: [
      'WorldSet.addPreimage: const fromThere = (low >>> (to & 31)) «| → ^» ((high << 1) << (31 - (to & 31)));',
      'WorldSet.addPreimage: this.#words[from >>> 5] «|= → ^=» (fromThere & bits) << (from & 31);',
      'Relation.constructor: run.bits «|= → ^=» 1 << (world - run.from);',
    ],
  },
  {
    reason: 'No edge leads beyond the last word, so it does not matter what lies there.',
    mutants: [
      'WorldSet.constructor: this.#words = new Int32Array((worlds + 31) «>>> → <<» 5);',
      'WorldSet.combine: for (let index = 0; index «< → <=» words.length; index++)',
      'WorldSet.addPreimage: const [low, high = «0 → 1»] = [other.#words[to >>> 5], other.#words[(to >>> 5) + 1]];',
      'WorldSet.addPreimage: const [low, high = «0 → (-1)»] = [other.#words[to >>> 5], other.#words[(to >>> 5) + 1]];',
    ],
  },
  {
    reason: 'An empty row has `undefined` as its last index, which differs from every index. No row has length 1.',
    mutants: [
      'rowOf: if («row.length === 0 || row[row.length - 2] !== world >>> 5 → (row[row.length - 2] !== world >>> 5)») row.push(world >>> 5, 0);',
      'rowOf: if (row.length === «0 → 1» || row[row.length - 2] !== world >>> 5) row.push(world >>> 5, 0);',
      'rowOf: if (row.length === «0 → (-1)» || row[row.length - 2] !== world >>> 5) row.push(world >>> 5, 0);',
    ],
  },
  {
    reason: 'Any hash finds the same formulas, as rows are compared in full.',
    mutants: [
      'FormulaStore.#slotOf: const hash = Math.imul(Math.imul(left * 8 «+ → -» op, 0x9e3779b1) ^ right, 0x85ebca6b);',
      'FormulaStore.#slotOf: const hash = Math.imul(Math.imul(left «* → /» 8 + op, 0x9e3779b1) ^ right, 0x85ebca6b);',
      'FormulaStore.#slotOf: const hash = Math.imul(Math.imul(left * «8 → 9» + op, 0x9e3779b1) ^ right, 0x85ebca6b);',
      'FormulaStore.#slotOf: const hash = Math.imul(Math.imul(left * «8 → 7» + op, 0x9e3779b1) ^ right, 0x85ebca6b);',
      'FormulaStore.#slotOf: const hash = Math.imul(Math.imul(left * 8 + op, «0x9e3779b1 → 2654435762») ^ right, 0x85ebca6b);',
      'FormulaStore.#slotOf: const hash = Math.imul(Math.imul(left * 8 + op, «0x9e3779b1 → 2654435760») ^ right, 0x85ebca6b);',
      'FormulaStore.#slotOf: const hash = Math.imul(Math.imul(left * 8 + op, 0x9e3779b1) ^ right, «0x85ebca6b → 2246822508»);',
      'FormulaStore.#slotOf: const hash = Math.imul(Math.imul(left * 8 + op, 0x9e3779b1) ^ right, «0x85ebca6b → 2246822506»);',
    ],
  },
  {
    reason:
      'Probing starts elsewhere or takes other strides, and still meets a free slot: under half of the slots are taken.',
    mutants: [
      'FormulaStore.#slotOf: for (let slot = hash >>> Math.clz32(slots.length «- → +» 1); ; slot = (slot + 1) & (slots.length - 1)) {',
      'FormulaStore.#slotOf: for (let slot = hash >>> Math.clz32(slots.length - «1 → 2»); ; slot = (slot + 1) & (slots.length - 1)) {',
      'FormulaStore.#slotOf: for (let slot = hash >>> Math.clz32(slots.length - «1 → 0»); ; slot = (slot + 1) & (slots.length - 1)) {',
      'FormulaStore.#slotOf: for (let slot = hash >>> Math.clz32(slots.length - 1); ; slot = (slot «+ → -» 1) & (slots.length - 1)) {',
      'FormulaStore.#slotOf: for (let slot = hash >>> Math.clz32(slots.length - 1); ; slot = (slot + «1 → 2») & (slots.length - 1)) {',
    ],
  },
  {
    reason: 'One more row is hashed, or atoms are, and no compound is equal to those. There is room for them.',
    mutants: [
      'FormulaStore.reserve: for (let id = «1 → 0»; id < this.size; id++) {',
      'FormulaStore.reserve: for (let id = 1; id «< → <=» this.size; id++) {',
      'FormulaStore.reserve: if («this.op(id) !== Op.Atom → true») this.#slots[this.#slotOf(this.op(id), this.left(id), this.right(id))] = id;',
    ],
  },
  {
    reason: 'Any negative number stands for an operand that is not known yet.',
    mutants: ['FormulaStore.add: lefts.push(-«1 → 2»);'],
  },
  {
    reason: 'The store grows at other times or by other amounts, and still has room for each next formula.',
    mutants: [
      'FormulaStore.#makeRoom: if (this.#size * «2 → 3» >= this.#slots.length) this.reserve(this.#size);',
      'FormulaStore.reserve: if (slots «<= → <» this.#slots.length) return;',
      'FormulaStore.reserve: this.#slots = new Int32Array(2 ** Math.«ceil → floor»(Math.log2(slots)));',
      'FormulaStore.add: «if (this.size === 1) this.reserve(Math.min(formula.size, 64 + (formula.size >> 1))); → deleted»',
      'FormulaStore.add: if («this.size === 1 → true») this.reserve(Math.min(formula.size, 64 + (formula.size >> 1)));',
      'FormulaStore.add: if («this.size === 1 → false») this.reserve(Math.min(formula.size, 64 + (formula.size >> 1)));',
      'FormulaStore.add: if («this.size === 1 → !(this.size === 1)») this.reserve(Math.min(formula.size, 64 + (formula.size >> 1)));',
      'FormulaStore.add: if (this.size «=== → !==» 1) this.reserve(Math.min(formula.size, 64 + (formula.size >> 1)));',
      'FormulaStore.add: if (this.size === «1 → 2») this.reserve(Math.min(formula.size, 64 + (formula.size >> 1)));',
      'FormulaStore.add: if (this.size === «1 → 0») this.reserve(Math.min(formula.size, 64 + (formula.size >> 1)));',
      'FormulaStore.add: if (this.size === 1) «this.reserve(Math.min(formula.size, 64 + (formula.size >> 1))); → deleted»',
      'FormulaStore.add: if (this.size === 1) this.reserve(Math.«min → max»(formula.size, 64 + (formula.size >> 1)));',
      'FormulaStore.add: if (this.size === 1) this.reserve(Math.min(formula.size, 64 «+ → -» (formula.size >> 1)));',
      'FormulaStore.add: if (this.size === 1) this.reserve(Math.min(formula.size, «64 → 65» + (formula.size >> 1)));',
      'FormulaStore.add: if (this.size === 1) this.reserve(Math.min(formula.size, «64 → 63» + (formula.size >> 1)));',
      'FormulaStore.add: if (this.size === 1) this.reserve(Math.min(formula.size, 64 + (formula.size «>> → <<» 1)));',
      'FormulaStore.add: if (this.size === 1) this.reserve(Math.min(formula.size, 64 + (formula.size >> «1 → 2»)));',
      'FormulaStore.add: if (this.size === 1) this.reserve(Math.min(formula.size, 64 + (formula.size >> «1 → 0»)));',
    ],
  },
];
