// A library as they were published: CommonJS, with a Helmet of its own.
const { createElement } = require('react');
const { Helmet } = require('react-helmet');

exports.Widget = () =>
  createElement(Helmet, { title: 'Widget', meta: [{ name: 'description', content: 'A widget' }] });
