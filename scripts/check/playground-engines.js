// Uses the playground in Firefox and WebKit, from a file. With a folder as its argument, it saves screenshots there.
// It needs Debian's firefox-esr, webkit2gtk-driver, xvfb and xauth.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { clickAt, eventually, keystrokes } from './playground/child.js';
import { launchFirefox } from './playground/firefox.js';
import { launchWebKit } from './playground/webkit.js';
import { address } from './playground/written.js';

const [screenshots] = process.argv.slice(2);
/** More keystrokes than WebKit allows writes to the history. */
const TYPED = `${Array.from({ length: 18 }, (_, at) => `[]p${at}`).join(' & ')} -> []p0`;

/** What a user does and sees, on top of the little that both drivers offer. */
function userOf(browser, name) {
  const evaluate = async (code, argument = null) =>
    JSON.parse(await browser.stringOf(`JSON.stringify((${code})(${JSON.stringify(argument)}) ?? null)`));
  const finds = (wanted, code, argument) =>
    eventually(async () => assert.deepEqual(await evaluate(code, argument), wanted));
  return {
    evaluate,
    finds,
    async open(link) {
      await browser.open('about:blank');
      await browser.open(`${address}#${new URLSearchParams(link)}`);
    },
    reads: (selector, text) => finds(text, (wanted) => document.querySelector(wanted)?.textContent, selector),
    counts: (selector, count) => finds(count, (wanted) => document.querySelectorAll(wanted).length, selector),
    async clicks(selector, text = '') {
      const place = ([wanted, words]) => {
        const element = [...document.querySelectorAll(wanted)].find(({ textContent }) => textContent.includes(words));
        element.scrollIntoView({ block: 'nearest' });
        const { x, y, width, height } = element.getBoundingClientRect();
        return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
      };
      await browser.perform(clickAt(await eventually(() => evaluate(place, [selector, text]))));
    },
    types: (text) => browser.perform(keystrokes(text)),
    async looks(state) {
      if (screenshots)
        writeFileSync(resolve(screenshots, `${name}-${state}.png`), await browser.screenshot(), 'base64');
    },
  };
}

const fieldAndLink = () => [
  document.getElementById('formula').value,
  new URLSearchParams(location.hash.slice(1)).get('formula'),
];

async function verdictsAndPicture({ open, reads, counts, clicks, evaluate, looks }) {
  await open({ formula: '<>[]a -> []<>a' });
  await counts('.picture .node[id^=at]', 3);
  await reads('[role=status]', 'invalid');
  await counts('.cube .valid', 9);
  await clicks('#at1');
  await reads('#holds dt', '1 forces');
  await looks('invalid');
  await evaluate(() => location.assign('#formula=[]a->a'));
  await reads('[role=status]', 'valid');
}

/** Only a long search loads CaDiCaL. So here a copy of the page's worker is told to. */
async function solver({ open, evaluate, finds }) {
  await open({ formula: '' });
  await evaluate(() => {
    const load = `;unpack('cadical-wasm').then((library) => library.loadCadical()).then(() => 'loaded', String).then((said) => postMessage(said))`;
    const worker = new Worker(
      URL.createObjectURL(new Blob([document.getElementById('worker').textContent, '\n', load])),
    );
    worker.addEventListener('message', ({ data }) => Object.assign(window, { said: data }));
  });
  await finds('loaded', () => window.said);
}

async function walk({ open, reads, clicks, evaluate, looks }) {
  await open({ view: 'walk' });
  await clicks('button', 'IK4');
  await reads('#walk[aria-busy=false] h2', 'Layer 5, with 9 labels');
  await clicks('button', 'Step');
  await reads('#walk[aria-busy=false] h2', 'Layer 6, with 11 labels');
  const width = () => evaluate(() => document.querySelector('.picture svg').getBoundingClientRect().width);
  const fitted = await width();
  assert.ok(fitted > 100 && fitted <= (await evaluate(() => document.querySelector('.frame').clientWidth)));
  const firstUnhappy = () =>
    [...document.querySelectorAll('#label option')].find(({ text }) => /unhappy/.test(text)).value;
  await clicks(`#at${await evaluate(firstUnhappy)}`);
  await looks('walk');
  await clicks('[aria-label="Zoom in"]');
  assert.ok((await width()) > fitted * 1.2);
  await clicks('#chosen button', 'Lift');
  await reads('#walk[aria-busy=false] h2', 'Layer 7, with 13 labels');
}

async function typingAndBack({ open, reads, finds, clicks, types, evaluate }) {
  await open({ formula: '' });
  const entries = await evaluate(() => history.length);
  await clicks('#formula');
  await types(TYPED);
  await finds([TYPED, TYPED], fieldAndLink);
  await reads('[role=status]', 'valid');
  await clicks('button', 'excluded middle');
  await reads('[role=status]', 'invalid');
  assert.equal(await evaluate(() => history.length), entries + 2);
  await evaluate(() => history.back());
  await finds([TYPED, TYPED], fieldAndLink);
  await reads('[role=status]', 'valid');
  await evaluate(() => history.forward());
  await finds(['a ∨ ¬a', 'a ∨ ¬a'], fieldAndLink);
}

async function check(name, launch) {
  const browser = await launch();
  const faults = [];
  for (const use of [verdictsAndPicture, solver, walk, typingAndBack])
    await use(userOf(browser, name)).catch((error) => faults.push(`${name}, ${use.name}: ${error.message}`));
  await browser.close();
  return faults;
}

const faults = (await Promise.all([check('Firefox', launchFirefox), check('WebKit', launchWebKit)])).flat();
assert.ok(faults.length === 0, faults.join('\n'));
console.log(
  `Playground in Firefox and WebKit: verdicts, pictures, a walk, ${TYPED.length} keystrokes, Back and Forward.`,
);
