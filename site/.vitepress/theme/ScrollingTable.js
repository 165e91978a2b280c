import { h, onMounted, onUnmounted, ref } from 'vue';

/** Holds a table, and says so if that is wider than the page. */
export const ScrollingTable = {
  setup(_, { slots }) {
    const [box, isCut] = [ref(), ref(false)];
    let observer;
    onMounted(() => {
      const element = box.value;
      observer = new ResizeObserver(
        () => (isCut.value = element.scrollWidth > element.clientWidth + 1),
      );
      observer.observe(element);
    });
    onUnmounted(() => observer.disconnect());
    return () =>
      h('div', { class: ['table', { cut: isCut.value }] }, [
        h('p', { hidden: !isCut.value }, 'Scroll sideways for more →'),
        h('div', { ref: box, tabindex: isCut.value ? 0 : undefined }, slots.default()),
      ]);
  },
};
