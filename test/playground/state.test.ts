import { expect, test } from 'vitest';
import { notationAfterEdit } from '../../src/playground/page/lasting-notation.js';
import { changedState, linkTo, stateIn } from '../../src/playground/page/state.js';

test.each([
  ['box=#', '#p -> p', '#p -> ##p', 'box=#'],
  ['box=#', '#p -> p', '#p ->', 'box=#'],
  ['box=#', '#p -> p', 'p -> p', ''],
  ['box=#', '#p -> p', 'Lp -> p', ''],
  ['true=T,false=F', '[]T', 'S -> T', ''],
  ['plain', '[]T', '[]T & bot', ''],
  ['plain,box=#', '#T', '##T', 'box=#'],
])('the notation %s, offered for %j, is for %j then %j', (notation, before, after, left) => {
  expect(notationAfterEdit(notation, before, after)).toBe(left);
});

test.each(['logic=gl', 'logic=all', 'shrink=printed', 'branch=up', 'order=x', 'without=leaf%2Cx', 'lifts=0%2Cx'])(
  'a link with %s stays unread until that field is set',
  (field) => {
    const [name] = field.split('=');
    const state = changedState(stateIn(`#formula=a&${field}`), { formula: 'b' });
    expect([state.unread.map((each) => each.name), linkTo(state)]).toEqual([[name], expect.stringContaining(field)]);
    expect(stateIn(linkTo(changedState(state, { [name]: state[name] }))).unread).toEqual([]);
  },
);

test('a link may leave a field empty, and name its logic in any way', () => {
  expect(stateIn('#logic=IKT&without=leaf&lifts=&shrink=')).toMatchObject({
    logic: 'it',
    without: ['leaf'],
    unread: [],
  });
});
