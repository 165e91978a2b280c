import theme from 'vitepress/theme-without-fonts';
import './code.css';
import './colours.css';
import './home.css';
import './timeline.css';

export default theme;
