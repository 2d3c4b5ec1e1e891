import theme from 'vitepress/theme-without-fonts';
// After the theme, so that these rules win.
import './style.css';

export default theme;
