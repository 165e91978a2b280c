import { h, onMounted, ref } from 'vue';

/** The command that installs `file` from the address at which the site is being read. */
export const InstallCommand = {
  props: ['file'],
  setup({ file }) {
    const address = ref(`<this site>/${file}`);
    onMounted(() => (address.value = new URL(file, location.href).href));
    return () =>
      h('div', { class: 'language-sh', id: 'install-command' }, [
        h('button', { class: 'copy', title: 'Copy the command' }),
        h('span', { class: 'lang' }, 'sh'),
        h('pre', { tabindex: 0 }, h('code', `npm install ${address.value}`)),
      ]);
  },
};
