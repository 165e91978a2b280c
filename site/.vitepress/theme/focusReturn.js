import { onUnmounted } from 'vue';

/** Gives the focus back as the search closes, unless a result has led elsewhere. */
export const useFocusReturn = () => {
  const [cameFrom, address] = [document.activeElement, location.href];
  const giveBack = () => {
    if (location.href !== address || document.activeElement !== document.body) return;
    const button = document.querySelector('.VPNavBarSearch button');
    if (cameFrom !== document.body) cameFrom.focus({ preventScroll: true });
    else if (button.getBoundingClientRect().top >= 0) button.focus();
  };
  onUnmounted(() => setTimeout(giveBack));
};
