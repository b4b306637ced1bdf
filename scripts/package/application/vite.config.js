import xslt from 'xslt-view/vite';

export default { plugins: [xslt()] };
