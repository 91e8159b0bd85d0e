/** Each layer of src-main, and the other layers that it may import. */
const LAYERS = {
  contract: [],
  compose: ['contract'],
  display: ['compose', 'contract'],
  core: ['compose', 'contract'],
  views: ['core', 'display', 'compose', 'contract'],
  import: ['views', 'core', 'display', 'compose', 'contract'],
  report: ['views', 'core', 'display', 'compose', 'contract'],
  store: ['views', 'core', 'display', 'compose', 'contract'],
  compute: ['store', 'import', 'report', 'views', 'core', 'display', 'compose', 'contract'],
  service: ['compute', 'store', 'import', 'report', 'views', 'core', 'display', 'compose', 'contract'],
  hosts: ['service', 'compute', 'display', 'compose', 'contract'],
};

/** @type {import('dependency-cruiser').IRegularForbiddenRuleType[]} Each name is what a breach is told. */
export const FORBIDDEN = [
  ...Object.entries(LAYERS).map(([layer, allowed]) => ({
    name: `${layer} may import ${allowed.length > 0 ? `only ${allowed.join(', ')}` : 'no other layer'}`,
    from: { path: `^src-main/${layer}/` },
    to: { path: '^src-', pathNot: `^src-main/(${[layer, ...allowed].join('|')})/` },
  })),
  {
    name: 'every file of src-main belongs to a layer',
    from: { path: '^src-main/', pathNot: `^src-main/(${Object.keys(LAYERS).join('|')})/` },
    to: {},
  },
  {
    name: 'the renderer may import only contract, compose and display',
    from: { path: '^src-renderer/' },
    to: { path: '^src-main/', pathNot: '^src-main/(contract|compose|display)/' },
  },
  {
    name: 'this layer must run without Node',
    from: { path: '^(src-renderer|src-main/(contract|compose|display|core|views))/' },
    to: { dependencyTypes: ['core'] },
  },
  {
    name: 'only hosts/electron may import Electron',
    from: { pathNot: '^src-main/hosts/electron/' },
    to: { path: '(^|node_modules/)electron(/|$)' },
  },
  {
    name: 'only hosts/browser may open a socket',
    from: { pathNot: '^src-main/hosts/browser/' },
    to: { dependencyTypes: ['core'], path: '^(node:)?(https?|http2|net|tls|dgram|dns)(/|$)' },
  },
  {
    name: 'this is no file of src-main or src-renderer',
    from: {},
    to: { couldNotResolve: true, path: '^[.$]', pathNot: '/package\\.json$' },
  },
];
