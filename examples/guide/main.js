import { inspect, showInspector } from 'preactor/inspect';
import { button, show } from './app.js';
import { status } from './page.js';

// On a small screen the panel goes under the results, and starts folded.
const isSmall = matchMedia('(width < 700px), (height < 600px)').matches;
showInspector(inspect(), isSmall ? document.querySelector('#panel') : document.body);
const { shadowRoot } = document.querySelector('preactor-inspector');
window.followTheme(shadowRoot);
if (isSmall) shadowRoot.querySelector('[aria-expanded]').click();

let leave = status.subscribe(show);

button.addEventListener('click', () => {
  if (leave) {
    leave();
    show('You have left, so nothing listens to the box.');
  }
  leave = leave ? undefined : status.subscribe(show);
  button.textContent = leave ? 'Leave' : 'Start again';
});
