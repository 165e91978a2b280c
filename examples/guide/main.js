import { inspect, showInspector } from 'preactor/inspect';
import { button, show } from './app.js';
import { status } from './page.js';

showInspector(inspect());

const leave = status.subscribe(show);

button.addEventListener('click', leave);
