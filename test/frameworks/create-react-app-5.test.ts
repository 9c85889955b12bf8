// With webpack 5 and Jest 27.
import { testCreateReactApp, withProject } from './old-tools/project';

testCreateReactApp(withProject({ dependencies: { 'react-scripts': '5.0.1' } }), 'esm');
