/** @jest-environment jsdom */
// With the real Vue and Pinia. A browser, a server and a dev server are in `toolchains`.
import { createPinia, defineStore } from 'pinia';
import * as vue from 'vue';
import * as p from '../../src/mini.js';
import { fromRef, useHandler, useSource, useStore } from '../../src/vue.js';
import {
  boom,
  END,
  explode,
  failure,
  manual,
  record,
  refusal,
  useFakeTime,
  wait,
} from '../support/probe.js';
import { uncaught } from '../support/uncaught.js';

const { h, nextTick, ref } = vue;
useFakeTime();

const mount = (setup) => {
  const [element, errors] = [document.createElement('div'), []];
  const app = vue.createApp({ setup });
  app.config.errorHandler = (error) => errors.push(error);
  app.mount(element);
  return { text: () => element.textContent, unmount: () => app.unmount(), errors };
};
const showing = (use) => () => {
  const latest = use();
  return () => `${latest.value}`;
};
const inScope = (use, scope = vue.effectScope()) => [scope.run(use), () => scope.stop()];

const following = {
  useStore: (source) => useStore(p.toStore(source, 'none')),
  useSource: (source) => useSource(() => source, 'none'),
};

describe.each(Object.entries(following))('%s', (_, use) => {
  test('follows from the mount to the unmount', async () => {
    const { source, emit, attached } = manual();
    const { text, unmount } = mount(
      showing(() => [use(source), expect(attached()).toBe(false)][0]),
    );
    expect(text()).toBe('none');
    emit('a');
    await nextTick();
    expect(text()).toBe('a');
    unmount();
    expect(attached()).toBe(false);
  });

  test('is a read-only shallow ref, which triggers once for each value, of the same object too', () => {
    const { source, emit } = manual();
    const [latest, stop] = inScope(() => use(source));
    const seen = record(fromRef(latest)).seen;
    const list = [];
    emit(list, list, NaN, NaN);
    stop();
    expect([seen, vue.isReadonly(latest), vue.isShallow(latest)]).toEqual([
      ['none', [], [], NaN, NaN],
      true,
      true,
    ]);
    expect(seen[1]).toBe(list);
  });

  test.each(['the page', 'a child of the page'])(
    'in %s, does not listen while KeepAlive has put it away',
    async (where) => {
      const [{ source, emit, attached, emitter }, isShown] = [manual(), ref(true)];
      const Own = { setup: showing(() => use(source)) };
      const Page = where === 'the page' ? Own : { render: () => h(Own) };
      const { text, unmount } = mount(
        () => () => h(vue.KeepAlive, isShown.value ? h(Page) : h('p')),
      );
      const counts = [];
      for (const value of [true, false, true]) {
        isShown.value = value;
        await nextTick();
        counts.push(emitter.listenerCount('x'));
      }
      emit('back');
      await nextTick();
      expect([counts, text()]).toEqual([[1, 0, 1], 'back']);
      unmount();
      expect(attached()).toBe(false);
    },
  );

  test.each([
    [
      "a Pinia store's",
      (pinia, source) =>
        [defineStore('one', () => ({ latest: use(source) }))(pinia)].map((own) => [
          vue.toRef(own, 'latest'),
          () => own.$dispose(),
        ])[0],
    ],
    ['a detached', (_, source) => inScope(() => use(source), vue.effectScope(true))],
  ])('in %s scope, outlasts the component that made it', async (_, make) => {
    const [{ source, emit, attached }, isShown] = [manual(), ref(true)];
    let latest, stop;
    const Page = { setup: () => (([latest, stop] = make(createPinia(), source)), () => 'page') };
    const { unmount } = mount(() => () => h(vue.KeepAlive, isShown.value ? h(Page) : h('p')));
    isShown.value = false;
    await nextTick();
    unmount();
    emit('late');
    expect(latest.value).toBe('late');
    stop();
    expect(attached()).toBe(false);
  });

  test('listens in a scope that is made after the mount, and not in one that has stopped before', async () => {
    const [late, early] = [manual(), manual()];
    mount(() => {
      inScope(() => use(early.source), vue.effectScope(true))[1]();
      vue.onMounted(() => inScope(() => use(late.source)));
      return () => '';
    });
    await nextTick();
    expect([late.attached(), early.attached()]).toEqual([true, false]);
  });
});

test('useStore has the current value at first, or with ssr the initial one, and a ref stays a value', async () => {
  const count = p.store(0);
  count.set(1);
  const pages = [undefined, { ssr: true }].map((options) =>
    mount(showing(() => useStore(count, options))),
  );
  const first = pages.map(({ text }) => text());
  await nextTick();
  expect([first, pages.map(({ text }) => text())]).toEqual([
    ['1', '0'],
    ['1', '1'],
  ]);
  const inner = ref(1);
  expect(inScope(() => useStore(p.store(inner)))[0].value).toBe(inner);
});

test.each([
  ['useStore reports it', useStore, [[boom], []]],
  ['useSource hands it to Vue', (store) => useSource(() => store, store.get()), [[], [boom]]],
])('when a store fails, its last value stays, and %s', async (_, use, places) => {
  const name = p.store('a');
  const checked = p.derive(name, (name) => name || explode());
  const { text, errors } = mount(showing(() => use(checked)));
  name.set('');
  await nextTick();
  expect([text(), await uncaught(), errors]).toEqual(['a', ...places]);
  name.set('b');
  await nextTick();
  expect(text()).toBe('b');
});

describe('useSource', () => {
  test('starts afresh, from initial, when a ref that make has read changes, and for no other', async () => {
    const [id, other, { source, emit, emitter }] = [ref(1), ref(0), manual()];
    const make = jest.fn((own = id.value) =>
      p.flow(
        source,
        p.startWith(''),
        p.filter((x) => x || other.value < 0),
        p.map((x) => x + own),
      ),
    );
    const { text } = mount(showing(() => useSource(() => make(), 'none')));
    const texts = [];
    for (const change of [
      () => emit('a'),
      () => other.value++,
      () => id.value++,
      () => emit('b'),
    ]) {
      change();
      await nextTick();
      texts.push(text());
    }
    expect([texts, make.mock.calls.length, emitter.listenerCount('x')]).toEqual([
      ['a1', 'a1', 'none', 'b2'],
      2,
      1,
    ]);
  });

  test("gives each failure to Vue's error handling, and what make throws too", async () => {
    const [isBad, { source, fail, attached }] = [ref(false), manual()];
    const { errors } = mount(showing(() => useSource(() => (isBad.value ? explode() : source), 0)));
    ['one', 'two'].forEach(fail);
    for (const value of [true, false]) {
      isBad.value = value;
      await nextTick();
      expect(attached()).toBe(!value);
    }
    expect(errors).toEqual(['one', 'two', boom]);
  });
});

describe('useHandler', () => {
  const start = (operator, more = () => {}) => {
    const heard = [];
    const observer = {
      next: (x) => heard.push(x),
      error: (e) => heard.push(failure(e)),
      complete: () => heard.push(END),
    };
    let send;
    const page = mount(() => (more((send = useHandler(operator, observer))), () => ''));
    return { ...page, send, heard };
  };
  const saving = p.compose(p.debounce(100), p.delay(10));

  test('cancels what was not flushed when its scope ends, and takes no more calls', () => {
    const { send, unmount, heard } = start(saving);
    send('kept');
    wait(110);
    send('dropped');
    unmount();
    send('late');
    expect([heard, jest.getTimerCount()]).toEqual([['kept'], 0]);
  });

  test('lets what was flushed finish, with no complete', () => {
    const { send, unmount, heard } = start(saving, (send) => vue.onBeforeUnmount(send.flush));
    send('draft');
    unmount();
    wait(10);
    expect([heard, jest.getTimerCount()]).toEqual([['draft'], 0]);
  });

  test('cancel aborts a flushed run too, and the next call starts afresh', () => {
    const { send, heard } = start(saving);
    send('flushed');
    send.flush();
    send.flush();
    send('waiting');
    send.cancel();
    send('new');
    wait(110);
    expect(heard).toEqual(['new']);
  });

  test('hears a second source before its first call, and tells of a failure and of a stop', () => {
    const other = p.subject();
    const { send, heard } = start(
      p.compose(
        p.withLatestFrom(other),
        p.map(([x, y]) => (x ? x + y : explode())),
        p.take(1),
      ),
    );
    other.next('!');
    ['', 'a', 'b'].forEach(send);
    expect(heard).toEqual([failure(boom), 'a!', END]);
  });

  test('in a bare scope, tells of an operator that cannot be set up, and reports a failure after the end', async () => {
    const error = jest.fn();
    const [send] = inScope(() => useHandler(explode, { error }));
    send(1);
    send.flush();
    inScope(() => useHandler(p.finalize(explode), { error }))[1]();
    expect([error.mock.calls, await uncaught()]).toEqual([[[boom]], [boom]]);
  });
});

describe('fromRef', () => {
  test('gives the value at once and each change, with deep those inside it too', () => {
    const list = ref([]);
    const lengthsOf = (options) =>
      record(
        p.flow(
          fromRef(list, options),
          p.map(({ length }) => length),
        ),
      ).seen;
    const seen = [lengthsOf(), lengthsOf({ deep: true })];
    list.value.push(1);
    list.value = [1, 2];
    expect(seen).toEqual([
      [0, 2],
      [0, 1, 2],
    ]);
  });

  test('tells of a shallow ref that is triggered, such as that of useStore', () => {
    const items = p.store([]);
    const [latest, stop] = inScope(() => useStore(items));
    const { seen } = record(fromRef(latest));
    items.set(items.get());
    stop();
    expect(seen).toEqual([[], []]);
  });

  test('gives what a getter throws as a failure, and goes on with the next value', () => {
    const name = ref('a');
    const { seen } = record(fromRef(() => name.value || explode()));
    name.value = '';
    name.value = 'a';
    expect(seen).toEqual(['a', failure(boom), 'a']);
  });

  test.each([
    ['a getter', (read) => read],
    ['a computed', vue.computed],
  ])('starts with a failure if %s throws at first', (_, make) => {
    const name = ref('');
    const { seen } = record(fromRef(make(() => name.value || explode())));
    name.value = 'a';
    expect(seen).toEqual([failure(boom), 'a']);
  });

  test('leaves it to Vue to throw at the assignment that makes a computed fail, and goes on', () => {
    const name = ref('a');
    const { seen } = record(fromRef(vue.computed(() => name.value || explode())));
    expect(() => (name.value = '')).toThrow(boom);
    name.value = 'b';
    expect(seen).toEqual(['a', 'b']);
  });

  test('outlives the component that first listened, and stops with its last listener', () => {
    const count = ref(0);
    const read = jest.fn(() => count.value);
    const shared = p.pipe(fromRef(read));
    const first = mount(() => (vue.onUnmounted(shared.subscribe()), () => ''));
    const { seen, unsubscribe } = record(shared);
    first.unmount();
    count.value = 1;
    unsubscribe();
    count.value = 2;
    expect([seen, read.mock.calls.length]).toEqual([[1], 2]);
  });
});

test.defaultBuild(
  'each says what is wrong with a call outside a scope, or with wrong arguments',
  () => {
    for (const [name, hook] of Object.entries({ useStore, useSource, useHandler })) {
      expect(() => hook(p.store(0))).toThrow(`${name} needs a component's setup or an effectScope`);
      expect(() => inScope(() => hook(undefined))).toThrow(refusal(name));
    }
    expect(() => fromRef(1)).toThrow('fromRef needs a ref or a getter');
    expect(mount(showing(() => useSource(() => [1], 0))).errors).toEqual([refusal('useSource')]);
  },
);
