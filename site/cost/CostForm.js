import { h, onMounted, onUnmounted, shallowRef } from 'vue';
import { flow, subject, switchMap, timer } from '../../dist/esm/production/src/index.js';
import { costsOf } from './costs.js';
import { choices, readPasted, sortOut } from './names.js';
import './style.css';

const IN_ADDRESS = '#names=';
const EXAMPLE = "import { debounce, flow, fromEvent, map, switchMap } from 'preactor';";
const KINDS = [...new Set(choices.map(({ kind }) => kind))];

const figure = (bytes) => bytes?.toLocaleString('en') ?? '…';

const totalsOf = ({ totals = [], broughtBack, whole }) => [
  h('p', { class: 'totals' }, [
    h('span', [h('b', { id: 'from-root' }, figure(totals[0])), ' bytes from the root ']),
    h('span', [h('b', { id: 'from-mini' }, figure(totals[1])), ' bytes from mini']),
  ]),
  broughtBack &&
    h(
      'p',
      { id: 'brought-back' },
      `mini leaves out “${broughtBack.outsiders.join('” and “')}”. Taken from the root, that brings back ${figure(broughtBack.bytes)} bytes.`,
    ),
  whole &&
    h('p', [
      'With the rest of what you pasted, as it stands, it is ',
      h('b', { id: 'whole' }, figure(whole)),
      ' bytes.',
    ]),
];

const savingsOf = (ids, { savings = {} }) => {
  const isDone = ids.every((id) => savings[id]);
  const ordered = isDone ? [...ids].sort((a, b) => savings[b][1] - savings[a][1]) : ids;
  const rowOf = (id) =>
    h('tr', { key: id }, [
      h('td', h('code', id)),
      ...[0, 1].map((i) => h('td', figure(savings[id]?.[i]))),
    ]);
  return h('table', { 'aria-busy': !isDone }, [
    h(
      'thead',
      h(
        'tr',
        ['without', 'the root saves', 'mini saves'].map((title) => h('th', title)),
      ),
    ),
    h('tbody', ordered.map(rowOf)),
  ]);
};

export const CostForm = {
  setup() {
    const [text, choice, costs] = [
      shallowRef(''),
      shallowRef({ ids: [], problems: [] }),
      shallowRef({}),
    ];
    const changes = subject();

    const choose = (next, pasted = '') => {
      [choice.value, text.value, costs.value] = [next, pasted, {}];
      changes.next();
    };
    const chooseAndKeep = (next, pasted) => {
      choose(next, pasted);
      history.replaceState(history.state, '', IN_ADDRESS + next.ids);
    };
    const readAddress = () => {
      if (location.hash.startsWith(IN_ADDRESS))
        choose(
          sortOut(
            new URLSearchParams(location.hash.slice(1)).get('names').split(',').filter(Boolean),
          ),
        );
    };
    const tick = (id, isOn) => {
      const others = choice.value.ids.filter((other) => other !== id);
      chooseAndKeep(sortOut(isOn ? [...others, id] : others));
    };

    const measured = () =>
      choice.value.ids.length ? costsOf(choice.value.ids, choice.value.hasMore && text.value) : [];
    const leave = flow(
      changes,
      switchMap(() => flow(timer(150), switchMap(measured))),
    ).subscribe({
      next: (latest) => (costs.value = latest),
      error: (error) =>
        (costs.value = {
          failure: `The bundler did not work: ${error.message}. Reload the page to try again.`,
        }),
    });
    onMounted(() => {
      addEventListener('hashchange', readAddress);
      readAddress();
    });
    onUnmounted(() => {
      removeEventListener('hashchange', readAddress);
      leave();
    });

    const boxOf = ({ id }) =>
      h('label', [
        h('input', {
          type: 'checkbox',
          value: id,
          checked: choice.value.ids.includes(id),
          onChange: ({ target }) => tick(id, target.checked),
        }),
        id.split('/').at(-1),
      ]);

    return () => {
      const { ids, problems } = choice.value;
      const { failure } = costs.value;
      return h('div', { class: 'cost' }, [
        h('label', { for: 'pasted' }, 'Your imports'),
        h('textarea', {
          id: 'pasted',
          rows: 3,
          spellcheck: false,
          placeholder: EXAMPLE,
          value: text.value,
          onInput: ({ target: { value } }) => chooseAndKeep(readPasted(value), value),
        }),
        h(
          'div',
          { role: 'alert', id: 'problems' },
          [...problems.slice(0, 5), failure].map((one) => one && h('p', one)),
        ),
        h(
          'div',
          { role: 'status', class: 'result' },
          ids.length && !failure ? totalsOf(costs.value) : h('p', 'Nothing is measured yet.'),
        ),
        h('div', { class: 'parts' }, [
          h(
            'div',
            KINDS.map((kind) =>
              h('fieldset', [
                h('legend', kind),
                ...choices.filter((one) => one.kind === kind).map(boxOf),
              ]),
            ),
          ),
          ids.length > 0 && !failure && savingsOf(ids, costs.value),
        ]),
      ]);
    };
  },
};
