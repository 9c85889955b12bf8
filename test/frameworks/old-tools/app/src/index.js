import { createElement } from 'react';
import { render } from 'react-dom';
import { App } from './app';

render(createElement(App), document.getElementById('root'));
