import theme from 'vitepress/theme-without-fonts';
import './code.css';
import './colours.css';
import './focus.css';
import './home.css';
import { InstallCommand } from './InstallCommand.js';
import { ScrollingTable } from './ScrollingTable.js';
import './tables.css';
import './timeline.css';

export default {
  extends: theme,
  enhanceApp: ({ app }) =>
    void app
      .component('InstallCommand', InstallCommand)
      .component('ScrollingTable', ScrollingTable),
};
