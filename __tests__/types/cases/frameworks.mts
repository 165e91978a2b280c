import { expectTypeOf } from 'expect-type';
import { debounce, interval, map, store, type Source } from 'preactor/mini';
import * as preact from 'preactor/preact';
import * as vue from 'preactor/vue';
import { computed, ref } from 'vue';

expectTypeOf(preact.useStore(store(1), { ssr: true })).toBeNumber();
expectTypeOf(preact.useSource(() => interval(1), null, [])).toEqualTypeOf<number | null>();
expectTypeOf(preact.useHandler(debounce(1), (text: string) => text, [1])).parameters.toEqualTypeOf<[string]>();

const count = vue.useStore(store(1), { ssr: true });
expectTypeOf(count.value).toBeNumber();
// @ts-expect-error it is read-only
count.value = 2;
expectTypeOf(vue.useSource(() => interval(1), null).value).toEqualTypeOf<number | null>();
const send = vue.useHandler(map((text: string) => text.length), (n) => expectTypeOf(n).toBeNumber());
send.flush();
// @ts-expect-error it takes text
send(1);
// @ts-expect-error it has no deps
vue.useHandler(debounce(1), String, []);
export const sources: Source<number>[] = [vue.fromRef(ref(1)), vue.fromRef(computed(() => 1)), vue.fromRef(() => 1, { deep: true }), vue.fromRef(count)];
