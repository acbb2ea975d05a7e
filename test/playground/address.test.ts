import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Address, stepOfEdit } from '../../src/playground/page/address.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** It takes 100 writes in 30 s, as the strictest WebKit does, and throws at further ones or drops them. */
function rationedBrowser(refusal) {
  const entries = [{ state: null, hash: '#first' }];
  const writes = [];
  const browser = { entries, at: 0, refused: 0 };
  const write = (isNew) => (state, _, hash) => {
    if (writes.filter((time) => time > Date.now() - 30_000).length >= 100) {
      browser.refused++;
      if (refusal === 'throws') throw new Error('SecurityError');
      return;
    }
    writes.push(Date.now());
    if (isNew) entries.length = ++browser.at;
    entries[browser.at] = { state, hash };
  };
  browser.history = {
    pushState: write(true),
    replaceState: write(false),
    get state() {
      return entries[browser.at].state;
    },
  };
  browser.location = {
    get hash() {
      return entries[browser.at].hash;
    },
  };
  return browser;
}

const linksOf = ({ entries }) => entries.map(({ hash }) => hash);

test('a minute of fast typing makes one entry, stays within the ration, and the link catches up', () => {
  const browser = rationedBrowser('throws');
  const address = new Address(browser);
  for (let key = 1; key <= 3000; key++) {
    address.go(`#${key}`, 'type');
    vi.advanceTimersByTime(20);
  }
  vi.advanceTimersByTime(400);
  expect(linksOf(browser)).toEqual(['#first', '#3000']);
  expect(browser.refused).toBe(0);
  expect(vi.runAllTimers().getTimerCount()).toBe(0);
});

test('a visit first writes what was typed', () => {
  const browser = rationedBrowser('throws');
  const address = new Address(browser);
  for (const link of ['#a', '#ab']) address.go(link, 'type');
  address.go('#example', 'visit');
  expect(linksOf(browser)).toEqual(['#first', '#ab', '#example']);
});

test.each(['throws', 'drops'])('where the browser %s, the writes are made later and in order', (refusal) => {
  const browser = rationedBrowser(refusal);
  const address = new Address(browser);
  for (let click = 1; click <= 150; click++) address.go(`#${click}`, 'change');
  address.go('#example', 'visit');
  address.go('#amended', 'change');
  expect(linksOf(browser)).toEqual(['#100']);
  vi.advanceTimersByTime(31_000);
  expect(linksOf(browser)).toEqual(['#150', '#amended']);
});

test('Back right after a keystroke spoils neither entry', () => {
  const browser = rationedBrowser('throws');
  const address = new Address(browser);
  for (const link of ['#a', '#ab']) address.go(link, 'type');
  browser.at--;
  expect(address.follow()).toBe('#first');
  vi.runAllTimers();
  browser.at++;
  expect(address.follow()).toBe('#ab');
  expect(linksOf(browser)).toEqual(['#first', '#ab']);
});

test('a pause, or typing over a selection, leaves the formula before in the history', () => {
  const browser = rationedBrowser('throws');
  const address = new Address(browser);
  const type = (...texts) => {
    for (let at = 1; at < texts.length; at++) address.go(`#${texts[at]}`, stepOfEdit(texts[at - 1], texts[at]));
  };
  type('', 'a', 'aa', 'aab', 'aa', 'c', 'cd');
  vi.advanceTimersByTime(2000);
  type('cd', 'c', 'ce');
  vi.runAllTimers();
  expect(linksOf(browser)).toEqual(['#first', '#aa', '#cd', '#ce']);
});
