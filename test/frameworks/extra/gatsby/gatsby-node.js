exports.createPages = ({ actions }) => {
  const component = require.resolve('./src/item.jsx');
  for (let item = 0; item < 20; item++) {
    actions.createPage({ path: `/items/${item}`, component, context: { item } });
  }
};
