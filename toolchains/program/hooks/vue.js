import { createApp, createSSRApp, h, KeepAlive, nextTick, ref } from 'vue';
import Counter from './Counter.vue';

const isShown = ref(true);
const Page = { render: () => h(KeepAlive, () => (isShown.value ? h(Counter) : null)) };

export const start = (element) => void createSSRApp(Page).mount(element);

export const show = (value) => {
  isShown.value = value;
  return nextTick();
};

export const mountAndUnmount = (element) => {
  const app = createApp(Counter);
  app.mount(element);
  app.unmount();
};

export const toHtml = async () =>
  (await import('vue/server-renderer')).renderToString(createSSRApp(Page));
